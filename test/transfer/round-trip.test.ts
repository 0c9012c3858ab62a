import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'
import { hasFeature, hasVectors, server } from '../support/server-features.js'
import { workplace } from './workplace.js'

const [withVectors, hasShapes] = [await hasVectors(), await hasFeature('geo_shape')]
const MODELS = `
enum Kind { A @map("B")  B @map("A")  NULL }
type Note { text String  at DateTime?  data Bytes?  big BigInt[] }
type Owner { name String?  note Note?  ${withVectors ? 'face Vector? @dims(2)' : ''} }
model Thing {
  id String @id
  text Text
  maybe String? @default("fallback")
  word Keyword? @map("stored_word")
  words Keyword[] @default(["x"])
  int Int @default(7)
  float Float?
  big BigInt?
  flag Boolean?
  day DateTime? @format("dd/MM/yyyy")
  epoch DateTime? @format("epoch_second")
  createdAt DateTime @default(now())
  updatedAt DateTime @updatedAt
  json Json
  jsons Json[]
  bytes Bytes?
  ip Ip?
  place GeoPoint?
  places GeoPoint[]
  suggestion Completion?
  kind Kind?
  owner Owner
  former Owner?
  notes Note[]
  constructor String?
  twice Int? @runtime("emit(doc['int'].value * 2)")
  ${hasShapes ? 'shape GeoShape?' : ''}
  ${withVectors ? 'vector Vector? @dims(3)' : ''}
}`.replace(/.*@runtime.*/, (line) => (server.engine === 'opensearch' ? '' : line))

const FORMULAS = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', ' =1', '＝1', "'=1", "''=1"]
const TEXTS = [
  ...FORMULAS,
  '',
  ' ',
  ' a ',
  '"',
  '""',
  'a,b',
  'a;=b',
  'a\r\nb\n',
  'NULL',
  '\\N',
  'null',
  "'",
  "'a",
  '[1]',
  '{"a":1}',
  '007',
  'id',
  '\ufeffé😀\ufffd',
  'a\0b',
  '"\0',
  '\u2028',
]
const RANDOM = fc.sample(
  fc.string({ unit: fc.constantFrom(...'a \t\r\n",;\'=\\[]é\u00a0\u3000\u0085\u200b') }),
  { seed: 6, numRuns: 300 },
)
const empty = { text: '', json: null, owner: {}, maybe: null, words: [] }
const ROWS = [
  { ...empty, id: 'id' },
  {
    ...empty,
    id: 'blank',
    word: '',
    bytes: new Uint8Array(),
    json: '',
    former: {},
    owner: { name: '', note: { text: '' } },
  },
  {
    id: 'full',
    text: 'Hello',
    words: ['a', ''],
    int: -5,
    float: 1.234,
    big: -9223372036854775808n,
    flag: false,
    day: new Date('2024-04-03'),
    epoch: new Date('1969-01-01T00:00:01Z'),
    createdAt: new Date('0001-02-03T04:05:06.789Z'),
    updatedAt: new Date('2001-01-01'),
    json: { big: 9007199254740993n, list: [null, 1e20, 1e21, -1.5], 'a": b': '' },
    jsons: [{ a: 1 }, 'text', [1], null],
    bytes: Uint8Array.of(0xf8, 0, 255),
    ip: '::1',
    place: { lat: -1.234, lon: 1e-7 },
    places: [{ lat: 1, lon: 2 }],
    suggestion: '=Hello',
    kind: 'A',
    owner: { name: 'Ann', ...(withVectors && { face: [1, 2] }) },
    former: {
      note: { text: 'x', at: new Date(0), data: Uint8Array.of(1), big: [9007199254740993n] },
    },
    notes: [{ text: 'a' }, { text: '=b', data: new Uint8Array() }],
    constructor: 'c',
    ...(hasShapes && {
      shape: {
        type: 'LineString',
        coordinates: [
          [0, 0],
          [1.5, 1],
        ],
      },
    }),
    ...(withVectors && { vector: [0.1, -0.25, 1e-7] }),
  },
  ...[1e20, 1e21, 5e-324, -1.7976931348623157e308, 0.1 + 0.2, 100.125].map((float, at) => ({
    ...empty,
    id: `float-${at}`,
    float,
    json: float,
    kind: 'NULL',
  })),
  ...[...TEXTS, ...RANDOM].map((text, at) => ({
    ...empty,
    id: `${text}#${at}`,
    text,
    maybe: text,
    words: [text],
    json: text,
    owner: { name: text },
  })),
]

const { es, run } = await workplace(MODELS)
const omit = withVectors ? { vector: false, owner: { face: false } } : undefined
const rowsOf = (client) => client.thing.findMany({ omit, orderBy: { id: 'asc' } })

beforeAll(() => es.thing.createMany({ data: ROWS, refresh: true }))

test.each(['ndjson', 'csv'])('%s gives back identical rows of every field type', async (format) => {
  const exported = await run(['export', 'Thing', '--format', format])
  expect(exported).toMatchObject({ code: 0, stderr: `Exported ${ROWS.length} rows of Thing.\n` })

  const copy = clientFor(MODELS, { sync: 'manual' })
  const imported = await run(['import', 'Thing', '-'], {
    input: exported.stdout,
    env: { PREFIX: copy.prefix },
  })
  expect(imported).toEqual({
    code: 0,
    stdout: `Imported ${ROWS.length} rows into Thing.\n`,
    stderr: '',
  })
  const rows = await rowsOf(copy)
  expect(rows).toEqual(await rowsOf(es))
  const full = rows.find(({ id }) => id === 'full')
  expect(full.updatedAt).toEqual(new Date('2001-01-01'))
  if (withVectors) expect([full.vector.length, full.owner.face]).toEqual([3, [1, 2]])
  if (format === 'ndjson') return expect(exported.stdout).toContain('"big":-9223372036854775808,')

  const [header, ...records] = parse(exported.stdout)
  expect(header).toContain('owner.name')
  const formulas = records
    .flat()
    .filter((cell) => /^\s*[=+\-@＝]/.test(cell) && Number.isNaN(Number(cell)))
  expect(formulas).toEqual([])
  expect(records.map((record) => record[1])).toEqual(
    expect.arrayContaining(FORMULAS.map((text) => `'${text}`)),
  )
})

test('--where filters, with exact integers, and a bad filter writes nothing', async () => {
  const found = await run(['export', 'thing', '--where', '{"big":-9223372036854775808}'])
  expect(
    found.stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).id),
  ).toEqual(['full'])
  const refused = await run(['export', 'Thing', '--format', 'csv', '--where', '{"txet":"a"}'])
  expect(refused).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: Invalid `where\.txet`.*`text`/),
  })
})

test('a data stream takes the rows of an export, and none of them twice', async (context) => {
  const rows = ['a', 'b'].map((id) => `{"id":"${id}","at":"2024-03-14T00:00:00.000Z"}`)
  const { es, run } = await workplace(
    'model Event {\n id String @id(stored: false)\n at DateTime @map("@timestamp")\n}',
    { 'first.ndjson': rows[0], 'both.ndjson': rows.join('\n') },
  )
  await createDataStream(context, `${es.prefix}event`)

  expect(await run(['import', 'Event', 'first.ndjson'])).toMatchObject({ code: 0 })
  expect(await run(['import', 'Event', 'both.ndjson'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Line 1\b.*already exists/m),
  })
  expect((await run(['export', 'Event'])).stdout.trimEnd().split('\n').sort()).toEqual(rows)
})
