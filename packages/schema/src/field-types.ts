import type { JsonObject } from './json.js'
import { OPERATORS, type Operator } from './operators.js'
import type { TypeTraits } from './type-traits.js'

export interface FieldTypeInfo {
  readonly traits: TypeTraits
  readonly mapping: JsonObject
  /** The mapping type under `@runtime`, where the type can be computed. */
  readonly runtimeType?: string
  /** TypeScript types of a value that is read, and of one that is passed in. */
  readonly output: string
  readonly input: string
  /** Operators on the whole value. Full-text operators follow from the mapping alone. */
  readonly operators: readonly Operator[]
  /** A schema may declare an enum or a type of this name, as it could before the type existed. */
  readonly isNameFree?: true
  /** One sentence for completion and hover. */
  readonly summary: string
}

const ORDERED = [...OPERATORS.equality, ...OPERATORS.range]
const STRING = { output: 'string', input: 'string', operators: [...ORDERED, ...OPERATORS.pattern] }
const NUMBER = { output: 'number', input: 'number', operators: ORDERED }

const TEXT_TRAITS = { kind: 'text', jsType: 'string', docValues: 'keyword' } as const
const WHOLE_TRAITS = { kind: 'number', number: 'whole', docValues: 'long', canBeKey: true } as const

/** A type whose whole values cannot be compared. */
function opaque(output: string, input = output) {
  return { output, input, operators: [] }
}

const TABLE = {
  String: {
    traits: { ...TEXT_TRAITS, text: 'both', canBeKey: true },
    ...STRING,
    mapping: { type: 'text', fields: { keyword: { type: 'keyword' } } },
    runtimeType: 'keyword',
    summary: 'Text for both full-text search and exact filters, sorting and grouping.',
  },
  Keyword: {
    traits: { ...TEXT_TRAITS, text: 'exact', canBeKey: true },
    ...STRING,
    mapping: { type: 'keyword' },
    runtimeType: 'keyword',
    summary: 'An exact value, for filters, sorting and grouping.',
  },
  // Its exact operators apply only when `@mapping` adds a keyword sub-field.
  Text: {
    traits: { ...TEXT_TRAITS, text: 'fullText' },
    ...STRING,
    mapping: { type: 'text' },
    summary: 'Full-text only, of any length.',
  },
  Int: {
    traits: { ...WHOLE_TRAITS, jsType: 'number' },
    ...NUMBER,
    mapping: { type: 'integer' },
    runtimeType: 'long',
    summary: 'A 32-bit whole number.',
  },
  Float: {
    traits: { kind: 'number', number: 'floating', jsType: 'number', docValues: 'double' },
    ...NUMBER,
    mapping: { type: 'double' },
    runtimeType: 'double',
    summary: 'A 64-bit floating-point number.',
  },
  BigInt: {
    traits: { ...WHOLE_TRAITS, jsType: 'bigint' },
    ...NUMBER,
    output: 'bigint',
    input: 'bigint | number',
    mapping: { type: 'long' },
    runtimeType: 'long',
    summary: 'An exact 64-bit whole number.',
  },
  Decimal: {
    traits: { kind: 'number', number: 'decimal', jsType: 'decimalString', docValues: 'long' },
    output: 'string',
    input: 'string | number | bigint',
    operators: ORDERED,
    // Without `coerce: false`, the server would index another writer's 19.99 as 19 minor units.
    mapping: { type: 'long', coerce: false },
    isNameFree: true,
    summary: 'An exact number with `@scale` decimal places, such as money. A string in rows.',
  },
  Boolean: {
    traits: { kind: 'boolean', jsType: 'boolean', docValues: 'long' },
    output: 'boolean',
    input: 'boolean',
    operators: OPERATORS.equality,
    mapping: { type: 'boolean' },
    runtimeType: 'boolean',
    summary: 'True or false.',
  },
  DateTime: {
    traits: { kind: 'date', jsType: 'Date', docValues: 'long' },
    output: 'Date',
    input: 'Date | string',
    operators: ORDERED,
    mapping: { type: 'date' },
    runtimeType: 'date',
    summary: 'An instant, to the millisecond.',
  },
  Json: {
    traits: { kind: 'json', jsType: 'object' },
    ...opaque('JsonValue', 'JsonInput'),
    mapping: { type: 'object', enabled: false },
    summary: 'Any JSON value, stored but not indexed.',
  },
  Bytes: {
    traits: { kind: 'bytes', jsType: 'Uint8Array' },
    ...opaque('Uint8Array'),
    mapping: { type: 'binary' },
    summary: 'Binary data, not indexed.',
  },
  Ip: {
    traits: { kind: 'ip', jsType: 'string', docValues: 'ip' },
    ...STRING,
    operators: [...ORDERED, ...OPERATORS.subnet],
    mapping: { type: 'ip' },
    runtimeType: 'ip',
    summary: 'An IPv4 or IPv6 address.',
  },
  GeoPoint: {
    traits: { kind: 'geoPoint', jsType: 'object' },
    ...opaque('GeoPoint'),
    operators: OPERATORS.geoPoint,
    mapping: { type: 'geo_point' },
    runtimeType: 'geo_point',
    summary: 'A latitude and a longitude.',
  },
  GeoShape: {
    traits: { kind: 'geoShape', jsType: 'object' },
    ...opaque('GeoShape'),
    operators: OPERATORS.geoShape,
    mapping: { type: 'geo_shape' },
    summary: 'A GeoJSON geometry.',
  },
  Vector: {
    traits: { kind: 'vector', jsType: 'object' },
    ...opaque('number[]', 'readonly number[]'),
    mapping: { type: 'dense_vector' },
    summary: 'An embedding for nearest-neighbour search. Left out of rows unless selected.',
  },
  Completion: {
    traits: { kind: 'completion', jsType: 'string' },
    ...opaque('string'),
    mapping: { type: 'completion' },
    summary: 'Text that `suggest` completes.',
  },
  // Its TypeScript type, and the rest of its mapping, come from the model in `@for`.
  Query: {
    traits: { kind: 'query', jsType: 'object' },
    ...opaque('WhereInput'),
    mapping: { type: 'object', dynamic: false },
    isNameFree: true,
    summary: 'A stored `where` of the model in `@for`, which `percolate` matches rows against.',
  },
} satisfies Record<string, FieldTypeInfo>

export type ScalarName = keyof typeof TABLE

/** The one table of field types. After a row is added, `tsc` names each piece that it lacks. */
export const FIELD_TYPES: Readonly<Record<ScalarName, FieldTypeInfo>> = TABLE

/** What every enum has in common. Its TypeScript type is the enum's own name. */
export const ENUM_TYPE: FieldTypeInfo = {
  ...TABLE.Keyword,
  traits: { kind: 'enum', jsType: 'string', docValues: 'keyword' },
  operators: OPERATORS.equality,
}

const OBJECT_TRAITS: TypeTraits = { kind: 'object', jsType: 'object' }

export type FieldType =
  | { readonly kind: 'scalar'; readonly name: ScalarName }
  | { readonly kind: 'enum'; readonly name: string }
  | { readonly kind: 'embedded'; readonly name: string }

/** The traits of a declared field's type. A `ResolvedField` has them as `traits`. */
export function traitsOf(type: FieldType): TypeTraits {
  if (type.kind === 'scalar') return FIELD_TYPES[type.name].traits
  return type.kind === 'enum' ? ENUM_TYPE.traits : OBJECT_TRAITS
}

/**
 * The traits of a type as an index's `_meta` names it: a scalar's name, `enum` or `object`.
 * Undefined for a type that only a later release knows.
 */
export function traitsByName(name: string): TypeTraits | undefined {
  if (isScalarName(name)) return FIELD_TYPES[name].traits
  if (name === 'enum') return ENUM_TYPE.traits
  return name === 'object' ? OBJECT_TRAITS : undefined
}

export function isScalarName(name: string): name is ScalarName {
  return Object.hasOwn(TABLE, name)
}

export const SCALAR_NAMES: readonly ScalarName[] = Object.keys(TABLE).filter(isScalarName)
