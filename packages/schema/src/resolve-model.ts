import {
  embeddedCapabilities,
  NO_CAPABILITIES,
  UNSTORED_ID_CAPABILITIES,
  valueCapabilities,
} from './capabilities.js'
import { embeddedMapping, valueMapping } from './field-mapping.js'
import { ENUM_TYPE, FIELD_TYPES, traitsOf } from './field-types.js'
import { mergeJson, type JsonObject } from './json.js'
import { languageAnalysis } from './language/language-analysis.js'
import { languageOf, withLanguage } from './language/language-mapping.js'
import { isOff } from './mapping-types.js'
import { clientProperty } from './names.js'
import { canBePercolated, settingsForQueries, targetsOf } from './query-targets.js'
import {
  fieldSetOf,
  type FieldSet,
  type ResolvedField,
  type ResolvedModel,
  type ValueOrigin,
} from './resolved-model.js'
import type { Field, Model, Schema } from './schema.js'
import { mappingBelow, QUERY_KEY, QUERY_MAPPING } from './stored-query.js'

/**
 * The model or embedded object that holds the fields being resolved. Its paths are empty or end in
 * a dot.
 */
interface Parent {
  readonly schema: Schema
  readonly model: Model
  readonly path: string
  readonly storedPath: string
  readonly nestedPath?: string
  readonly mayBeMissing?: boolean
  /** False inside an object that the server does not index. */
  readonly indexed: boolean
  /** The paths of the `Query` field below which `model` is being mapped, if it is a target. */
  readonly query?: Pick<Parent, 'path' | 'storedPath'>
}

/** Joins a model of a checked schema with its enums and embedded types. */
export function resolveModel(schema: Schema, model: Model): ResolvedModel {
  const parent = { schema, model, path: '', storedPath: '', indexed: true }
  const set = resolveSet(model.name, model.fields, parent)
  const idFields = model.id.map((name) => findByName(set.fields, name))
  const routingField =
    model.routing === undefined ? undefined : findByName(set.fields, model.routing)
  const targets = targetsOf(schema, model)
  const languages = [...new Set([model, ...targets])].flatMap(
    (one) => languageOf(schema, one) ?? [],
  )
  return {
    ...set,
    declared: model,
    property: clientProperty(model.name),
    idFields,
    ...(routingField && { routingField }),
    keyFields: [...new Set(routingField ? [...idFields, routingField] : idFields)],
    analysis:
      languages.length > 0
        ? [...schema.analysis, ...languages.flatMap(languageAnalysis)]
        : schema.analysis,
    pipelines: schema.pipelines ?? [],
    ...(targets.length > 0 && {
      targetSettings: targets.map(settingsForQueries).reduce(mergeJson),
    }),
  }
}

/** One scalar field as it would be at the top of a model, for checks that run before there is one. */
export function resolveScalar({ target, ...field }: Field): ResolvedField {
  const model = { name: '', indexName: '', fields: [], id: [] }
  const schema = { datasource: {}, generator: {}, enums: [], types: [], models: [], analysis: [] }
  const parent = { schema, model, path: '', storedPath: '', indexed: true }
  return resolveField({ ...field, copyTo: [] }, parent)
}

/** The `properties` of a mapping: runtime fields and an id that is not stored have none. */
export function propertiesOf(set: FieldSet): JsonObject {
  const mapped = set.fields.filter((field) => field.origin === 'source' || field.origin === 'none')
  return Object.fromEntries(mapped.map((field) => [field.storedName, field.mapping]))
}

function resolveSet(name: string, declared: readonly Field[], parent: Parent): FieldSet {
  const omitted = parent.query ? declared.filter((field) => !canBePercolated(field)) : []
  const fields = declared
    .filter((field) => !omitted.includes(field))
    .map((field) => resolveField(field, parent))
  const set = fieldSetOf(name, fields)
  return parent.query ? { ...set, omitted: omitted.map((field) => field.name) } : set
}

function resolveField(field: Field, parent: Parent): ResolvedField {
  const origin = originOf(field, parent)
  const traits = traitsOf(field.type)
  return {
    declared: field,
    name: field.name,
    storedName: field.storedName,
    type: field.type,
    traits,
    arity: field.arity,
    path: parent.path + field.name,
    storedPath: parent.storedPath + field.storedName,
    ...(parent.nestedPath !== undefined && { nestedPath: parent.nestedPath }),
    ...(parent.mayBeMissing && { mayLackParent: true }),
    origin,
    writable: origin === 'source' || origin === 'id',
    selectedByDefault: (origin === 'source' || origin === 'id') && traits.kind !== 'vector',
    ...(field.type.kind === 'embedded'
      ? resolveEmbedded(field, parent)
      : resolveValue(field, parent)),
    ...(field.target !== undefined && resolveTarget(field, field.target, parent)),
    ...(origin === 'id' && UNSTORED_ID_CAPABILITIES),
  }
}

function resolveValue(field: Field, parent: Parent) {
  const { schema, model } = parent
  const type = field.type.kind === 'scalar' ? FIELD_TYPES[field.type.name] : ENUM_TYPE
  const isKey =
    parent.path === (parent.query?.path ?? '') &&
    (model.id.includes(field.name) || model.routing === field.name)
  const own = valueMapping(field, type, {
    isKey,
    copyTo: (field.copyTo ?? []).map((target) => storedPathOf(schema, model.fields, target)),
  })
  const hasWords = type.traits.kind === 'text' || type.traits.kind === 'completion'
  const language = hasWords && parent.indexed && languageOf(schema, model)
  const full = language ? withLanguage(own, language) : own
  const mapping = parent.query ? mappingBelow(parent.query.storedPath, full) : full
  const storedPath = parent.storedPath + field.storedName
  return {
    mapping,
    ...(field.type.kind === 'enum' && { enum: findByName(schema.enums, field.type.name) }),
    ...(parent.indexed
      ? valueCapabilities(field, type, { path: storedPath, mapping, isKey })
      : NO_CAPABILITIES),
  }
}

function resolveEmbedded(field: Field, parent: Parent) {
  const type = findByName(parent.schema.types, field.type.name)
  const storedPath = parent.storedPath + field.storedName
  const ownMapping = embeddedMapping(field, {})
  const indexed = parent.indexed && 'properties' in ownMapping && !isOff(ownMapping, 'enabled')
  const embedded = resolveSet(type.name, type.fields, {
    ...parent,
    path: `${parent.path}${field.name}.`,
    storedPath: `${storedPath}.`,
    ...(ownMapping.type === 'nested' && { nestedPath: storedPath }),
    // Queries reach the fields of a nested object only where there is one.
    mayBeMissing:
      ownMapping.type !== 'nested' && (parent.mayBeMissing === true || field.arity !== 'required'),
    indexed,
  })
  const mapping = embeddedMapping(field, propertiesOf(embedded))
  return {
    mapping,
    embedded,
    ...(indexed ? embeddedCapabilities(field, mapping) : NO_CAPABILITIES),
  }
}

function resolveTarget(field: Field, name: string, { schema }: Parent) {
  const query = { path: `${field.name}.`, storedPath: `${field.storedName}.` }
  const model = findByName(schema.models, name)
  const target = resolveSet(name, model.fields, { schema, model, ...query, indexed: true, query })
  const properties = { ...propertiesOf(target), [QUERY_KEY]: QUERY_MAPPING }
  return { target, mapping: { ...FIELD_TYPES.Query.mapping, properties } }
}

function originOf(field: Field, { model, path }: Parent): ValueOrigin {
  if (field.runtime !== undefined) return 'script'
  if (field.searchOnly || field.mapping?.type === 'alias') return 'none'
  return path === '' && model.idStored === false && model.id[0] === field.name ? 'id' : 'source'
}

function storedPathOf(schema: Schema, fields: readonly Field[], path: string): string {
  const [name = '', ...rest] = path.split('.')
  const field = findByName(fields, name)
  if (rest.length === 0) return field.storedName
  const inner = findByName(schema.types, field.type.name).fields
  return `${field.storedName}.${storedPathOf(schema, inner, rest.join('.'))}`
}

function findByName<T extends { readonly name: string }>(items: readonly T[], name: string): T {
  const item = items.find((candidate) => candidate.name === name)
  if (!item) throw new Error(`The schema refers to "${name}", which it does not declare.`)
  return item
}
