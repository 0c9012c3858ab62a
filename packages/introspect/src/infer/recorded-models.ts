import { isDeepStrictEqual } from 'node:util'
import {
  entriesOf,
  isJsonObject,
  type EnumType,
  type Field,
  type FieldType,
  type JsonObject,
  type Schema,
} from '@es-schema/schema'
import { readRecord, type Definition, type FieldShape } from '@es-schema/sync'
import type { SourceIndex } from '../pulled-index.js'
import { describeMapping } from './describe-mapping.js'
import type { FieldNode } from './infer-fields.js'
import { languageIn, withoutLanguage } from './infer-language.js'
import type { InferredModel } from './infer-model.js'
import { describeRuntime } from './infer-runtime.js'
import { linkFields } from './link-fields.js'
import { patchFor } from './merge-patch.js'
import { without } from './mapping-tree.js'
import { nameTypes } from './name-types.js'
import { blockName, BlockNames, firstFree, modelName } from './names.js'
import { withTargets } from './query-targets.js'
import { scalar } from './type-choices.js'

interface NamingContext {
  readonly model: string
  readonly names: BlockNames
  readonly enums: EnumType[]
}

/**
 * The existing schema, plus the models that es-schema recorded in the `_meta` of these indexes when
 * it synced them. Such a record has what no mapping shows: field names, required fields, defaults
 * and enums.
 */
export function withRecordedModels(existing: Schema, sources: readonly SourceIndex[]): Schema {
  const names = new BlockNames(existing)
  const enums = [...existing.enums]
  const inferred = sources.flatMap((source) => {
    const definition = readRecord(source.name, source.mappings)?.definition
    if (!definition || existing.models.some(({ indexName }) => indexName === source.name)) return []
    return recordedModel(source, definition, {
      model: modelName(source.name, sources, names),
      names,
      enums,
    })
  })
  const { models, types } = nameTypes(inferred, existing.models, existing.types, names)
  // Indexes made through `withIndex` record the same template as their model's own.
  const all = withTargets([...existing.models, ...models], sources)
  const isFirst = (template: string, position: number) =>
    all.findIndex((model) => model.template === template) === position
  const distinct = all.map(({ template, ...model }, position) =>
    template && isFirst(template, position) ? { ...model, template } : model,
  )
  return { ...existing, enums, types, models: distinct }
}

function recordedModel(
  source: SourceIndex,
  definition: Definition,
  naming: NamingContext,
): InferredModel {
  const language = languageIn(definition.mappings)
  const mappings = language ? withoutLanguage(definition.mappings, language) : definition.mappings
  const { fields, id, routing, aliases, template } = definition
  const nameOf = (stored: string) => fields.find((shape) => shape.stored === stored)?.name ?? stored
  const nodes = nodesOf(fields, mappings, routing === undefined ? id : [...id, routing], naming)
  const computed = fields.filter(({ origin }) => origin === 'script').map(({ stored }) => stored)
  const runtime = without(isJsonObject(mappings.runtime) ? mappings.runtime : {}, ...computed)
  const mapping = patchFor(
    { dynamic: 'strict', ...(routing !== undefined && { _routing: { required: true } }) },
    {
      ...without(mappings, 'properties', 'runtime'),
      ...(Object.keys(runtime).length > 0 && { runtime }),
    },
  )
  const settings = Object.entries(definition.settings).filter(
    ([key]) => !key.startsWith('analysis.'),
  )
  return {
    name: naming.model,
    indexName: source.name,
    nodes: linkFields(nodes, [], undefined),
    id: id.map(nameOf),
    ...(fields.some(({ origin }) => origin === 'id') && { idStored: false }),
    ...(routing !== undefined && { routing: nameOf(routing) }),
    ...(aliases.length > 0 && { aliases }),
    ...(template !== undefined && { template }),
    ...(settings.length > 0 && { settings: Object.fromEntries(settings) }),
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
}

function nodesOf(
  shapes: readonly FieldShape[],
  owner: JsonObject,
  keys: readonly string[],
  naming: NamingContext,
): FieldNode[] {
  const mappings = new Map([...entriesOf(owner.runtime), ...entriesOf(owner.properties)])
  return shapes
    .filter(({ kept }) => !kept)
    .map((shape) => {
      const mapping = mappings.get(shape.stored) ?? {}
      const bare: Field = {
        name: shape.name,
        storedName: shape.stored,
        type: typeOf(shape, naming),
        arity: shape.arity,
        ...(shape.scale !== undefined && { scale: shape.scale }),
        ...(shape.default && { default: shape.default }),
        ...(shape.origin === 'none' && mapping.type !== 'alias' && { searchOnly: true }),
      }
      if (shape.origin === 'id') return { field: bare }
      if (shape.target !== undefined) return { field: { ...bare, target: shape.target } }
      if (shape.fields) {
        const patch = patchFor(
          { type: shape.arity === 'list' ? 'nested' : 'object' },
          without(mapping, 'properties'),
        )
        const field = Object.keys(patch).length > 0 ? { ...bare, mapping: patch } : bare
        return { field, inner: nodesOf(shape.fields, mapping, [], naming) }
      }
      const describe = shape.origin === 'script' ? describeRuntime : describeMapping
      return {
        field: describe(bare, mapping, { enums: naming.enums, isKey: keys.includes(shape.stored) }),
      }
    })
}

function typeOf(
  { type, name, arity, values: pairs = [] }: FieldShape,
  { model, names, enums }: NamingContext,
): FieldType {
  if (type === 'object') return { kind: 'embedded', name: '' }
  if (type !== 'enum') return scalar(type)
  const values = pairs.map(([value, storedName]) => ({ name: value, storedName }))
  const same = enums.find((known) => isDeepStrictEqual(known.values, values))
  if (same) return { kind: 'enum', name: same.name }
  const own = blockName(name, { singular: arity === 'list' })
  const free = names.take(
    'enum',
    firstFree([own, model + own], (candidate) => names.isFree('enum', candidate)),
  )
  enums.push({ name: free, values })
  return { kind: 'enum', name: free }
}
