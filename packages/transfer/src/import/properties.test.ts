import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ndjson, readerFor } from '../../../../test/transfer/read-rows.js'
import { workbook } from '../../../../test/transfer/workbook.js'
import { jsonValues } from './input/json/json-values.js'
import { wrappedRows } from './input/json/wrapped-rows.js'
import { csvRows, parsedRows } from './input/table/csv-rows.js'

const RUNS = Number(process.env.IMPORT_PROPERTY_RUNS ?? 20)
const check = (property, factor = 1) => fc.assert(property, { seed: 20, numRuns: RUNS * factor })
const { read } = readerFor('model Item { id String @id  name String  tags Keyword[]  price Float }')

const textOf = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30 })
const text = textOf([...'ab ,;"\\{}[]:\n\té', '😀', 'NULL', '\\N']).filter((value) => value !== '')
const rows = fc
  .array(
    fc.record({
      name: text,
      tags: fc.array(text, { maxLength: 3 }),
      price: fc.integer().map((cents) => cents / 100),
    }),
    { minLength: 1, maxLength: 5 },
  )
  .map((list) => list.map((row, id) => ({ id: `r${id}`, ...row })))

/** Cuts text into chunks as the decoder may: anywhere but between CR and LF. */
async function* chunked(whole, size) {
  yield* whole.match(new RegExp(`[^]{1,${size}}(?:(?<=\\r)\\n)?`, 'g')) ?? []
}
async function collect(batches) {
  const items = []
  try {
    for await (const batch of batches) items.push(...batch)
    return items
  } catch (error) {
    return error.message
  }
}

const hit = ({ id, ...source }) => ({ _index: 'a', _id: id, _source: source })
const array = (items) => `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join(',')}}`
const table = (list, tagsOf) => [
  ['id', 'name', 'tags', 'price'],
  ...list.map(({ id, name, tags, price }) => [id, name, tagsOf(tags), price]),
]
const copyCell = (cell) =>
  String(cell).replace(/\\/g, '\\\\').replace(/\n/g, '\\n').replace(/\t/g, '\\t')

test.each<[string, unknown, object?]>([
  ['elasticdump', (list) => ndjson(...list.map(hit))],
  ['_bulk', (list) => ndjson(...list.flatMap(({ id, ...row }) => [{ index: { _id: id } }, row]))],
  ['a response', (list) => JSON.stringify({ hits: { hits: list.map(hit) } }, null, 1)],
  ['a wrapped list', (list) => ndjson({ about: list[0].name, result: { items: list } })],
  [
    'mongoexport',
    (list) =>
      ndjson(
        ...list.map(({ id, price, ...row }) => ({
          _id: { $oid: id },
          price: { $numberDouble: String(price) },
          ...row,
        })),
      ),
  ],
  [
    'GeoJSON',
    (list) =>
      ndjson({
        type: 'FeatureCollection',
        features: list.map(({ id, ...properties }) => ({
          type: 'Feature',
          id,
          properties,
          geometry: null,
        })),
      }),
  ],
  ['Postgres CSV', (list) => stringify(table(list, array), { quoted_match: /^\s|\s$/ })],
  [
    'COPY text',
    (list) =>
      table(list, array)
        .map((row) => `${row.map(copyCell).join('\t')}\n`)
        .join(''),
    { dialect: 'postgres-text' },
  ],
  ['a workbook', (list) => workbook({ Items: table(list, JSON.stringify) })],
])('any rows come back from %s', (_, write, flags) =>
  check(
    fc.asyncProperty(rows, async (list) => {
      expect((await read(await write(list), flags)).rows).toEqual(list)
    }),
  ),
)

test('the fast path reads any text as the CSV parser does', () =>
  check(
    fc.asyncProperty(
      textOf([...'aa,,\t" \n\r', '""', '\r\n', '"a"']),
      fc.constantFrom(',', '\t', ' '),
      fc.integer({ min: 1, max: 40 }),
      async (csv, delimiter, size) => {
        const layout = { delimiter, line: 1, maxRowSize: 1 }
        const filled = (result) =>
          Array.isArray(result)
            ? result.filter(({ cells }) => cells.some((cell) => cell.text !== ''))
            : result
        expect(filled(await collect(csvRows(chunked(csv, size), layout)))).toEqual(
          filled(await collect(parsedRows(chunked(csv, 99), layout))),
        )
      },
    ),
    25,
  ))

test('JSON gives the same rows and lines however it is cut into chunks, and none if it is cut short', () =>
  check(
    fc.asyncProperty(rows, fc.integer({ min: 1, max: 9 }), fc.nat(), async (list, size, cut) => {
      const file = { path: ['a', 'b'], isAlone: true, options: { maxRowSize: 1 }, warn() {} }
      for (const [value, split] of [
        [list, (chunks) => jsonValues(chunks, 1)],
        [{ b: list, a: [{ x: [list, list], b: list }] }, (chunks) => wrappedRows(chunks, file)],
      ]) {
        const json = JSON.stringify(value, null, 1)
        const records = await collect(split(chunked(json, size)))
        expect(records.map(({ raw }) => JSON.parse(raw))).toEqual(list)
        expect(records.map(({ line }) => json.split('\n')[line].trim())).toEqual(
          list.map(({ id }) => `"id": "${id}",`),
        )
        expect(
          await collect(split(chunked(json.slice(0, 1 + (cut % (json.length - 1))), size))),
        ).toMatch(/not complete|no closing/)
      }
    }),
  ))
