import { expect, test } from 'vitest'
import { offlineModel } from '../../../../../test/support/offline-model.js'

const post = offlineModel()
const compositeOf = (args) => post.body('groupBy', args).aggs.inner.composite
const nullsLast = { missing_bucket: true, missing_order: 'last' }

test('aggregate fetches no hit, and counts rows only when asked', () => {
  expect(post.body('aggregate', { _sum: { views: true }, _max: { postedAt: true } })).toEqual({
    query: { match_all: {} },
    size: 0,
    track_total_hits: false,
    aggs: { a0: { stats: { field: 'views', missing: 0 } }, a1: { max: { field: 'postedAt' } } },
  })
  expect(post.body('aggregate', { _count: true }).track_total_hits).toBe(true)
})

test('the least text is found by sorting', () => {
  const { aggs } = post.body('aggregate', { _min: { title: true } })
  expect(aggs.a0.aggs.inner.top_hits.sort).toEqual([{ 'title.keyword': 'asc' }])
})

test('a metric of a list of objects steps into the list', () => {
  expect(post.body('aggregate', { _avg: { 'comments.stars': true } }).aggs.a0).toEqual({
    nested: { path: 'comments' },
    aggs: { inner: { avg: { field: 'comments.stars' } } },
  })
})

test('the server orders groups by their keys, and gives only as many as are needed', () => {
  expect(
    compositeOf({ by: ['status', 'tenant'], orderBy: { tenant: 'desc' }, skip: 2, take: 3 }),
  ).toEqual({
    size: 5,
    sources: [
      { k1: { terms: { field: 'tenant_id', order: 'desc', ...nullsLast } } },
      { k0: { terms: { field: 'status', order: 'asc', ...nullsLast } } },
    ],
  })
})

test.each([{ having: { _count: { gt: 1 } } }, { orderBy: { _count: 'desc' } }])(
  '%j needs all groups',
  (args) => {
    expect(compositeOf({ by: 'status', take: 3, ...args }).size).toBe(10_000)
  },
)

test('a metric that the result, having and orderBy all name is computed once', () => {
  const args = {
    _avg: { views: true },
    having: { views: { _avg: { gt: 1 } } },
    orderBy: { _avg: { views: 'asc' } },
  }
  expect(post.body('groupBy', { by: 'status', ...args }).aggs.inner.aggs).toEqual({
    a0: { avg: { field: 'views', missing: 0 } },
  })
})

test('dates are grouped by the calendar of a time zone', () => {
  const [{ k0 }] = compositeOf({
    by: { field: 'postedAt', interval: 'month', timeZone: '+02:00' },
  }).sources
  expect(k0.date_histogram).toMatchObject({ calendar_interval: 'month', time_zone: '+02:00' })
})

test.each([
  ['aggregate', { _sum: { title: true } }, '_sum.title'],
  ['aggregate', { _percentiles: { views: [101] } }, '_percentiles.views[0]'],
  ['groupBy', { by: [] }, 'by'],
  ['groupBy', { by: ['status', 'status'] }, 'by[1]'],
  ['groupBy', { by: 'status', having: { views: 1 } }, 'having.views'],
  ['groupBy', { by: 'status', orderBy: { views: 'asc' } }, 'orderBy.views'],
])('%s refuses %j', (method, args, path) => {
  expect(post.refusedAt(method, args)).toBe(path)
})
