import { beforeAll, expect, test } from 'vitest'
import { atFileEnd } from '../support/clean-ups.js'
import { clientFor, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { idsOf } from './rows.js'

const WINDOW = 100
const ROWS = 130
const SETTINGS = `@@settings({ number_of_shards: 2, max_result_window: ${WINDOW} })`
const FIELDS = 'rank Int  tie Int  text Text'
const SCHEMA = `
  model Row { id Int @id  ${FIELDS}  ${SETTINGS} }
  model Bare { id String @id(stored: false)  ${FIELDS}  ${SETTINGS} }`
const range = (from, length) => Array.from({ length }, (_, position) => from + position)
const rows = range(0, ROWS).map((id) => ({
  id,
  rank: id,
  tie: id >> 3,
  text: 'a '.repeat(1 + (id % 7)),
}))

const proxy = await startFaultProxy()
atFileEnd(() => proxy.close())
const es = clientFor(SCHEMA, { url: proxy.url })
const other = clientFor(SCHEMA, { prefix: es.prefix, refresh: true })

/** What a read gives, and how many rows the server sent for it. */
async function measured(read) {
  let downloaded = 0
  proxy.rule = () => ({
    rewrite: ({ body }) => void (downloaded += body.split('"_source"').length - 1),
  })
  const found = await read()
  proxy.rule = undefined
  return { found, downloaded }
}

beforeAll(async () => {
  await other.row.createMany({ data: rows })
  await other.bare.createMany({ data: rows.map((row) => ({ ...row, id: String(row.id) })) })
})

// The last row of the first request is read again, to check that the rest follows on from it.
test.each([
  [{}, range(0, ROWS)],
  [{ take: WINDOW + 1 }, range(0, WINDOW + 1)],
  [{ skip: 50, take: 60 }, range(50, 60)],
  [{ take: -120 }, range(10, 120)],
  [{ cursor: { id: 10 } }, range(10, 120)],
  [{ distinct: 'rank' }, range(0, ROWS)],
])('findMany(%j) downloads its rows once', async (args, ids) => {
  const { found, downloaded } = await measured(() => es.row.findMany(args))
  expect(idsOf(found)).toEqual(ids)
  expect(downloaded).toBeLessThanOrEqual(ids.length + 1)
})

test('so does a read by relevance, and one whose order has ties', async () => {
  for (const read of [
    () => es.row.findMany({ where: { text: { match: 'a' } } }),
    () => es.bare.findMany({ orderBy: { tie: 'asc' } }),
  ]) {
    const { found, downloaded } = await measured(read)
    expect(
      idsOf(found)
        .map(Number)
        .sort((a, b) => a - b),
    ).toEqual(range(0, ROWS))
    expect(downloaded).toBeLessThanOrEqual(ROWS + 2)
  }
})

test.each([
  ['moves to the front', (row) => row.update({ where: { id: 120 }, data: { rank: -1 } })],
  ['moves to the back', (row) => row.update({ where: { id: 3 }, data: { rank: 999 } })],
  ['is deleted', (row) => row.delete({ where: { id: 4 } })],
  ['is added', (row) => row.create({ data: { ...rows[5], id: 500 } })],
  ['changes in place', (row) => row.update({ where: { id: 6 }, data: { text: 'b' } })],
])('all rows are of one moment when one %s after the first request', async (_, write) => {
  const args = { orderBy: { rank: 'asc' } }
  void proxy.once(/_pit|point_in_time/, async () => void (await write(other.row)))
  expect(await es.row.findMany(args)).toEqual(await other.row.findMany(args))
})

test('an index without sequence numbers is read all the same', async (context) => {
  const settings = { disable_sequence_numbers: true, 'seq_no.index_options': 'doc_values_only' }
  const created = await http('PUT', `/${es.prefix}plain`, { settings })
  if (created.status !== 200) context.skip('this server cannot disable sequence numbers')
  await http('POST', `/${es.prefix}plain/_doc/1?refresh`, rows[1])
  expect(await es.row.withIndex('plain').findMany()).toEqual([rows[1]])
  expect(await es.row.withIndex(['plain', 'row']).findMany({ where: { id: 1 } })).toEqual([
    rows[1],
    rows[1],
  ])
})
