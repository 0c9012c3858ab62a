import { Readable } from 'node:stream'
import { parseSchema } from '@es-schema/parser'
import { resolveModel } from '@es-schema/schema'
import { expect, test } from 'vitest'
import { checkFile } from '../check-file.js'
import { fileWarnings } from '../file-warnings.js'
import { ByteSource } from '../input/byte-source.js'
import { openRecords } from '../input/open-records.js'
import { Columns } from '../rows/columns.js'

const { schema } = parseSchema(`model Item {
  id Int @id  name String?  tags Keyword[]  price Float?  day DateTime?  place GeoPoint?
}`)
const model = resolveModel(schema, schema.models[0])
const ROW = { id: 1, name: 'Lamp', tags: ['a'], price: 1.5, day: '2024-01-01', place: null }
/** Spaces end the chunks in which the patterns are made, so that the last lines can be skipped. */
const PADDING = ' '.repeat(70_000)

/** All that the first pass finds in four plain lines and the last one, and how many it skipped. */
async function firstPass(plain, last, maySkip, header = '') {
  const options = { maxRowSize: 10, ignoreUnknown: true }
  const text = `${header}${plain}\n${plain}\n${PADDING}\n${plain}\n${plain}\n${last}\n`
  const chunks = [text.slice(0, 60_000), text.slice(60_000)].map((part) => Buffer.from(part))
  const source = await ByteSource.open(Readable.from(chunks), new AbortController().signal)
  const columns = new Columns(model, options)
  let skipped = 0
  try {
    const { skipLines, ...stream } = await openRecords(source, columns, options, () => {})
    if (!maySkip) return { found: summary(await checkFile(stream, columns, options, () => {})) }
    const counting = (skips) => skipLines((line) => skips(line) && ++skipped > 0)
    const checked = await checkFile({ ...stream, skipLines: counting }, columns, options, () => {})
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
  expect(found).not.toEqual([5, [], 0])
})

test('a line with other plain values is skipped, and counted', async () => {
  const other = { id: 25, name: 'a "b"', tags: [], price: null, day: '2025-03-04', place: null }
  const lines = [hit(ROW), hit(other, { _id: '25', _score: null })].map((row) =>
    JSON.stringify(row),
  )
  expect(await firstPass(...lines, true)).toEqual({ found: [5, [], 0], skipped: 2 })
})

const HEADER = 'id,name,tags,price,day,place\n'
const CELLS = '1,Lamp,"[""a""]",1.5,2024-01-01,'

test.each([
  '1, NULL,,,,',
  '1,\\N,,,,',
  '1,"Lamp,,,,',
  '1,,"a,b",,,',
  '1,,{a},,,',
  '1,,,"2,5",,\n1,,,"1,234",,',
  '1,,,,03/04/2024,',
  '1,,,,,"1.5,2.5,3"',
  ',"",,,,',
])('skipping rows of CSV misses nothing in %s', async (last) => {
  const { found, skipped } = await firstPass(CELLS, last, true, HEADER)
  expect(skipped).toBe(1)
  expect(found).toEqual((await firstPass(CELLS, last, false, HEADER)).found)
  expect(found).not.toEqual([5, [], 0])
})

test('a row of CSV with other plain values is skipped, and counted', async () => {
  const other = '"25","a, ""b""",,7,"",'
  expect(await firstPass(CELLS, other, true, HEADER)).toEqual({ found: [5, [], 0], skipped: 2 })
})

test('a fault after skipped rows has its own line', async () => {
  const { found } = await firstPass(`${CELLS}\r`, '1,,,,03/04/2024,', true, HEADER)
  expect(found).toMatch(/^Line 7, column "day"/)
})
