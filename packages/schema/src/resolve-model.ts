import {
  embeddedCapabilities,
  NO_CAPABILITIES,
  UNSTORED_ID_CAPABILITIES,
  valueCapabilities,
} from './capabilities.js'
import { embeddedMapping, valueMapping } from './field-mapping.js'
import { ENUM_TYPE, FIELD_TYPES } from './field-types.js'
import type { JsonObject } from './json.js'
import { isOff } from './mapping-types.js'
import { clientProperty } from './names.js'
import type { FieldSet, ResolvedField, ResolvedModel, ValueOrigin } from './resolved-model.js'
import type { Field, Model, Schema } from './schema.js'

/** Where a set of fields sits in its model. */
interface Place {
  readonly schema: Schema
  readonly model: Model
  readonly path: string
  readonly storedPath: string
  readonly nestedPath?: string
  /** False inside an object that the server does not index. */
  readonly indexed: boolean
}

/** Joins a model of a checked schema with its enums and embedded types. */
export function resolveModel(schema: Schema, model: Model): ResolvedModel {
  const place = { schema, model, path: '', storedPath: '', indexed: true }
  const set = resolveSet(model.name, model.fields, place)
  const idFields = model.id.map((name) => named(set.fields, name))
  const routingField = model.routing === undefined ? undefined : named(set.fields, model.routing)
  return {
    ...set,
    declared: model,
    property: clientProperty(model.name),
    idFields,
    ...(routingField && { routingField }),
    keyFields: [...new Set(routingField ? [...idFields, routingField] : idFields)],
    analysis: schema.analysis,
  }
}

/** The `properties` of a mapping: runtime fields and an id that is not stored have none. */
export function propertiesOf(set: FieldSet): JsonObject {
  const mapped = set.fields.filter((field) => field.origin === 'source' || field.origin === 'none')
  return Object.fromEntries(mapped.map((field) => [field.storedName, field.mapping]))
}

function resolveSet(name: string, declared: readonly Field[], place: Place): FieldSet {
  const fields = declared.map((field) => resolveField(field, place))
  return { name, fields, fieldsByName: new Map(fields.map((field) => [field.name, field])) }
}

function resolveField(field: Field, place: Place): ResolvedField {
  const origin = originOf(field, place)
  return {
    declared: field,
    name: field.name,
    storedName: field.storedName,
    type: field.type,
    arity: field.arity,
    path: place.path + field.name,
    storedPath: place.storedPath + field.storedName,
    ...(place.nestedPath !== undefined && { nestedPath: place.nestedPath }),
    origin,
    writable: origin === 'source' || origin === 'id',
    selectedByDefault: (origin === 'source' || origin === 'id') && field.type.name !== 'Vector',
    ...(field.type.kind === 'embedded'
      ? resolveEmbedded(field, place)
      : resolveValue(field, place)),
    ...(origin === 'id' && UNSTORED_ID_CAPABILITIES),
  }
}

function resolveValue(field: Field, place: Place) {
  const { schema, model } = place
  const type = field.type.kind === 'scalar' ? FIELD_TYPES[field.type.name] : ENUM_TYPE
  const mapping = valueMapping(field, type, {
    isKey: place.path === '' && (model.id.includes(field.name) || model.routing === field.name),
    copyTo: (field.copyTo ?? []).map((target) => storedPathOf(schema, model.fields, target)),
  })
  const storedPath = place.storedPath + field.storedName
  return {
    mapping,
    ...(field.type.kind === 'enum' && { enum: named(schema.enums, field.type.name) }),
    ...(place.indexed ? valueCapabilities(field, type, storedPath, mapping) : NO_CAPABILITIES),
  }
}

function resolveEmbedded(field: Field, place: Place) {
  const type = named(place.schema.types, field.type.name)
  const storedPath = place.storedPath + field.storedName
  const outline = embeddedMapping(field, {})
  const indexed = place.indexed && 'properties' in outline && !isOff(outline, 'enabled')
  const embedded = resolveSet(type.name, type.fields, {
    ...place,
    path: `${place.path}${field.name}.`,
    storedPath: `${storedPath}.`,
    ...(outline.type === 'nested' && { nestedPath: storedPath }),
    indexed,
  })
  const mapping = embeddedMapping(field, propertiesOf(embedded))
  return {
    mapping,
    embedded,
    ...(indexed ? embeddedCapabilities(field, mapping) : NO_CAPABILITIES),
  }
}

function originOf(field: Field, { model, path }: Place): ValueOrigin {
  if (field.runtime !== undefined) return 'script'
  if (field.searchOnly || field.mapping?.type === 'alias') return 'none'
  return path === '' && model.idStored === false && model.id[0] === field.name ? 'id' : 'source'
}

function storedPathOf(schema: Schema, fields: readonly Field[], path: string): string {
  const [name = '', ...rest] = path.split('.')
  const field = named(fields, name)
  if (rest.length === 0) return field.storedName
  const inner = named(schema.types, field.type.name).fields
  return `${field.storedName}.${storedPathOf(schema, inner, rest.join('.'))}`
}

function named<T extends { readonly name: string }>(items: readonly T[], name: string): T {
  const item = items.find((candidate) => candidate.name === name)
  if (!item) throw new Error(`The schema refers to "${name}", which it does not declare.`)
  return item
}
