import { expect, test } from 'vitest'
import { offlineModel, POST } from '../../../../../test/support/offline-model.js'

const post = offlineModel()
const ascending = { order: 'asc', missing: '_last' }
const descending = { order: 'desc', missing: '_last' }

test('findUnique is a real-time get', () => {
  expect(post.request('findUnique', { where: { id: '..' } })).toEqual({
    method: 'POST',
    path: '/post/_mget',
    query: {},
    body: { docs: [{ _id: '..' }] },
  })
})

test('findUnique also fetches the fields that its conditions compare', () => {
  const { docs } = post.body('findUnique', {
    where: { id: 'a', tenant: 'b' },
    select: { views: true },
  })
  expect(docs[0]._source.includes).toEqual(['views', 'tenant_id'])
})

test('findUnique on several indexes searches, for enough hits to notice a repeated id', () => {
  const many = offlineModel(POST, {
    index: 'post-*',
    view: { readAddress: 'post-*', fences: [], filters: [] },
    isSingleIndex: false,
    isOwnIndex: false,
  })
  expect(many.request('findUnique', { where: { id: 'a' } })).toMatchObject({
    path: '/post-*/_search',
    body: { query: { bool: { filter: [{ term: { _id: 'a' } }] } }, size: 2 },
  })
})

test('findMany sorts as asked, and then by the id', () => {
  expect(
    post.body('findMany', { orderBy: { views: 'desc' }, skip: 5, take: 10, omit: { body: true } }),
  ).toEqual({
    query: { match_all: {} },
    sort: [{ views: { order: 'desc', missing: 0 } }, { id: ascending }],
    from: 5,
    size: 10,
    track_total_hits: false,
    _source: { excludes: ['body'] },
  })
})

test('a negative take reverses the order', () => {
  expect(post.body('findMany', { take: -3 })).toMatchObject({
    sort: [{ id: { order: 'desc', missing: '_first' } }],
    size: 3,
  })
})

test('a full-text filter orders by relevance', () => {
  expect(post.body('findFirst', { where: { body: { match: 'a' } } })).toMatchObject({
    sort: [{ _score: 'desc' }, { id: ascending }],
    size: 1,
  })
})

test('only a read that can pass the result window takes a fingerprint', () => {
  expect(post.body('findMany', { take: 10_000 }).aggs).toBeUndefined()
  expect(post.body('findMany')).toMatchObject({ size: 10_000, aggs: { fingerprint: {} } })
})

test('rows beyond the result window are passed over without their fields', () => {
  expect(post.body('findMany', { skip: 20_000, take: 1 })).toMatchObject({
    size: 10_000,
    _source: false,
  })
})

test('one distinct field collapses', () => {
  expect(post.body('findMany', { distinct: 'title', take: 5 }).collapse).toEqual({
    field: 'title.keyword',
  })
})

test('paginate counts all rows', () => {
  expect(post.body('paginate', { page: 3, pageSize: 5 })).toMatchObject({
    from: 10,
    size: 5,
    track_total_hits: true,
  })
})

test('count fetches no hit, and exists stops at the first', () => {
  const body = { query: { match_all: {} }, size: 0, track_total_hits: true }
  expect(post.body('count')).toEqual(body)
  expect(post.body('exists')).toEqual({ ...body, terminate_after: 1 })
})

test('stream takes rows as they lie unless it has an order', () => {
  expect(post.body('stream', { batchSize: 50 })).toMatchObject({ sort: ['_doc'], size: 50 })
  expect(post.body('stream', { orderBy: { id: 'desc' } }).sort).toEqual([
    { id: descending },
    '_doc',
  ])
})

test('options become parameters', () => {
  const options = { routing: ['a', 'b'], requestCache: false }
  expect(post.request('count', { options }).query).toEqual({ routing: 'a,b', request_cache: false })
})

test.each([
  ['findUnique', { where: { title: 'a' } }, 'where.id'],
  ['findMany', { orderBy: { body: 'asc' } }, 'orderBy.body'],
  ['findMany', { select: { id: true }, omit: { body: true } }, 'omit'],
  ['findMany', { limit: 1 }, 'limit'],
  ['paginate', { after: 'nonsense' }, 'after'],
])('%s refuses %j', (method, args, path) => {
  expect(post.refusedAt(method, args)).toBe(path)
})
