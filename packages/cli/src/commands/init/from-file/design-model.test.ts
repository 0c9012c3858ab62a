import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { parseSchema } from '@es-schema/parser'
import { FileSurvey } from '@es-schema/transfer'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ndjson } from '../../../../../../test/transfer/read-rows.js'
import { styled, workbook } from '../../../../../../test/transfer/workbook.js'
import { chooseModelName, designModel } from './design-model.js'

/** The model's lines without their comments, and the options that import needs. It has no bad row. */
async function design(content, flags = {}) {
  const survey = await FileSurvey.open(Readable.from([Buffer.from(content)]), {
    signal: new AbortController().signal,
  })
  const { text, options, warnings, firstBadRow } = await designModel(survey, 'Order', {
    maxRowSize: 10,
    ...flags,
  }).finally(() => survey.close())
  expect(firstBadRow).toBeUndefined()
  const lines = text.split('\n').map((line) => line.trim().replace(/ +/g, ' '))
  return {
    text,
    warnings,
    options,
    fields: lines.filter((line) => /^\w+ [A-Z]/.test(line) && !line.endsWith('{')),
  }
}
const GENERATED = 'id String @id @default(uuid())'

test.each([
  [['1', '-2'], 'Int'],
  [['1', '3000000000'], 'BigInt'],
  [['1', '99999999999999999999'], 'Keyword', 'more digits'],
  [['00501', '12345'], 'Keyword', 'kept as text'],
  [['+4930123', '12345'], 'Keyword'],
  [['1', '.5', '1e-3'], 'Float'],
  [['1,234.5', '2'], 'Float'],
  [['12,500'], 'Int', 'thousands'],
  [['1,5'], 'Keyword', 'decimal mark'],
  [['1234567890123456.78'], 'Decimal @scale(2)'],
  [['1', 'NA'], 'Int?', '"NA" is read as no value'],
  [['t', 'f'], 'Boolean'],
  [['2024-03-04', 'Mar 5 2024 1:05 pm'], 'DateTime'],
  [['03/04/2024', '13/04/2024'], 'DateTime'],
  [['03/04/2024'], 'Keyword', '--date-order'],
  [['2024-03-04 10:00:00.123456+00'], 'Keyword', 'cut them'],
  [['2024-03-04', '2024-02-30'], 'Keyword'],
  [['48.86,2.35'], 'GeoPoint', 'latitude'],
  [['["a"]', '[]'], 'Keyword[]'],
  [['{1,2}', '{}'], 'Int[]'],
  [['{a}'], 'Keyword'],
  [['Oak desk', 'Red lamp'], 'String'],
  [['word '.repeat(50)], 'Text'],
  [['x'.repeat(40_000)], 'Text'],
])('cells %#', async (cells, type, comment = undefined) => {
  const { fields, text } = await design(
    ['id,a', ...cells.map((cell, id) => `${id},"${cell.replaceAll('"', '""')}"`)].join('\n'),
  )
  expect(fields).toEqual(['id Int @id', `a ${type}`])
  expect(/\/\/ .*/.exec(text)?.[0]).toEqual(comment && expect.stringContaining(comment))
})

test.each([
  [['12'], ['a Keyword']],
  [[1, null], ['a Int?']],
  [['Big fish', 300], ['a String']],
  [['a', 1.5], ['a Json']],
  [[[[1]]], ['a Json']],
  [[[1, null]], ['a Json']],
  [[{ lat: 1, lon: 2 }], ['a GeoPoint']],
  [[{ type: 'Point', coordinates: [1, 2, 3] }], ['a GeoShape']],
  [[{ $numberDecimal: '19.90' }], ['a Decimal @scale(2)']],
  [[[{ b_c: true }, {}]], ['a OrderA[]', 'bC Boolean?']],
  [[{ '.': 1, b: 2 }], ['a Json @map("a")']],
])('JSON values %j', async (values, fields) => {
  expect((await design(ndjson(...values.map((a, id) => ({ id, a }))))).fields).toEqual([
    'id Int @id',
    ...fields,
  ])
})

test.each([
  ['order_id,n\n1,1', ['orderId Int @id', 'n Int']],
  ['id,n\n1,1\n1,2', ['rowId String @id @default(uuid())', 'id Int', 'n Int']],
  ['Stock list\n\nn;price\n1;1.234\n2;2,5', [GENERATED, 'n Int', 'price Float']],
  ['id,lat,lng\n1,2,3\n2,,', ['id Int @id', 'location GeoPoint?']],
  [
    'id,at.lat,at.lon,by.age,by.ok\n1,2,3,4,true',
    ['id Int @id', 'at GeoPoint', 'by OrderBy', 'age Int', 'ok Boolean'],
  ],
  [
    'id,N,n,1990\n1,2,3,4',
    ['id Int @id', 'n2 Int @map("N")', 'n Int @map("n")', 'field1990 Int @map("1990")'],
  ],
  [
    ndjson({ id: 1, user_id: 2, user: { id: 2 } }),
    ['id Int @id', 'userId Int @map("user_id")', 'user OrderUser', 'id Int'],
  ],
  [',id\n0,1', ['field1 Int', 'id Int @id'], { column: ['#1=field1'] }],
  ['id\tnote\n1\t\\N\n2\ta\\nb', ['id Int @id', 'note String?'], { dialect: 'postgres-text' }],
  [ndjson({ n: 1, rows: [{ id: 1, n: 2 }] }), ['id Int @id', 'n Int'], { at: 'rows' }],
  [
    ndjson({ _id: 'x', _routing: '7', _source: { id: 1, shop_id: 7 } }),
    ['rowId String @id', 'id Int', 'shopId Int @routing @map("shop_id")'],
  ],
  [
    ndjson({ index: { _id: 1 } }, { n: 1 }, { index: { _id: 1 } }, { n: 2 }),
    ['id String @id', 'n Int'],
    { allowDuplicates: true },
  ],
])('%j', async (content, fields, options = {}) => {
  const result = await design(content)
  expect(result.fields).toEqual(fields)
  expect(result.options).toEqual({ maxRowSize: 10, column: [], ...options })
})

test.each([
  'bulk.ndjson',
  'elasticdump.ndjson',
  'kibana.csv',
  'mongoexport.ndjson',
  'places.geojson',
  'postgres.csv',
  'wrapped.json',
])('%s keeps its id', async (name) => {
  const { fields } = await design(
    readFileSync(new URL(`../../../../../../test/transfer/files/${name}`, import.meta.url)),
  )
  expect(fields).toContainEqual(expect.stringMatching(/^id \w+ @id$/))
})

test('a number that may be a time stays a number, with a comment', async () => {
  expect((await design('id,created\n1,1709510400')).text).toMatch(/epoch_second\.\n +created +Int/)
})

test("a feature's altitude gets a field, and is not cut", async () => {
  const geometry = { type: 'Point', coordinates: [1, 2, 3.5] }
  expect(await design(ndjson({ type: 'Feature', id: 1, properties: {}, geometry }))).toMatchObject({
    fields: ['id Int @id', 'geometry GeoPoint', 'altitude Float'],
    warnings: [],
  })
})

test('a workbook with a title, dates and an error', async () => {
  const rows = [
    ['Orders'],
    ['id', 'day', 'rate'],
    [1, styled('date', 45355), 0.5],
    [2, null, { xml: 't="e"><v>#DIV/0!</v>' }],
  ]
  expect(await design(await workbook({ Orders: rows }))).toMatchObject({
    fields: ['id Int @id', 'day DateTime?', 'rate Float?'],
    options: { null: ['#DIV/0!'] },
  })
})

test('any JSON rows get a model that takes them all', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.dictionary(
          fc.constantFrom('a', 'A', 'a b', '_id', 'id', 'a.b', 'OR', '1', 'é'),
          fc.jsonValue({ maxDepth: 2 }),
        ),
        { minLength: 2, maxLength: 4 },
      ),
      async (rows) => void (await design(ndjson(...rows.map((row) => ({ n: 1, ...row }))))),
    ),
    { seed: 20, numRuns: Number(process.env.IMPORT_PROPERTY_RUNS ?? 20) },
  ))

test('what gives no model is refused with its cause', async () => {
  await expect(design('1,Lamp\n2,Desk')).rejects.toThrow('no header')
  await expect(design('id,name\n')).rejects.toThrow('no rows')
  await expect(design('a,a\n1,2')).rejects.toThrow('both fill')
  const { schema } = parseSchema('model Order { id Int @id }')
  expect(() => chooseModelName(undefined, 'orders.csv.gz', schema)).toThrow('Order is taken')
})
