import {
  entriesOf,
  isFullTextType,
  isKeywordType,
  mappedScale,
  mappingType,
  type FieldType,
  type JsonObject,
  type ResolvedField,
  type ScalarName,
} from '@es-schema/schema'

const INTEGER_TYPES = ['byte', 'short', 'integer', 'long', 'unsigned_long']

/**
 * The field types for each mapping type, best first. `Float` follows the integers because an
 * integer field accepts fractions, and keeps them in `_source`.
 */
const CHOICES = new Map<string, readonly ScalarName[]>([
  ...['byte', 'short', 'integer'].map((type) => [type, ['Int', 'Float']] as const),
  ...['long', 'unsigned_long'].map((type) => [type, ['BigInt', 'Float']] as const),
  ...['half_float', 'float', 'double', 'scaled_float', 'rank_feature'].map(
    (type) => [type, ['Float']] as const,
  ),
  ...['date', 'date_nanos'].map((type) => [type, ['DateTime']] as const),
  ...['token_count', 'semantic_text'].map((type) => [type, ['Text']] as const),
  ['boolean', ['Boolean']],
  ['binary', ['Bytes']],
  ['ip', ['Ip']],
  ['geo_point', ['GeoPoint']],
  ['geo_shape', ['GeoShape']],
  ['completion', ['Completion']],
])

export function isIntegerMapping(mapping: JsonObject): boolean {
  return INTEGER_TYPES.includes(mappingType(mapping))
}

export function isStringMapping(mapping: JsonObject): boolean {
  return isFullTextType(mappingType(mapping)) || isKeywordType(mappingType(mapping))
}

export function scalar(name: ScalarName): FieldType {
  return { kind: 'scalar', name }
}

/** The types that a mapping can have, best first. None for a type that only `Json` can hold. */
export function typeChoices(mapping: JsonObject): readonly ScalarName[] {
  const type = mappingType(mapping)
  if (isKeywordType(type)) return ['Keyword']
  if (isFullTextType(type)) {
    const subfields = entriesOf(mapping.fields)
    return [
      subfields.some(([name, sub]) => name === 'keyword' && sub.type === 'keyword')
        ? 'String'
        : 'Text',
    ]
  }
  // The length of a vector is unknown until the first one is stored.
  if (type === 'dense_vector') return typeof mapping.dims === 'number' ? ['Vector'] : []
  const choices = CHOICES.get(type) ?? []
  return mappedScale(mapping) === undefined ? choices : ['Decimal', ...choices]
}

/**
 * Whether the type in the existing schema should be tried first for this live mapping. Not so for
 * `String`, `Keyword` and `Text`, where the mapping alone decides between them.
 */
export function canKeepType({ type, traits, mapping }: ResolvedField, live: JsonObject): boolean {
  if (type.kind === 'embedded') return false
  if (type.kind === 'enum') return isStringMapping(live) || mapping.type === live.type
  if ((traits.number === 'decimal') !== (mappedScale(live) !== undefined)) return false
  if (traits.kind === 'text' && isStringMapping(live)) return false
  return mapping.type === live.type || (isIntegerMapping(mapping) && isIntegerMapping(live))
}
