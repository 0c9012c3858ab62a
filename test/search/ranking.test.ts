import { raw } from 'es-schema/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`
model Shop {
  id      Int       @id
  name    String
  chain   Keyword?
  open    Boolean
  reviews Int?
  since   DateTime? @format("yyyy-MM-dd")
  place   GeoPoint?
}
model Part {
  id Int @id
  @@settings({ number_of_shards: 3 })
}`)

const cafe = (id, chain, open, reviews, since, lat) => ({
  ...{ id, name: 'Corner cafe', chain, open, reviews, since },
  place: lat === null ? null : { lat, lon: 0 },
})

beforeAll(async () => {
  await es.shop.createMany({
    data: [
      cafe(1, 'a', false, null, null, null),
      cafe(2, 'a', false, -5, '2020-01-01', 2),
      cafe(3, 'b', true, 9, '2020-01-21', 0),
      cafe(4, null, false, 99, '2020-01-11', 1),
    ],
  })
  await es.part.createMany({ data: Array.from({ length: 30 }, (_, id) => ({ id })) })
})

/** What the boost multiplies each row's score by, in the order of the ids. */
async function factorsOf(boost, query = 'cafe') {
  const scoresOf = async (args) =>
    (await es.shop.search({ query, orderBy: { id: 'asc' }, ...args })).hits.map((hit) => hit.score)
  const [plain, boosted] = await Promise.all([scoresOf({}), scoresOf({ boost })])
  return boosted.map((score, at) => Number((score / (plain[at] || 1)).toFixed(2)))
}

describe('boost', () => {
  test.each([
    ['a filter', { where: { open: true }, by: 3 }, [1, 1, 3, 1]],
    ['a filter that demotes', { where: { chain: 'a' }, by: 0.5 }, [0.5, 0.5, 1, 1]],
    ['popularity', { field: 'reviews' }, [1, 1, 2, 3]],
    ['weighted popularity', { field: 'reviews', by: 2 }, [1, 1, 3, 5]],
    ['a number', { field: 'reviews', origin: 9, scale: 90 }, [0, 0.9, 1, 0.5]],
    ['a date', { field: 'since', origin: '2020-01-21T10:00Z', scale: '10d' }, [0, 0.25, 1, 0.5]],
    ['a place', { field: 'place', origin: { lat: 0, lon: 0 }, scale: '111km' }, [0, 0.25, 1, 0.5]],
  ])('by %s', async (_, boost, factors) => {
    expect(await factorsOf([boost])).toEqual(factors)
  })

  test('several multiply, also with no text', async () => {
    const boost = [{ where: { open: true }, by: 2 }, { field: 'reviews' }, { where: {}, by: 5 }]
    expect(await factorsOf(boost)).toEqual([5, 5, 20, 15])
    expect(await factorsOf(boost, '')).toEqual([5, 5, 20, 15])
  })

  test('the deepest filter still fits inside the most boosts', async () => {
    const filterOf = (depth) =>
      depth === 0 ? { open: true } : { id: { gt: 0 }, OR: [{ id: { lt: 0 } }, filterOf(depth - 1)] }
    const searchAt = (depth) => {
      const where = filterOf(depth)
      const boost = [{ where, by: 2 }, ...Array(4).fill({ field: 'reviews' })]
      return es.shop.search({ query: 'cafe', where, boost })
    }
    expect((await searchAt(11)).total).toBe(1)
    await expect(searchAt(12)).rejects.toThrow('24 levels')
  })

  test('it orders rows that are only filtered', async () => {
    const { hits } = await es.shop.search({ where: { open: false }, boost: [{ field: 'reviews' }] })
    expect(hits.map((hit) => hit.item.id)).toEqual([4, 1, 2])
  })

  test.each([
    [{ by: 2 }, 'boost[0]'],
    [{ where: { opne: true }, by: 2 }, 'boost[0].where.opne'],
    [{ where: {}, by: 0 }, 'boost[0].by'],
    [{ field: 'name' }, 'boost[0].field'],
    [{ field: 'since', origin: new Date(0), scale: '1 month' }, 'boost[0].scale'],
    [{ field: 'reviews', scale: 1 }, 'boost[0].origin'],
  ])('%j is refused', async (boost, path) => {
    expect(await failureOf(es.shop.search({ boost: [boost] }))).toMatchObject({ meta: { path } })
  })
})

describe('a hit', () => {
  const ranked = { query: 'cafe', boost: [{ field: 'reviews' }] }

  test('maxScore is the highest of all pages, under any order', async () => {
    const { hits, maxScore } = await es.shop.search(ranked)
    expect(maxScore).toBe(hits[0].score)
    for (const args of [{ page: 2 }, { orderBy: { id: 'asc' } }, { orderBy: { _score: 'asc' } }])
      expect((await es.shop.search({ ...ranked, ...args, pageSize: 1 })).maxScore).toBe(maxScore)
  })

  test('has its distance in metres, and only the selected fields', async () => {
    const orderBy = { place: { near: { lat: 0, lon: 0 } } }
    const { hits } = await es.shop.search({ orderBy, select: { id: true } })
    expect(
      hits.map(({ item, distance }) => [item, distance && Math.round(distance / 1000)]),
    ).toEqual([
      [{ id: 3 }, 0],
      [{ id: 4 }, 111],
      [{ id: 2 }, 222],
      [{ id: 1 }, null],
    ])
  })

  test('explains its score when asked', async () => {
    const { hits } = await es.shop.search({ ...ranked, options: { explain: true } })
    expect(hits[0].explanation.value).toBeCloseTo(hits[0].score, 4)
    expect(JSON.stringify(hits[0].explanation)).toContain('name:cafe')
    expect((await es.shop.search(ranked)).hits[0]).not.toHaveProperty('explanation')
  })

  test('distinct keeps the best row of each value, and counts values', async () => {
    const { hits, total, pageInfo } = await es.shop.search({ ...ranked, distinct: ['chain'] })
    expect([hits.map((hit) => hit.item.id), total, pageInfo.nextCursor]).toEqual([
      [4, 3, 1],
      3,
      null,
    ])
    await expect(es.shop.search({ distinct: 'chain', after: 'x' })).rejects.toThrow(
      'by number only',
    )
  })

  test.each(['chain', 'chain open'])(
    'distinct %s follows selected facets and minScore',
    async (names) => {
      const distinct = names.split(' ')
      const facets = { open: { selected: [false] } }
      const all = await es.shop.search({ ...ranked, distinct, facets })
      expect([all.hits.map((hit) => hit.item.id), all.total]).toEqual([[4, 1], 2])
      const best = await es.shop.search({ ...ranked, distinct, facets, minScore: all.maxScore })
      expect([best.hits.map((hit) => hit.item.id), best.total]).toEqual([[4], 1])
    },
  )
})

describe('a failed shard', () => {
  const script = "if (doc['id'].value == 1) throw new IllegalStateException('bad'); return true"
  const where = raw({ script: { script } })

  test.each([
    ['search', { where }],
    ['aggregate', { where, _count: true, options: { allowPartial: true } }],
    ['groupBy', { where, by: ['id'], options: { allowPartial: true } }],
  ])('makes %s throw', async (method, args) => {
    expect(await failureOf(es.part[method](args))).toMatchObject({
      code: 'PARTIAL_RESULT',
      meta: { failedShards: 1 },
    })
  })

  test('sets partial on a search that allows it', async () => {
    const { total, partial } = await es.part.search({ where, options: { allowPartial: true } })
    expect(partial).toBe(true)
    expect(total).toBeGreaterThan(0)
    expect(total).toBeLessThan(29)
  })
})
