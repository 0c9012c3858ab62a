import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { propertyRuns } from '../support/property-runs.js'
import {
  compare,
  directions,
  filters,
  INTERVALS,
  SALES,
  SALES_SCHEMA,
  unique,
  valuesAt,
} from './sales.js'

const es = clientFor(SALES_SCHEMA)
beforeAll(() => es.sale.createMany({ data: SALES }))

const same = (a) => (b) => compare(a, b) === 0
const countOf = (rows, field, has) => rows.filter((row) => valuesAt(row, field).some(has)).length
const allValues = (field) => unique(SALES.flatMap((row) => valuesAt(row, field))).sort(compare)

const termFacets = fc
  .constantFrom(
    'city',
    'size',
    'paid',
    'price',
    'big',
    'at',
    'tags',
    'codes',
    'buyer.age',
    'lines.sku',
  )
  .chain((field) =>
    fc.tuple(fc.constant(field), fc.constantFrom(undefined, 2), fc.subarray(allValues(field))),
  )
  .map(([field, take, selected]) => ({
    field,
    args: { take, selected },
    picks: selected.length > 0 && ((value) => selected.some(same(value))),
    countsIn: (rows) =>
      allValues(field)
        .map((value) => ({ value, count: countOf(rows, field, same(value)) }))
        .sort((a, b) => b.count - a.count)
        .filter(
          ({ value, count }, place) =>
            (count > 0 && place < (take ?? 10)) || selected.some(same(value)),
        ),
  }))

const within =
  ({ from, to }) =>
  (value) =>
    (from === undefined || value >= from) && (to === undefined || value < to)
const rangeFacets = fc.constantFrom('units', 'big', 'at', 'lines.count').chain((field) => {
  const end = fc.constantFrom(...allValues(field))
  const range = fc.record({ from: end, to: end }, { requiredKeys: [], noNullPrototype: true })
  return fc
    .tuple(fc.array(range, { minLength: 1, maxLength: 3 }), fc.array(range, { maxLength: 2 }))
    .map(([ranges, selected]) => ({
      field,
      args: { ranges, selected },
      picks: selected.length > 0 && ((value) => selected.some((each) => within(each)(value))),
      countsIn: (rows) =>
        ranges.map((value) => ({ value, count: countOf(rows, field, within(value)) })),
    }))
})

const intervalFacets = fc.constantFrom(...INTERVALS).map(({ field, startOf, ...args }) => ({
  field,
  args,
  countsIn: (rows) =>
    unique(allValues(field).map(startOf))
      .map((value) => ({
        value,
        count: countOf(rows, field, (each) => same(value)(startOf(each))),
      }))
      .filter(({ count }) => count > 0),
}))

const facetLists = fc.uniqueArray(fc.oneof(termFacets, rangeFacets, intervalFacets), {
  minLength: 1,
  maxLength: 4,
  selector: ({ field }) => field,
})

test('facets agree with plain JavaScript, each narrowed by the selections of the others', async () => {
  await fc.assert(
    fc.asyncProperty(filters, facetLists, async ({ where, keeps }, facets) => {
      const passes = (row, some) =>
        some.every(({ field, picks }) => !picks || valuesAt(row, field).some(picks))
      // Each row keeps only the lines that pass all the ticks on lines.
      const pickedBy = (some) => {
        const onLines = some.filter(({ field }) => field.startsWith('lines.'))
        const narrowed = (row) => row.lines.filter((line) => passes({ lines: [line] }, onLines))
        return SALES.filter(keeps)
          .map((row) => ({ ...row, lines: narrowed(row) }))
          .filter((row) => passes(row, some))
      }
      const result = await es.sale.search({
        where,
        facets: Object.fromEntries(facets.map(({ field, args }) => [field, args])),
        pageSize: SALES.length,
      })
      const ids = pickedBy(facets).map(({ id }) => id)
      expect(result.hits.map((hit) => hit.item)).toEqual(SALES.filter(({ id }) => ids.includes(id)))
      expect(result.total).toBe(ids.length)
      for (const facet of facets) {
        const rows = pickedBy(facets.filter((other) => other !== facet))
        expect(result.facets[facet.field]).toEqual(facet.countsIn(rows))
      }
    }),
    propertyRuns(120),
  )
})

const orders = fc.uniqueArray(
  fc.tuple(fc.constantFrom('_score', 'city', 'size', 'paid', 'units', 'price', 'at'), directions),
  { maxLength: 2, selector: ([field]) => field },
)

test('every way of paging visits each hit once, in order', async () => {
  await fc.assert(
    fc.asyncProperty(orders, fc.integer({ min: 12, max: 30 }), async (order, pageSize) => {
      const search = (paging) =>
        es.sale.search({
          query: 'red',
          facets: { tags: { selected: ['a', 'b'] } },
          orderBy: order.map(([field, direction]) => ({ [field]: direction })),
          pageSize,
          ...paging,
        })
      const { hits: all, maxScore } = await search({ pageSize: SALES.length })
      const valueOf = (hit, field) => (field === '_score' ? hit.score : hit.item[field])
      const terms = [...(order.length > 0 ? order : [['_score', { sort: 'desc' }]]), ['id']]
      const wanted = SALES.filter(
        ({ note, tags }) => note !== 'tea' && tags.some((tag) => tag !== 'c'),
      )
      expect(all.map((hit) => hit.item.id).sort((a, b) => a - b)).toEqual(
        wanted.map(({ id }) => id),
      )
      expect(all).toEqual(
        all.toSorted((a, b) =>
          terms.reduce(
            (found, [field, direction]) =>
              found || compare(valueOf(a, field), valueOf(b, field), direction),
            0,
          ),
        ),
      )

      async function walk(first, next) {
        const pages = [first]
        for (let args; (args = next(pages.at(-1).pageInfo));) pages.push(await search(args))
        for (const page of pages) expect(page).toMatchObject({ total: all.length, maxScore })
        return pages
      }
      const first = await search({})
      const numbered = await walk(
        first,
        ({ hasNextPage, page }) => hasNextPage && { page: page + 1 },
      )
      const forwards = await walk(first, ({ nextCursor }) => nextCursor && { after: nextCursor })
      const backwards = await walk(
        forwards.at(-1),
        ({ previousCursor }) => previousCursor && { before: previousCursor },
      )
      for (const pages of [numbered, forwards, backwards.reverse()])
        expect(pages.flatMap((page) => page.hits)).toEqual(all)
    }),
    propertyRuns(20),
  )
})

test('a filter inside AND gives the same buckets as the flat one', async () => {
  const facetsOf = async (where) => (await es.sale.search({ where, facets: { size: true } })).facets
  const count = SALES.filter((row) => row.paid && row.size === 'LARGE').length
  expect(await facetsOf({ AND: [{ paid: true }, { size: 'LARGE' }] })).toEqual({
    size: [{ value: 'LARGE', count }],
  })
  expect(await facetsOf({ paid: true, size: 'LARGE' })).toEqual({
    size: [{ value: 'LARGE', count }],
  })
})

test('a search with facets and highlights is the one request that inspect shows', async () => {
  const args = {
    query: 'red',
    highlight: { note: true },
    facets: { tags: { selected: ['a'] }, city: true },
  }
  await es.sale.count()
  const paths = []
  es.$on('request', ({ path }) => paths.push(path))
  await es.sale.search(args)
  expect(paths).toEqual([es.sale.inspect('search', args).path])
})
