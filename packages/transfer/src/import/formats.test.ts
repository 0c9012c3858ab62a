import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { ndjson, readerFor } from '../../../../test/transfer/read-rows.js'

const file = (name) =>
  readFileSync(new URL(`../../../../test/transfer/files/${name}`, import.meta.url))
const { read, refusal } = readerFor(file('schema.es').toString())
const LAMP = { id: '1', name: 'Lamp' }
const DESK = { id: '2', name: 'Desk' }
const TIME = new Date('2024-01-01T10:00:00.123Z')
const hit = ({ id, ...source }, more = {}) => ({
  _index: 'orders',
  _id: id,
  _source: source,
  ...more,
})
const response = (rows, total = rows.length, more = {}) => ({
  took: 1,
  timed_out: false,
  hits: { total: { value: total, relation: 'eq' }, hits: rows.map((row) => hit(row)) },
  ...more,
})
const point = (...coordinates) => ({ type: 'Point', coordinates })
const feature = ({ id, ...properties }, geometry = null) => ({
  type: 'Feature',
  id,
  properties,
  geometry,
})

test.each([
  ['elasticdump.ndjson', [LAMP], []],
  ['bulk.ndjson', [LAMP], []],
  ['wrapped.json', [LAMP], []],
  ['mongoexport.ndjson', [{ id: '65a1b2c3d4e5f60718293a4b', name: 'Lamp', createdAt: TIME }], []],
  ['places.geojson', [{ ...LAMP, place: { lat: 48.86, lon: 2.35 } }], []],
  [
    'postgres.csv',
    [
      { id: '1', tags: ['solo'], sizes: [1, 2], createdAt: TIME },
      { id: '2', tags: [], sizes: [], createdAt: new Date('2024-01-02T10:00Z') },
    ],
    [/microseconds/],
  ],
  [
    'postgres.tsv',
    [
      { id: '1', note: 'one\\ntwo' },
      { id: '2', note: '\\N' },
    ],
    [/--dialect postgres-text/],
  ],
  [
    'kibana.csv',
    [{ id: '1', name: null, createdAt: TIME, tags: ['new', 'sale'] }],
    [/--time-zone/],
  ],
])('%s', async (name, rows, warnings) => {
  const result = await read(file(name))
  expect(result.rows).toEqual(rows)
  expect(result.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)))
})

test.each(
  Object.entries({
    'an indented response': JSON.stringify(response([LAMP, DESK]), null, 2),
    'scroll pages': ndjson(response([LAMP], 2), response([DESK], 2), response([], 2), {
      _scroll_id: 'x',
    }),
    'responses with nothing between them': ndjson(response([LAMP]), response([DESK])).replace(
      '\n',
      '',
    ),
    'an array of responses': JSON.stringify([response([LAMP]), response([DESK])]),
    _msearch: ndjson({ responses: [response([LAMP]), response([DESK])] }),
    _mget: ndjson({ docs: [hit(LAMP, { found: true }), hit(DESK)] }),
    'hits beside aggregations': ndjson(
      response([LAMP, DESK], 2, { aggregations: { a: { buckets: [{ name: 'x' }] } } }),
    ),
    'a hit among plain rows': ndjson(LAMP, hit(DESK)),
    'a bulk file with every harmless option': ndjson(
      { create: { _id: 1, _type: '_doc', require_alias: true } },
      { name: 'Lamp' },
      { index: {} },
      DESK,
    ),
    'features, one a line': ndjson(feature(LAMP), feature(DESK)),
    'a feature sequence': [LAMP, DESK]
      .map((row) => `\x1e${JSON.stringify(feature(row), null, 1)}\n`)
      .join(''),
    'features as GDAL writes them': `{"type":"FeatureCollection","features":[\n${ndjson(feature(LAMP))},${ndjson(feature(DESK))}]}`,
    'a nested list': ndjson({ data: { orders: [LAMP, DESK] }, errors: [] }),
  }),
)('%s', async (_, content) => {
  const { rows, problems, warnings } = await read(content, { replace: true })
  expect({ rows, problems, warnings }).toEqual({ rows: [LAMP, DESK], problems: [], warnings: [] })
})

test.each([
  [response([LAMP], 5), /holds 1 row, but gives their total as 5/],
  [response([LAMP], 1, { timed_out: true }), /timed out/],
  [response([LAMP], 1, { _shards: { total: 2, successful: 1, failed: 1 } }), /shards failed/],
  [{ responses: [response([LAMP]), { error: { type: 'x' } }] }, /holds an error/],
  [{ orders: [LAMP], has_more: true }, /another follows/],
])('a partial response loads with a warning, but replaces nothing: %#', async (saved, gap) => {
  const result = { rows: [LAMP], warnings: [expect.stringMatching(gap)] }
  expect(await read(ndjson(saved))).toMatchObject(result)
  expect(await refusal(ndjson(saved), { replace: true })).toMatch(/would delete.*--allow-partial/)
  expect(await read(ndjson(saved), { replace: true, allowPartial: true })).toMatchObject(result)
})

test.each([
  [ndjson({ _index: 'a', _id: '1', fields: { name: ['Lamp'] } }), /no _source, only "fields"/],
  [
    ndjson({ orders: { mappings: { properties: { name: { type: 'text' } } } } }),
    /mapping.*--type=data/,
  ],
  [ndjson({ delete: { _id: '1' } }), /bulk action "delete"/],
  [ndjson({ index: {} }, LAMP, { update: { _id: '1' } }, { doc: {} }), /Line 3 .* "update"/],
  [ndjson({ index: { _id: '1', version: 3 } }, LAMP), /option "version"/],
  [ndjson({ index: { if_seq_no: 3 } }, LAMP), /option "if_seq_no"/],
  [ndjson({ index: { pipeline: 'tidy' } }, LAMP), /option "pipeline".*--pipeline tidy/],
  [ndjson({ index: {} }, LAMP, { index: {} }), /line 3 has no document/],
  [ndjson({ index: {} }, { index: {} }, LAMP), /line 1 has no document/],
  [`{"index":{"_id":\n${ndjson(LAMP, { index: {} }, DESK)}`, /line 2 is no action/],
  [ndjson(hit(LAMP, { _routing: 'acme' })), /_routing "acme".*@routing.*--ignore _routing/],
  [ndjson({ _id: 'x', _source: LAMP }), /_id "x", but its id is "1".*--ignore _id/],
  [ndjson(response([LAMP, DESK])).slice(0, -3), /not complete/],
  [
    ndjson({
      type: 'FeatureCollection',
      crs: { properties: { name: 'EPSG:27700' } },
      features: [],
    }),
    /27700/,
  ],
])('what cannot be honoured is refused by name: %#', async (content, message) => {
  expect(await refusal(content, { ignoreUnknown: true })).toMatch(message)
})

test('a dump of several indexes needs a choice', async () => {
  const dump = ndjson(hit(LAMP), hit(DESK, { _index: 'users' }))
  expect(await refusal(dump)).toMatch(/several indexes.*--from-index orders/)
  expect((await read(dump, { fromIndex: ['orders'] })).rows).toEqual([LAMP])
  expect((await read(dump, { fromIndex: ['*'] })).rows).toEqual([LAMP, DESK])
  expect(await refusal(dump, { fromIndex: ['order'] })).toMatch(/no rows of order, only of orders/)
})

test('_id and _routing fill the key, whatever its fields are called', async () => {
  const routed = readerFor('model A { sku Int @id  tenant Keyword @routing  name String }')
  const rows = [{ sku: 1, tenant: 'acme', name: 'Lamp' }]
  expect((await routed.read(ndjson(hit(LAMP, { _routing: 'acme' })))).rows).toEqual(rows)
  expect(
    (await routed.read(ndjson({ index: { _id: 1, routing: 'acme' } }, { name: 'Lamp' }))).rows,
  ).toEqual(rows)
  expect(
    (await routed.read(ndjson({ _id: { $numberInt: '1' }, tenant: 'acme', name: 'Lamp' }))).rows,
  ).toEqual(rows)
  const composite = readerFor('model A { a Keyword  b Int  name String  @@id([a, b]) }')
  expect((await composite.read(ndjson(hit({ ...LAMP, id: 'x%3Ay:2' })))).rows).toEqual([
    { a: 'x:y', b: 2, name: 'Lamp' },
  ])
  const other = ndjson({ _id: 'x', _source: LAMP })
  expect((await read(other, { ignore: ['_id'] })).rows).toEqual([LAMP])
  expect((await read(other, { ignore: ['id'] })).rows).toEqual([{ ...LAMP, id: 'x' }])
})

test("a dump's Decimal is not guessed to be minor units, or whole ones", async () => {
  const money = readerFor('model A { id String @id  total Decimal @scale(2) }')
  const totals = async (content, flags) =>
    (await money.read(content, flags)).rows.map(({ total }) => total)
  const dump = ndjson(hit({ id: '1', total: 1999 }))
  expect(await money.refusal(dump)).toMatch(/--decimal-units minor/)
  expect(await totals(dump, { decimalUnits: 'minor' })).toEqual(['19.99'])
  expect(await totals(`${dump}{"_id":"2","_source":{"total":12345678901234567.89}}`)).toEqual([
    '1999',
    '12345678901234567.89',
  ])
})

test.each([
  [
    'source Json @map("src")  index Keyword',
    { _source: { name: 'x' }, _index: 'a' },
    { source: { name: 'x' }, index: 'a' },
  ],
  ['index Json', { index: { _id: '1' } }],
  ['index Int  type Keyword  hits Int', { index: 1, type: 'Feature', hits: 2 }],
  ['hits Json', { hits: { hits: [hit(LAMP)] } }],
  ['type Keyword  features Json', { type: 'FeatureCollection', features: [feature(LAMP)] }],
  [
    'type Keyword  properties Json  geometry GeoShape',
    { type: 'Feature', properties: LAMP, geometry: point(1, 2) },
  ],
  ['extra Json', { extra: { $oid: 'a' } }],
])('a model with %s reads such keys as its own', async (fields, written, row = written) => {
  const own = readerFor(`model A { id String @id @default(uuid())  name String?  ${fields} }`)
  expect((await own.read(ndjson(written))).rows).toEqual([row])
  expect((await own.read(ndjson(written, written))).rows).toEqual([row, row])
})

test.each([
  ndjson(hit({ id: '1', sizes: ['x'] })),
  ndjson(response([DESK, { id: '1', sizes: ['x'] }])),
  ndjson({ index: { _id: '1' } }, { sizes: ['x'] }),
  ndjson({ type: 'FeatureCollection', features: [feature({ id: '1', sizes: ['x'] })] }),
  '"_id","_index","_score",sizes\n1,orders,-,x',
])('rejected rows load once corrected: %#', async (content) => {
  const { rejects } = await read(content)
  expect((await read(rejects.replace(/"x"|x$/, '3'))).rows).toEqual([{ id: '1', sizes: [3] }])
})

test('canonical Extended JSON, in an array', async () => {
  const typed = readerFor(`type Part { at DateTime }
    model A { id String @id  big BigInt  rate Float  total Decimal @scale(2)  blob Bytes  uuid Keyword  parts Part[]  place GeoPoint }`)
  const binary = (subType) => ({ $binary: { base64: 'AAECAwQFBgcICQoLDA0ODw==', subType } })
  const row = {
    _id: { $oid: 'ab' },
    big: { $numberLong: '9007199254740993' },
    rate: { $numberDouble: '1.5' },
    total: { $numberDecimal: '19.90' },
    blob: binary('04'),
    uuid: binary('04'),
    parts: [{ at: { $date: { $numberLong: '-1000' } } }],
    place: point({ $numberDouble: '2.5' }, { $numberInt: '48' }),
  }
  expect((await typed.read(JSON.stringify([row]))).rows).toEqual([
    {
      id: 'ab',
      big: 9007199254740993n,
      rate: 1.5,
      total: '19.9',
      blob: Uint8Array.from({ length: 16 }, (_, at) => at),
      uuid: '00010203-0405-0607-0809-0a0b0c0d0e0f',
      parts: [{ at: new Date(-1000) }],
      place: { lat: 48, lon: 2.5 },
    },
  ])
})

test("a feature's altitude and second id are left out with a count, and a line is no point", async () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [1, 2],
      [3, 4],
    ],
  }
  const { rows, problems, warnings } = await read(
    ndjson(
      feature(LAMP, point(1, 2, 3)),
      { ...feature({}, point(1, 2, 3)), id: 0, properties: DESK },
      feature(LAMP, line),
    ),
  )
  expect(rows).toEqual([LAMP, DESK].map((row) => ({ ...row, place: { lat: 2, lon: 1 } })))
  expect(problems).toMatchObject([{ line: 3, reason: expect.stringContaining('a point') }])
  expect(warnings).toEqual([
    expect.stringContaining('id of 1 feature'),
    expect.stringContaining('2 values'),
  ])
})

describe('Postgres', () => {
  test('arrays with quotes, and one with NULL', async () => {
    const { rows, problems } = await read(String.raw`id,tags
1,"{a,""b, c"",""d\""e\\"",""NULL"",""""}"
2,"{a,NULL}"
3,"{{a},{b}}"`)
    expect(rows).toEqual([{ id: '1', tags: ['a', 'b, c', 'd"e\\', 'NULL', ''] }])
    expect(problems.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('NULL'),
      expect.stringContaining('dimensions'),
    ])
  })

  test('braces and dashes stay text where nothing shows their meaning', async () => {
    const content = 'id,name,note,tags\n1,-,{a},{a}'
    expect(await read(content)).toMatchObject({
      rows: [{ name: '-', note: '{a}', tags: ['{a}'] }],
      warnings: [expect.stringContaining('--dialect postgres')],
    })
    expect((await read(content, { dialect: 'postgres' })).rows).toMatchObject([
      { note: '{a}', tags: ['a'] },
    ])
    expect((await read('id,tags\n1,{}\n2,a')).rows).toMatchObject([
      { tags: ['{}'] },
      { tags: ['a'] },
    ])
  })

  test('quotes around the header show that a file is no COPY text', async () => {
    expect(await refusal('"id"\t"note"\n"1"\t"a"', { dialect: 'postgres-text' })).toContain(
      'no COPY text',
    )
  })

  test('COPY text', async () => {
    const typed = readerFor('model A { id Int @id  note Text?  blob Bytes?  at DateTime? }')
    const lines = [
      'id|note|blob|at',
      String.raw`1|"a\tb\\n\303\251 |\\x00ff|2024-01-01 15:30:00.123+05:30`,
      String.raw`2||\N|\N`,
      '\\.',
    ]
    expect(
      (await typed.read(lines.join('\n').replaceAll('|', '\t'), { dialect: 'postgres-text' })).rows,
    ).toEqual([
      { id: 1, note: '"a\tb\\né ', blob: Uint8Array.of(0, 255), at: TIME },
      { id: 2, note: '', blob: null, at: null },
    ])
  })
})

test.each([' ', '\u00a0'])('Kibana divides lists at a comma and %j, but no time', async (space) => {
  const { read } = readerFor('model Visit { id String @id  tags Keyword[]  times DateTime[] }')
  const time = 'Jan 1, 2024 @ 10:00:00.123'
  const row = `1,"a,b, c","${time}, ${time}"`.replaceAll(' ', space)
  expect((await read(`_id,tags,times\n${row}\n`)).rows).toEqual([
    { id: '1', tags: ['a,b', 'c'], times: [TIME, TIME] },
  ])
})
