import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { collect, idsOf, requestsOf } from './rows.js'

const es = clientFor('model Row { id Int @id  half Int  @@settings({ number_of_shards: 2 }) }')
const ROWS = 10_030
const range = (from, length) => Array.from({ length }, (_, at) => from + at)

beforeAll(async () => {
  await es.row.createMany({
    data: range(0, ROWS).map((id) => ({ id, half: id >> 1 })),
    refresh: true,
  })
})

test('count, total, findMany and stream all pass 10,000 rows', async () => {
  expect(await es.row.count()).toBe(ROWS)
  expect(await es.row.count({ where: { id: { lte: 10_000 } } })).toBe(10_001)
  expect((await es.row.paginate()).total).toBe(ROWS)
  expect(idsOf(await es.row.findMany())).toEqual(range(0, ROWS))
  expect(idsOf(await collect(es.row.stream())).sort((a, b) => a - b)).toEqual(range(0, ROWS))
})

test('skip and page reach past the window', async () => {
  expect(idsOf(await es.row.findMany({ skip: 9995, take: 10 }))).toEqual(range(9995, 10))
  expect(idsOf(await es.row.findMany({ skip: 10_020, take: -20 }))).toEqual(range(0, 10))
  const { items, pageInfo } = await es.row.paginate({ page: 501 })
  expect(idsOf(items)).toEqual(range(10_000, 20))
  expect(idsOf((await es.row.paginate({ after: pageInfo.nextCursor })).items)).toEqual(
    range(10_020, 10),
  )
})

test('distinct counts and pages exactly past the window', async () => {
  const { items, total } = await es.row.paginate({ distinct: ['id', 'half'], page: 502 })
  expect([total, idsOf(items)]).toEqual([ROWS, range(10_020, 10)])
  expect(await es.row.findMany({ distinct: 'half' })).toHaveLength(ROWS / 2)
})

test('exists says whether any row matches', async () => {
  expect(await es.row.exists({ where: { id: ROWS - 1 } })).toBe(true)
  expect(await es.row.exists({ where: { id: ROWS } })).toBe(false)
})

test.each([
  ['findUnique', { where: { id: 1 } }],
  ['findFirst', { where: { half: 1 } }],
  [
    'findMany',
    { where: { half: { lt: 2000 } }, options: { preference: 'a', requestCache: false } },
  ],
  ['count', { options: { searchType: 'dfs_query_then_fetch' } }],
  ['exists', {}],
  ['paginate', { page: 3, orderBy: { half: 'desc' } }],
])('%s sends just the request that inspect shows', async (method, args) => {
  const sent = await requestsOf(es, () => es.row[method](args))
  const requests = sent.map(({ method, path, query, body }) => ({
    method,
    path,
    query,
    body: JSON.parse(body),
  }))
  expect(requests).toEqual([es.row.inspect(method, args)])
})

test('options narrow a read to shards, or cut it short', async () => {
  const options = { routing: 'a' }
  const onShard = await es.row.count({ options })
  expect(onShard).toBeGreaterThan(4000)
  expect(onShard).toBeLessThan(6000)
  expect(await collect(es.row.stream({ options }))).toHaveLength(onShard)
  expect(await es.row.findMany({ options: { terminateAfter: 3 } })).toHaveLength(6)
})
