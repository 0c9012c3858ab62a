import { Readable } from 'node:stream'
import { parseSchema } from '@es-schema/parser'
import { resolveModel } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { checkFile } from './check-file.js'
import { fileWarnings } from './file-warnings.js'
import { ByteSource } from './input/byte-source.js'
import { openRecords } from './input/open-records.js'
import { Columns } from './rows/columns.js'

const { schema } = parseSchema(`model Item {
  id Int @id  name String?  tags Keyword[]  price Float?  day DateTime?  place GeoPoint?
}`)
const model = resolveModel(schema, schema.models[0])
const ROW = { id: 1, name: 'Lamp', tags: ['a'], price: 1.5, day: '2024-01-01', place: null }
/** Spaces end the chunks in which the patterns are made, so that the last lines can be skipped. */
const PADDING = ' '.repeat(70_000)

/** All that the first pass finds in three plain lines and the last one, and how many it skipped. */
async function firstPass(plain, last, maySkip) {
  const options = { maxRowSize: 10, ignoreUnknown: true }
  const text = `${plain}\n${PADDING}\n${plain}\n${plain}\n${last}\n`
  const chunks = [text.slice(0, 60_000), text.slice(60_000)].map((part) => Buffer.from(part))
  const source = await ByteSource.open(Readable.from(chunks), new AbortController().signal)
  const columns = new Columns(model, options)
  let skipped = 0
  try {
    const { batches, skipLines } = await openRecords(source, columns, options, () => {})
    if (!maySkip)
      return { found: summary(await checkFile({ batches }, columns, options, () => {})) }
    const counting = (skips) => skipLines((line) => skips(line) && ++skipped > 0)
    const checked = await checkFile({ batches, skipLines: counting }, columns, options, () => {})
    return { found: summary(checked), skipped }
  } catch (error) {
    return { found: error.message, skipped }
  } finally {
    await source.close()
  }
}

const summary = (checked) => [checked.rows, fileWarnings(checked), checked.unfilled.length]
const hit = (row, more) => ({ _index: 'a', _id: '1', _score: 1, _source: row, ...more })

const ROWS = [
  { ...ROW, day: '03/04/2024' },
  { ...ROW, day: '2024-01-01T10:00:00.123456Z' },
  { ...ROW, price: '1,234' },
  { ...ROW, place: [1, 2, 3] },
  { ...ROW, place: '1.5,2.5,3' },
  { ...ROW, name: 'a","more":"b', more: 1 },
  { ...ROW, $format: 2 },
  { id: 1, data: ROW },
  { delete: { _id: '1' } },
]

test.each([
  ...ROWS.map((row) => [ROW, row]),
  ...ROWS.slice(0, -1).map((row) => [hit(ROW), hit(row)]),
  ...[{ _index: 'b' }, { _id: '2' }, { _id: '1,0' }, { _routing: 'x' }, { _source: null }].map(
    (more) => [hit(ROW), hit(ROW, more)],
  ),
])('skipping lines like %j misses nothing in %j', async (...objects) => {
  const [plain, last] = objects.map((object) => JSON.stringify(object))
  const { found, skipped } = await firstPass(plain, last, true)
  expect(skipped).toBe(1)
  expect(found).toEqual((await firstPass(plain, last, false)).found)
  expect(found).not.toEqual([4, [], 0])
})

test('a line with other plain values is skipped, and counted', async () => {
  const other = { id: 25, name: 'a "b"', tags: [], price: null, day: '2025-03-04', place: null }
  const lines = [hit(ROW), hit(other, { _id: '25', _score: null })].map((row) =>
    JSON.stringify(row),
  )
  expect(await firstPass(...lines, true)).toEqual({ found: [4, [], 0], skipped: 2 })
})
