import {
  canonicalJson,
  flattenSettings,
  isJsonObject,
  own,
  usedAnalysis,
  type JsonObject,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { desiredIndexOf, hashOf, type Definition, type FieldShape } from '../../state/definition.js'
import { blockOf, IMPLICIT_ANALYZER } from '../diff-settings.js'
import { completeFields, type Reach } from './complete-fields.js'
import { mergeMappings } from './merge-mappings.js'
import { omissionsOf, undeclaredSettings } from './omissions.js'

/** A model as a connect applies it to an index that has a recorded definition. */
export interface CompletedModel {
  /** Without the fields that stay as they are recorded. */
  readonly model: ResolvedModel
  /** What to compare the index with. Whatever it does not mention stays as it is. */
  readonly asked: Definition
  /** What the index has afterwards: the recorded definition, with what is asked. */
  readonly union: Definition
  /** The record already says all that is asked. */
  readonly isCovered: boolean
  /** Names what the record has and the schema leaves out. */
  readonly omissions: readonly string[]
}

/** `declared` is the model's definition for this index. It has no aliases under `withIndex`. */
export function completeModel(
  model: ResolvedModel,
  declared: Definition,
  record: Definition,
  reach: Reach,
): CompletedModel {
  const recorded = { ...record, mappings: withKeptFields(record.mappings, record.fields) }
  // An id that is only in `_id` has no stored name by which to match it, and needs no field.
  const isBare = (origin: string | undefined) => origin === 'id' && reach.applies !== 'changes'
  const hasBareId = recorded.fields.some(({ origin }) => isBare(origin))
  const isSpareId = (field: ResolvedField) =>
    isBare(field.origin) || (hasBareId && model.idFields.includes(field))
  const fields = completeFields(
    model,
    rootMapping(model, declared, recorded, reach),
    { shapes: recorded.fields, mapping: recorded.mappings },
    { ...reach, mayAdd: (field) => !isSpareId(field) && reach.mayAdd(field) },
  )
  const completed = (field: ResolvedField | undefined) =>
    field && fields.fieldsByName.get(field.name)
  const onlyAdds = reach.applies === 'additions'
  const ids = onlyAdds ? [] : model.idFields.flatMap((field) => completed(field) ?? [])
  const idFields = ids.length === model.idFields.length ? ids : []
  const routingField = onlyAdds ? undefined : completed(model.routingField)
  const { _routing, ...unroutedMapping } = fields.mapping
  const asked: Definition = {
    mappings: model.routingField && !routingField ? unroutedMapping : fields.mapping,
    settings: onlyAdds ? neededAnalysis(model, fields.mapping, recorded) : declared.settings,
    fields: fields.shapes,
    id: idFields.length > 0 ? declared.id : recorded.id,
    ...(routingField && { routing: routingField.storedName }),
    aliases: onlyAdds ? [] : declared.aliases,
    ...(!onlyAdds && declared.template !== undefined && { template: declared.template }),
    ...(!onlyAdds && declared.pipeline !== undefined && { pipeline: declared.pipeline }),
  }
  // A default pipeline that is named in the settings replaces that of `@@pipeline`.
  const { pipeline, ...withoutPipeline } = recorded
  const union = {
    ...('default_pipeline' in asked.settings ? withoutPipeline : recorded),
    ...asked,
    mappings: mergeMappings(fields.remaining, asked.mappings),
    settings: { ...undeclaredSettings(recorded.settings, asked.settings), ...asked.settings },
    aliases: [...new Set([...recorded.aliases, ...asked.aliases])],
  }
  const lacksStrict = 'dynamic' in declared.mappings && !('dynamic' in union.mappings)
  const { routingField: declaredRouting, ...unrouted } = model
  return {
    model: {
      ...unrouted,
      fields: fields.fields,
      fieldsByName: fields.fieldsByName,
      idFields,
      ...(routingField && { routingField }),
    },
    asked,
    union,
    isCovered: hashOf(union) === hashOf(recorded),
    omissions: [
      ...omissionsOf({ ...recorded, mappings: fields.remaining }, asked).filter(
        (text) => !fields.held.some((path) => text === `\`${path}\``),
      ),
      ...fields.held.map((path) => `part of the declaration of \`${path}\``),
      ...(lacksStrict ? ["the mapping's dynamic"] : []),
      ...fields.omissions,
    ],
  }
}

/** A schema that says nothing of `dynamic` gets `strict` for a new index, but does not ask for it. */
function rootMapping(
  model: ResolvedModel,
  { mappings }: Definition,
  recorded: Definition,
  { applies }: Reach,
): JsonObject {
  const isAsked = (key: string) => {
    if (key === 'properties' || key === 'runtime') return true
    if (applies === 'additions') return false
    const isDefault = desiredIndexOf(model).defaultMappings.includes(key)
    const isNewRouting = key === '_routing' && recorded.routing === undefined
    const isSame = canonicalJson(own(recorded.mappings, key)) === canonicalJson(mappings[key])
    return !isDefault || isNewRouting || isSame
  }
  return Object.fromEntries(Object.entries(mappings).filter(([key]) => isAsked(key)))
}

/** The analysis blocks that added fields use and the index lacks. */
function neededAnalysis(
  model: ResolvedModel,
  mapping: JsonObject,
  recorded: Definition,
): JsonObject {
  const used = flattenSettings({ analysis: usedAnalysis(model.analysis, mapping) })
  const lacking = Object.entries(undeclaredSettings(used, recorded.settings))
  return Object.fromEntries(lacking.filter(([key]) => !IMPLICIT_ANALYZER.test(blockOf(key) ?? '')))
}

/** The first release recorded the mapping of a field that had left the schema in its shape. */
function withKeptFields(mapping: JsonObject, shapes: readonly FieldShape[]): JsonObject {
  const { properties } = mapping
  if (!isJsonObject(properties)) return mapping
  const added = shapes.flatMap(({ stored, kept, fields = [] }) => {
    const child = kept ?? own(properties, stored)
    return isJsonObject(child) ? [[stored, withKeptFields(child, fields)] as const] : []
  })
  return { ...mapping, properties: { ...properties, ...Object.fromEntries(added) } }
}
