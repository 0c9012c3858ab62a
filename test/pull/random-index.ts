import fc from 'fast-check'

const NAMES = [
  ...[
    'id',
    'title',
    'created_at',
    'createdAt',
    '@timestamp',
    'AND',
    'constructor',
    'class',
    '_hidden',
  ],
  ...[
    '1st',
    '15',
    'größe',
    '名前',
    'a-b',
    'a b',
    '$',
    'is',
    'set',
    'type',
    'properties',
    'fields',
    'Date',
  ],
  ...['analyzer', 'filter', 'string', 'select', 'x.y', 'quote"d'],
]
const some = (parameters) => fc.record(parameters, { requiredKeys: [] })
const one = (...values) => fc.constantFrom(...values)
const [off, on] = [one(false), one(true)]
const analyzer = one('english', 'whitespace', 'own')
const keyword = some({ ignore_above: one(10, 256), normalizer: one('fold'), doc_values: off })
const subfields = fc.dictionary(
  one('keyword', 'raw', 'en', 'two words'),
  fc.oneof(
    keyword.map((rest) => ({ type: 'keyword', ...rest })),
    some({ analyzer, norms: off }).map((rest) => ({ type: 'text', ...rest })),
  ),
  { maxKeys: 2, noNullPrototype: true },
)

/** The parameters that each type may have, and the values that a row may hold. */
const TYPES = {
  text: [
    some({ analyzer, search_analyzer: analyzer, fields: subfields, store: on }),
    ['a b', 12, ['x', 'y']],
  ],
  keyword: [
    some({ normalizer: one('fold'), index: off, null_value: one('none'), fields: subfields }),
    ['k', true, []],
  ],
  integer: [
    some({ ignore_malformed: on, index: off, meta: one({ unit: 'ms' }) }),
    [1, '2', 2.5, [3, 4], ''],
  ],
  long: [some({ null_value: one(0, 9007199254740993n) }), [1, 1.5, 9007199254740993n, [1]]],
  half_float: [some({ doc_values: off }), [0.5, '1.5', [1, 2]]],
  double: [some({ coerce: off }), [0.1, 7]],
  boolean: [some({ null_value: off }), [true, 'false', [true]]],
  date: [
    some({ format: one('yyyy-MM-dd||epoch_millis'), store: on }),
    ['2020-01-02', 1577923200000],
  ],
  date_nanos: [some({}), ['2020-01-02T03:04:05.123456789Z']],
  ip: [some({}), ['10.0.0.1', ['::1', '10.0.0.2']]],
  binary: [some({ store: on }), ['aGk=']],
  geo_point: [
    some({ ignore_z_value: off }),
    [
      [1, 2],
      '2,1',
      [
        [1, 2],
        [3, 4],
      ],
      { lat: 1, lon: 2 },
    ],
  ],
  completion: [
    some({ analyzer, max_input_length: one(20) }),
    ['go', { input: ['a', 'b'], weight: 2 }],
  ],
  integer_range: [some({}), [{ gte: 1, lt: 5 }]],
  object: [some({ enabled: off }), [{}]],
  dense_vector: [fc.record({ dims: one(2), similarity: one('l2_norm', 'cosine') }), [null]],
  flattened: [some({ depth_limit: one(5) }), [{ a: { b: 'c' } }]],
  scaled_float: [one({ scaling_factor: 100 }), [1.25]],
  search_as_you_type: [some({ max_shingle_size: one(2) }), ['as you type']],
  geo_shape: [some({}), ['POINT (1 2)', { type: 'Point', coordinates: [1, 2] }]],
  wildcard: [some({}), ['w']],
}
const OPTIONAL = Object.keys(TYPES).slice(Object.keys(TYPES).indexOf('dense_vector'))

/** Each analysis has the same names, so that the indexes of one schema disagree about them. */
const analysis = fc
  .tuple(one(2, 3), one('standard', 'whitespace'), fc.boolean())
  .map(([min_gram, tokenizer, hasDefault]) => ({
    filter: { grams: { type: 'edge_ngram', min_gram, max_gram: 5 } },
    normalizer: { fold: { type: 'custom', filter: ['lowercase'] } },
    analyzer: {
      own: { tokenizer, filter: ['lowercase', 'grams'] },
      ...(hasDefault && { default: { type: 'simple' } }),
    },
  }))

/** Bodies for `PUT /<index>`, with rows that fit. `extraTypes` are those that only some servers have. */
export function randomIndex(extraTypes) {
  const leaf = fc.oneof(
    ...Object.entries(TYPES)
      .filter(([type]) => !OPTIONAL.includes(type) || extraTypes.includes(type))
      .map(([type, [parameters, values]]) =>
        parameters.map((rest) => ({ mapping: { type, ...rest }, value: one(...values) })),
      ),
  )
  const root = some({
    dynamic: one('strict', false, true),
    date_detection: off,
    _meta: one({ owner: 'team', none: null }),
    dynamic_templates: one([
      { strings: { match_mapping_type: 'string', mapping: { type: 'text', analyzer: 'own' } } },
    ]),
  })
  return fc
    .tuple(fieldsOf(leaf, 2), root, analysis)
    .chain(([{ properties, value }, rest, analysis]) =>
      fc.array(value, { maxLength: 3 }).map((rows) => ({
        body: { mappings: { ...rest, properties }, settings: { analysis } },
        rows,
      })),
    )
}

function fieldsOf(leaf, depth) {
  const object = () =>
    fc
      .tuple(
        fieldsOf(leaf, depth - 1),
        some({ type: one('nested'), dynamic: one('strict', false) }),
      )
      .map(([{ properties, value }, rest]) => ({
        mapping: { ...rest, properties },
        value: fc.oneof(value, fc.array(value, { maxLength: 2 })),
      }))
  const field = depth === 0 ? leaf : fc.oneof({ arbitrary: leaf, weight: 4 }, object())
  return fc
    .uniqueArray(fc.tuple(one(...NAMES), field), {
      selector: ([name]) => name,
      minLength: 1 + depth * 2,
      maxLength: 9,
    })
    .map((fields) => ({
      properties: Object.fromEntries(fields.map(([name, { mapping }]) => [name, mapping])),
      value: some(Object.fromEntries(fields.map(([name, { value }]) => [name, value]))),
    }))
}
