import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const SCHEMA = `model Row {
  id    Int  @id
  text  Text
  batch Int
  big   BigInt
  @@settings({ number_of_shards: 2 })
}`
const es = clientFor(SCHEMA)
const COUNT = 100_000
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at)

beforeAll(
  () =>
    es.row.createMany({
      data: range(0, COUNT).map((id) => ({ id, big: id, text: 'row', batch: id % 15_000 })),
    }),
  180_000,
)

test('100,000 groups all come back', async () => {
  const groups = await es.row.groupBy({ by: ['id'], _count: true })
  expect(groups).toHaveLength(COUNT)
  expect(groups.findIndex(({ id, _count }, at) => id !== at || _count !== 1)).toBe(-1)
})

test('having and an order by an aggregate see the groups of every page', async () => {
  const args = { by: ['batch'], _count: true, skip: 1, take: 2 }
  expect(
    await es.row.groupBy({ ...args, having: { _count: 6 }, orderBy: { _sum: { id: 'desc' } } }),
  ).toEqual([
    { batch: 14_998, _count: 6 },
    { batch: 14_997, _count: 6 },
  ])
  expect(await es.row.groupBy({ ...args, skip: 9999 })).toEqual([
    { batch: 9999, _count: 7 },
    { batch: 10_000, _count: 6 },
  ])
})

test('counts are exact past 10,000', async () => {
  expect(await es.row.aggregate({ _count: true })).toEqual({ _count: COUNT })
})

test('a page past row 10,000 has its hits, highlights, total and facets', async () => {
  const { hits, total, facets } = await es.row.search({
    query: 'row',
    orderBy: { id: 'asc' },
    highlight: { text: true },
    facets: { id: { ranges: [{ from: 10 }], selected: [{ from: 5 }] } },
    page: 1201,
    pageSize: 10,
  })
  expect(hits.map((hit) => hit.item.id)).toEqual(range(12_005, 12_015))
  expect(hits[0].highlight).toEqual({ text: ['<mark>row</mark>'] })
  expect([total, facets.id]).toEqual([COUNT - 5, [{ value: { from: 10 }, count: COUNT - 10 }]])
})

test.each(['id', 'big'])('too many intervals of %s are refused, not cut', async (field) => {
  const error = await failureOf(es.row.search({ facets: { [field]: { interval: 1 } } }))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'facets' } })
})

test('a row that moves to a later group between pages counts once', async () => {
  await using proxy = await startFaultProxy()
  const proxied = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix })
  const move = (batch) => es.row.update({ where: { id: 0 }, data: { batch }, refresh: true })
  const moved = proxy.once(
    ({ body }) => String(body).includes('"after"'),
    async () => void (await move(14_999)),
  )
  const groups = await proxied.row.groupBy({ by: ['batch'], _count: true })
  await moved
  await move(0)
  expect(groups.reduce((sum, { _count }) => sum + _count, 0)).toBe(COUNT)
})
