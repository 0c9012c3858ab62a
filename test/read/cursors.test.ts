import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { idsOf } from './rows.js'

const SCHEMA = 'model Row { id Keyword @id  n Int?  text Keyword? }'
const es = clientFor(SCHEMA)
const data = [1, 2, null, null].map((n, at) => ({ id: 'abcd'[at], n }))
const orderBy = { n: 'asc' }
const after = async (pageSize) => (await es.row.paginate({ orderBy, pageSize })).pageInfo.nextCursor

beforeAll(() => es.row.createMany({ data }))

test('pageInfo describes the page', async () => {
  const first = await es.row.paginate({ pageSize: 3, after: null })
  expect(first.pageInfo).toEqual({
    page: 1,
    pageSize: 3,
    pageCount: 2,
    hasNextPage: true,
    hasPreviousPage: false,
    nextCursor: expect.stringMatching(/^[\w-]+$/),
    previousCursor: null,
  })
  const last = await es.row.paginate({ pageSize: 3, after: first.pageInfo.nextCursor })
  expect(last.pageInfo).toMatchObject({
    page: null,
    hasNextPage: false,
    hasPreviousPage: true,
    nextCursor: null,
  })
})

test('from beyond the end, the previous page is the last one', async () => {
  const { items, pageInfo } = await es.row.paginate({ page: 9, pageSize: 2 })
  expect(items).toEqual([])
  const previous = await es.row.paginate({ pageSize: 2, before: pageInfo.previousCursor })
  expect([idsOf(previous.items), previous.pageInfo.hasNextPage]).toEqual([['c', 'd'], false])
})

test('a cursor of format 1 stays readable', async () => {
  const released = 'WzEsIkk5X2M5MjV0IixbIkluZmluaXR5IiwiYyJdLCI0dkNKSHpQNyJd'
  expect(idsOf((await es.row.paginate({ orderBy, after: released })).items)).toEqual(['d'])
})

test('a cursor outlives the index, the stored name and the kind of number', async () => {
  const rebuilt = clientFor(SCHEMA.replace('n Int?', 'n Float? @map("number")'))
  await rebuilt.row.createMany({ data })
  for (const [size, rest] of [
    [1, ['b', 'c', 'd']],
    [3, ['d']],
  ])
    expect(
      idsOf((await rebuilt.row.paginate({ orderBy, after: await after(size) })).items),
    ).toEqual(rest)
})

test('under withIndex, a cursor outlives the number of the index', async () => {
  const { row } = es
  const name = `${es.prefix}archive`
  await row.withIndex('archive').createMany({ data, refresh: true })
  const { pageInfo } = await row.withIndex('archive').paginate({ page: 2, pageSize: 1 })
  await http('PUT', `/${name}_v1/_block/write`)
  await http('POST', `/${name}_v1/_clone/${name}_v2`)
  const actions = [
    { remove_index: { index: `${name}_v1` } },
    { add: { index: `${name}_v2`, alias: name } },
  ]
  expect((await http('POST', '/_aliases', { actions })).status).toBe(200)
  const page = async (args) => idsOf((await row.withIndex('archive').paginate(args)).items)
  expect(await page({ after: pageInfo.nextCursor })).toEqual(['c', 'd'])
  expect(await page({ before: pageInfo.previousCursor })).toEqual(['a'])
})

test('any damage to a cursor is noticed', async () => {
  const cursor = await after(1)
  const changed = [...cursor].map(
    (letter, at) => cursor.slice(0, at) + (letter === 'A' ? 'B' : 'A') + cursor.slice(at + 1),
  )
  for (const damaged of [...changed, cursor.slice(0, -1), `${cursor}A`, '', 'e30', 7])
    expect(await failureOf(es.row.paginate({ orderBy, after: damaged }))).toMatchObject({
      code: 'VALIDATION',
      meta: { path: 'after' },
    })
})

test('a cursor of another order, or of a later release, is refused', async () => {
  const cursor = await after(1)
  for (const other of [
    { n: 'desc' },
    { text: 'asc' },
    { n: { sort: 'asc', nulls: 'first' } },
    undefined,
  ])
    expect(
      (await failureOf(es.row.paginate({ orderBy: other, before: cursor }))).message,
    ).toContain('another order')
  const later = Buffer.from('[3,{}]').toString('base64url')
  expect((await failureOf(es.row.paginate({ after: later }))).message).toContain('later release')
})

test('rows that lack their stored id give a warning', async () => {
  expect(es.warnings).toEqual([])
  await http('PUT', `/${es.prefix}row/_doc/bare?refresh=true`, { n: 7 })
  expect(idsOf((await es.row.paginate({ where: { n: 7 } })).items)).toEqual(['bare'])
  expect(es.warnings).toEqual([expect.stringContaining('do not store their id')])
})
