import fc from 'fast-check'

const TEXT_TYPES = [
  'String',
  'Keyword',
  'Text',
  'String @analyzer(english)',
  'String @analyzer(standard)',
  'Text @analyzer(grams, search: standard)',
  'Text @analyzer(grams, search: grams)',
  'Text @analyzer(grams)',
  'String @normalizer(folded)',
  'Keyword @normalizer(lowercase)',
  'String @subfield(stem, analyzer: english)',
  'String @subfield(stem, analyzer: english, search: simple)',
  'Text @mapping({ norms: false, index_options: "freqs" })',
  'Text @mapping({ fielddata: true, eager_global_ordinals: true })',
  'Text @mapping({ index_prefixes: {}, term_vector: "no", store: false })',
  'Keyword @mapping({ ignore_above: 64 })',
  'Keyword @mapping({ ignore_above: 5, meta: { unit: "x" } })',
  'Keyword @mapping({ index: false })',
  'Keyword @mapping({ index: true, doc_values: true, null_value: "none" })',
  'Keyword @mapping({ split_queries_on_whitespace: true })',
]
const NUMBER_TYPES = [
  'Int',
  'BigInt',
  'Float',
  'Int @mapping({ type: "short" })',
  'Int @mapping({ coerce: false })',
  'Int @mapping({ coerce: true, ignore_malformed: true })',
  'Float @mapping({ type: "float", null_value: 0 })',
  'Keyword',
  'String',
]
const DATE_TYPES = [
  '',
  'epoch_millis',
  'epoch_second',
  'yyyy-MM-dd',
  'dd/MM/yyyy HH:mm||epoch_millis',
  'strict_date_optional_time||epoch_millis',
].map((format) => (format ? `DateTime @format("${format}")` : 'DateTime'))

/** Within a family every value converts. `value` gives the n-th, as a client of that type takes it. */
const FAMILIES = [
  { types: TEXT_TYPES, value: (n) => `Word '${n}"` },
  {
    types: TEXT_TYPES.slice(0, 3).flatMap((type) => [type, `${type} @copyTo(all)`]),
    value: (n) => `é${n}`,
  },
  {
    types: NUMBER_TYPES,
    value: (n, type) => (/^(Keyword|String)/.test(type) ? String(n - 1) : n - 1),
  },
  { types: DATE_TYPES, value: (n) => new Date(Date.UTC(1969 + n * 30, n, 2)) },
  { types: ['Plain', 'Mapped'], value: (n) => ['A', 'B'][n % 2] },
  {
    types: ['Part', 'OtherPart', 'Part @mapping({ dynamic: false })'],
    value: (n) => ({ n: n + 1 }),
  },
  { types: ['Boolean', 'Boolean @mapping({ doc_values: false })'], value: (n) => n % 2 === 0 },
  { types: ['Ip', 'Keyword'], value: (n) => `10.0.0.${n}` },
  {
    types: ['GeoPoint', 'GeoPoint @mapping({ ignore_z_value: false })'],
    value: (n) => ({ lat: n, lon: 2.5 }),
  },
  { types: ['Completion', 'Completion @analyzer(standard)', 'Keyword'], value: (n) => `go ${n}` },
]

const SETTINGS = [
  '',
  '@@settings({ number_of_shards: 2 })',
  '@@settings({ number_of_replicas: 0 })',
  '@@settings({ index: { max_terms_count: 70000, "mapping.total_fields.limit": 500 } })',
  '@@settings({ codec: "best_compression", number_of_routing_shards: 8 })',
  '@@mapping({ dynamic: false, date_detection: false, _meta: { team: "a" } })',
  '@@mapping({ dynamic: true, _source: { enabled: true }, dynamic_templates: [{ s: { match_mapping_type: "string", mapping: { type: "keyword" } } }] })',
  '@@mapping({ dynamic: null })\n@@alias("more")',
]

const BLOCKS = `
enum Plain {\n A\n B\n}
enum Mapped {\n A @map("B")\n B @map("b")\n C\n}
type Part {\n n Int\n}
type OtherPart {\n n BigInt @map("m.n")\n}
tokenizer pieces {\n type = "edge_ngram"\n min_gram = 2\n max_gram = 5\n token_chars = ["letter"]\n}
analyzer grams {\n tokenizer = pieces\n filter = [lowercase]\n}
normalizer folded {\n filter = [lowercase, asciifolding]\n}`

const variant = (types) =>
  fc.record({
    type: fc.constantFrom(...types),
    arity: fc.constantFrom('', '?', '[]'),
    suffix: fc.constantFrom('', '', '', '', '_moved', '.dotted'),
  })

/** Each field keeps some of its variant, so that many changes are small ones. */
const fieldPair = fc.constantFrom(...FAMILIES).chain((family) =>
  fc
    .tuple(variant(family.types), variant(family.types), fc.subarray(['type', 'arity', 'suffix']))
    .map(([before, other, changed]) => ({
      family,
      before,
      after: { ...before, ...Object.fromEntries(changed.map((key) => [key, other[key]])) },
    })),
)

export const schemaPair = fc.record({
  fields: fc.array(fieldPair, { minLength: 40, maxLength: 40 }),
  settings: fc.tuple(fc.constantFrom(...SETTINGS), fc.constantFrom(...SETTINGS)),
})

export function schemaText(variants, settings) {
  const lines = variants.map(
    ({ type, arity, suffix }, at) =>
      `f${at} ${type.replace(/^\w+/, `$&${arity}`)} @map("f${at}${suffix}")`,
  )
  return `${BLOCKS}\nmodel Item {\nid Keyword @id\nall Text @searchOnly\n${lines.join('\n')}\n${settings}\n}`
}

export function rowOf(n, fields, side) {
  const values = fields.map((field, at) => {
    const { type, arity } = field[side]
    const value = field.family.value(n, type)
    return [`f${at}`, arity === '[]' ? [value] : value]
  })
  return { id: `r${n}`, ...Object.fromEntries(values) }
}
