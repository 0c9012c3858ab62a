import type { JsonObject } from './json.js'

const EQUALITY = ['equals', 'not', 'in', 'notIn'] as const
const RANGE = ['lt', 'lte', 'gt', 'gte'] as const
const PATTERN = ['contains', 'startsWith', 'endsWith', 'wildcard', 'regex', 'mode'] as const

export const OPERATORS = {
  equality: EQUALITY,
  range: RANGE,
  pattern: PATTERN,
  fullText: ['match', 'matchPhrase', 'matchPhrasePrefix'],
  subnet: ['inSubnet'],
  scalarList: ['has', 'hasSome', 'hasEvery', 'isEmpty'],
  object: ['is', 'isNot'],
  objectList: ['some', 'every', 'none', 'isEmpty'],
  geoPoint: ['near', 'inBox', 'inShape'],
  geoShape: ['intersects', 'within', 'contains', 'disjoint'],
} as const

export type Operator = (typeof OPERATORS)[keyof typeof OPERATORS][number]

export interface FieldTypeInfo {
  readonly mapping: JsonObject
  /** The mapping type under `@runtime`, where the type can be computed. */
  readonly runtimeType?: string
  /** TypeScript types of a value that is read, and of one that is passed in. */
  readonly output: string
  readonly input: string
  /** Operators on the whole value. Full-text operators follow from the mapping alone. */
  readonly operators: readonly Operator[]
  /** Whether whole values can be sorted and grouped, given a mapping that keeps them. */
  readonly sortable: boolean
  readonly numeric?: true
  /** One sentence for completion and hover. */
  readonly summary: string
}

const ORDERED = [...EQUALITY, ...RANGE]
const STRING = {
  output: 'string',
  input: 'string',
  operators: [...ORDERED, ...PATTERN],
  sortable: true,
}
const NUMBER = {
  output: 'number',
  input: 'number',
  operators: ORDERED,
  sortable: true,
  numeric: true,
} as const

function opaque(output: string, input = output) {
  return { output, input, operators: [], sortable: false }
}

const TABLE = {
  String: {
    ...STRING,
    mapping: { type: 'text', fields: { keyword: { type: 'keyword' } } },
    runtimeType: 'keyword',
    summary: 'Text for both full-text search and exact filters, sorting and grouping.',
  },
  Keyword: {
    ...STRING,
    mapping: { type: 'keyword' },
    runtimeType: 'keyword',
    summary: 'An exact value, for filters, sorting and grouping.',
  },
  // Its exact operators apply only when `@mapping` adds a keyword sub-field.
  Text: { ...STRING, mapping: { type: 'text' }, summary: 'Full-text only, of any length.' },
  Int: {
    ...NUMBER,
    mapping: { type: 'integer' },
    runtimeType: 'long',
    summary: 'A 32-bit whole number.',
  },
  Float: {
    ...NUMBER,
    mapping: { type: 'double' },
    runtimeType: 'double',
    summary: 'A 64-bit floating-point number.',
  },
  BigInt: {
    ...NUMBER,
    output: 'bigint',
    input: 'bigint | number',
    mapping: { type: 'long' },
    runtimeType: 'long',
    summary: 'An exact 64-bit whole number.',
  },
  Boolean: {
    output: 'boolean',
    input: 'boolean',
    operators: EQUALITY,
    sortable: true,
    mapping: { type: 'boolean' },
    runtimeType: 'boolean',
    summary: 'True or false.',
  },
  DateTime: {
    output: 'Date',
    input: 'Date | string',
    operators: ORDERED,
    sortable: true,
    mapping: { type: 'date' },
    runtimeType: 'date',
    summary: 'An instant, to the millisecond.',
  },
  Json: {
    ...opaque('JsonValue', 'JsonInput'),
    mapping: { type: 'object', enabled: false },
    summary: 'Any JSON value, stored but not indexed.',
  },
  Bytes: {
    ...opaque('Uint8Array'),
    mapping: { type: 'binary' },
    summary: 'Binary data, not indexed.',
  },
  Ip: {
    ...STRING,
    operators: [...ORDERED, ...OPERATORS.subnet],
    mapping: { type: 'ip' },
    runtimeType: 'ip',
    summary: 'An IPv4 or IPv6 address.',
  },
  GeoPoint: {
    ...opaque('GeoPoint'),
    operators: OPERATORS.geoPoint,
    mapping: { type: 'geo_point' },
    runtimeType: 'geo_point',
    summary: 'A latitude and a longitude.',
  },
  GeoShape: {
    ...opaque('GeoShape'),
    operators: OPERATORS.geoShape,
    mapping: { type: 'geo_shape' },
    summary: 'A GeoJSON geometry.',
  },
  Vector: {
    ...opaque('number[]', 'readonly number[]'),
    mapping: { type: 'dense_vector' },
    summary: 'An embedding for nearest-neighbour search. Left out of rows unless selected.',
  },
  Completion: {
    ...opaque('string'),
    mapping: { type: 'completion' },
    summary: 'Text that `suggest` completes.',
  },
} satisfies Record<string, FieldTypeInfo>

export type ScalarName = keyof typeof TABLE

/** The one table of field types. A new type needs a row here and a codec in the runtime. */
export const FIELD_TYPES: Readonly<Record<ScalarName, FieldTypeInfo>> = TABLE

/** What every enum has in common. Its TypeScript type is the enum's own name. */
export const ENUM_TYPE: FieldTypeInfo = { ...TABLE.Keyword, operators: EQUALITY }

export function isScalarName(name: string): name is ScalarName {
  return Object.hasOwn(TABLE, name)
}

export const SCALAR_NAMES: readonly ScalarName[] = Object.keys(TABLE).filter(isScalarName)
