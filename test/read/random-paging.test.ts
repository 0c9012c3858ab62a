import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor } from '../support/client.js'
import { distinctBy, matches, sorted } from './evaluate.js'
import {
  filters,
  orderByOf,
  orders,
  randomThings,
  sortablePaths,
  THING,
  THING_SCHEMA,
} from './random-things.js'
import { collect, idsOf, walkByCursor } from './rows.js'

const SEED = Number(process.env.SEED ?? 1)
const things = randomThings(45, SEED)
const select = { id: true }
const wheres = fc.oneof(fc.constant({}), filters(THING, 0))
const sizes = fc.integer({ min: 5, max: 11 })

const check = (numRuns, ...property) =>
  fc.assert(fc.asyncProperty(...property), {
    numRuns,
    seed: SEED,
    unbiased: true,
    endOnFailure: true,
  })
const expectedRows = (where, order) =>
  sorted(
    things.filter((thing) => matches(THING, thing, where)),
    order,
  )

// A window of 16 rows sends most of these reads through a point in time.
describe.each([10_000, 16])('with a window of %i rows', (window) => {
  const es = clientFor(
    THING_SCHEMA.replace('number_of_shards: 3', `$&, max_result_window: ${window}`),
  )
  beforeAll(() => es.thing.createMany({ data: things }))

  test('cursors visit each row once, forwards and backwards', () =>
    check(20, wheres, orders, sizes, async (where, order, size) => {
      const expected = idsOf(expectedRows(where, order))
      const pageSize = window === 16 ? size * 2 : size
      const walks = await walkByCursor(es.thing, {
        where,
        orderBy: orderByOf(order),
        pageSize,
        select,
      })
      for (const pages of [walks.forwards, walks.backwards]) {
        expect(pages.flatMap(({ items }) => idsOf(items))).toEqual(expected)
        expect(pages).toHaveLength(Math.max(1, Math.ceil(expected.length / pageSize)))
        for (const { total } of pages) expect(total).toBe(expected.length)
      }
    }))

  test('numbered pages visit each row once, with distinct too', () =>
    check(
      15,
      wheres,
      orders,
      sizes,
      fc.array(sortablePaths, { maxLength: 2 }),
      async (where, order, pageSize, distinct) => {
        const expected = idsOf(distinctBy(expectedRows(where, order), distinct))
        const pageCount = Math.ceil(expected.length / pageSize)
        for (let page = 1; page <= pageCount + 1; page++) {
          const args = { where, orderBy: orderByOf(order), distinct, page, pageSize, select }
          const { items, total, pageInfo } = await es.thing.paginate(args)
          expect(idsOf(items)).toEqual(expected.slice((page - 1) * pageSize, page * pageSize))
          expect({ total, ...pageInfo }).toMatchObject({
            total: expected.length,
            page,
            pageCount,
            hasNextPage: page < pageCount,
            hasPreviousPage: page > 1,
          })
        }
      },
    ))

  test('stream gives each row once, in order', () =>
    check(15, wheres, orders, sizes, async (where, order, batchSize) => {
      const rows = await collect(
        es.thing.stream({ where, orderBy: orderByOf(order), batchSize, select }),
      )
      const ids = order.length > 0 ? idsOf(rows) : idsOf(rows).sort()
      expect(ids).toEqual(idsOf(expectedRows(where, order)))
    }))

  const slices = fc.record(
    {
      cursor: fc.constantFrom(...things).map(({ id }) => ({ id })),
      skip: fc.oneof(fc.nat(1), fc.nat(25)),
      take: fc.integer({ min: -25, max: 25 }),
      distinct: fc.array(sortablePaths, { maxLength: 2 }),
    },
    { requiredKeys: [] },
  )

  test('findMany follows cursor, skip, take and distinct', () =>
    check(100, wheres, orders, slices, async (where, order, slice) => {
      const { cursor, skip = 0, take = Infinity, distinct = [] } = slice
      const directed = (rows) => (take < 0 ? rows.toReversed() : rows)
      const all = directed(sorted(things, order))
      const ahead = all.slice(cursor ? idsOf(all).indexOf(cursor.id) : 0)
      const kept = distinctBy(
        ahead.filter((thing) => matches(THING, thing, where)),
        distinct,
      )
      const found = await es.thing.findMany({ where, orderBy: orderByOf(order), select, ...slice })
      expect(idsOf(found)).toEqual(idsOf(directed(kept.slice(skip, skip + Math.abs(take)))))
    }))
})
