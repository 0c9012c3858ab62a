import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { collect, idsOf } from './rows.js'

const SCHEMA =
  'model Row { id Int @id  n Int  text Text?  @@settings({ number_of_shards: 2, max_result_window: 10 }) }'
const proxy = await startFaultProxy()
const es = clientFor(SCHEMA, { url: proxy.url })
const ALL = Array.from({ length: 25 }, (_, id) => id)
const data = ALL.map((id) => ({ id, n: id }))
const LATER_SEARCH = ({ path, body }) => path === '/_search' && body.includes('search_after')

const sortedIds = (rows) => idsOf(rows).sort((a, b) => a - b)

async function openContexts() {
  const { body } = await http('GET', `/${es.prefix}row/_stats/search`)
  return body._all.total.search.open_contexts
}

/** A client with an index of its own, and a real rebuild of that index. */
async function rebuildable() {
  const prefix = newPrefix()
  const client = clientFor(SCHEMA, { prefix, url: proxy.url })
  await client.row.createMany({ data })
  async function rebuild() {
    await clientFor(SCHEMA.replace('Text?', 'Text? @analyzer(english)'), { prefix }).$connect()
    expect((await http('HEAD', `/${prefix}row_v1`)).status).toBe(404)
  }
  return { row: client.row, rebuild }
}

beforeAll(() => es.row.createMany({ data }))
beforeEach(() => void (proxy.rule = undefined))
afterAll(() => proxy.close())

test('25 rows in batches of 10 are 25 rows, and no point in time stays open', async () => {
  expect(sortedIds(await collect(es.row.stream({ batchSize: 10 })))).toEqual(ALL)
  await expect.poll(openContexts).toBe(0)
})

test('break, an error, an abort and $disconnect each close the point in time', async () => {
  const controller = new AbortController()
  const endings = [
    (rows) => rows.return(),
    (rows) => failureOf(rows.throw(new Error('mine'))),
    async (rows) => {
      controller.abort('enough')
      expect(await failureOf(rows.next())).toBe('enough')
    },
    () => es.$disconnect(),
  ]
  for (const [at, end] of endings.entries()) {
    const rows = es.row.stream({ batchSize: 5, signal: at === 2 ? controller.signal : undefined })
    await rows.next()
    expect(await openContexts()).toBeGreaterThan(0)
    await end(rows)
    await expect.poll(openContexts).toBe(0)
  }
})

test('a failure of the server ends the stream, and closes the point in time', async () => {
  void proxy.once(LATER_SEARCH, { answer: { status: 500, body: { error: { reason: 'broken' } } } })
  expect(await failureOf(collect(es.row.stream({ batchSize: 5 })))).toMatchObject({
    code: 'SERVER',
    meta: { method: 'stream' },
  })
  await expect.poll(openContexts).toBe(0)
})

test('a lost answer is asked for again, and no batch is skipped', async () => {
  const dropped = proxy.once(LATER_SEARCH, { drop: 'after' })
  expect(sortedIds(await collect(es.row.stream({ batchSize: 5 })))).toEqual(ALL)
  await dropped
})

test('writes made meanwhile do not show', async () => {
  const { row } = await rebuildable()
  const rows = row.stream({ batchSize: 5, orderBy: { n: 'asc' } })
  const { value: first } = await rows.next()
  await row.delete({ where: { id: 24 }, refresh: true })
  await row.create({ data: { id: 25, n: 25 }, refresh: true })
  expect([first, ...(await collect(rows))]).toMatchObject(data)
})

test('streams carry on across a rebuild, giving no row twice, even one that moved', async () => {
  const { row, rebuild } = await rebuildable()
  const streams = [
    row.stream({ batchSize: 4 }),
    row.stream({ batchSize: 4, orderBy: { n: 'asc' } }),
  ]
  const firsts = await Promise.all(streams.map(async (rows) => (await rows.next()).value))
  await row.update({ where: { id: 0 }, data: { n: 99 } })
  await rebuild()
  expect(sortedIds([firsts[0], ...(await collect(streams[0]))])).toEqual(ALL)
  expect(idsOf([firsts[1], ...(await collect(streams[1]))])).toEqual(ALL)
})

test('a long findMany carries on across a rebuild', async () => {
  const { row, rebuild } = await rebuildable()
  const held = proxy.once(LATER_SEARCH, rebuild)
  expect(idsOf(await row.findMany())).toEqual(ALL)
  await held
})

test('a stream throws once its index is gone for good', async () => {
  const prefix = newPrefix()
  const { row } = clientFor(SCHEMA, { prefix })
  await row.createMany({ data })
  const rows = row.stream({ batchSize: 4 })
  await rows.next()
  await http('DELETE', `/${prefix}row_v1`)
  expect((await failureOf(collect(rows))).code).toBe('INDEX_MISSING')
})
