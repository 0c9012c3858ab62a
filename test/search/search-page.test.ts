import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`
enum Kind {
  TOWN_HALL @map("hall")
  MUSEUM
}
normalizer plain {
  filter = [lowercase, asciifolding]
}
model Place {
  id     Int       @id
  city   String?
  names  Keyword[]
  code   Keyword?  @normalizer(plain)
  kind   Kind      @default(MUSEUM)
  serial BigInt?
  fee    Decimal?  @scale(2)
  day    DateTime? @format("yyyy-MM-dd")
  month  DateTime? @format("strict_year_month")
  at     DateTime?
  nanos  DateTime? @mapping({ type: "date_nanos" })
  @@settings({ number_of_shards: 2 })
}`)

const LONG = 'Aeaeaoaoaoaoaoaoaoaoaoaoaoaoaoaoaoaoaoao'
const CITIES = [
  ...['Zürich', 'Łódź', 'apt', 'Évry', 'Le Mans', 'Straße 1', 'E\u0301cija', 'Αθήνα', '東京都'],
  ...['a.b (c)*', 'Lodi', 'Lodi', `${LONG}x`, `${LONG}y`, null],
]
const FIRST = '2024-03-01T00:00:00.000Z'
const MORE = [
  { serial: 2n ** 63n - 2n, fee: '92233720368547758.01', code: 'Café', names: ['b', 'Z'] },
  { serial: 2n ** 53n + 1n, fee: '0.10', kind: 'TOWN_HALL', names: ['É'] },
  { day: FIRST, month: FIRST, at: FIRST, nanos: FIRST },
  { nanos: '2024-03-03T00:00:00Z' },
]
beforeAll(() =>
  es.place.createMany({ data: CITIES.map((city, id) => ({ id, city, ...MORE[id] })) }),
)

const facetOf = async (field, facet, args) =>
  (await es.place.search({ ...args, facets: { [field]: facet }, pageSize: 0 })).facets[field]

describe('a ticked value stays in its facet', () => {
  test('beyond `take`, and with no rows', async () => {
    expect(await facetOf('city', { take: 1, selected: ['Oslo', 'Évry', 'Évry'] })).toEqual([
      { value: 'Lodi', count: 2 },
      { value: 'Évry', count: 1 },
      { value: 'Oslo', count: 0 },
    ])
  })

  test('and counts no row outside where', async () => {
    const args = { where: { id: 0 } }
    expect(await facetOf('city', { selected: ['Lodi'] }, args)).toEqual([
      { value: 'Zürich', count: 1 },
      { value: 'Lodi', count: 0 },
    ])
  })

  test('once, however it is written', async () => {
    expect(await facetOf('code', { selected: ['CAFÉ'] })).toEqual([{ value: 'cafe', count: 1 }])
    expect(await facetOf('at', { selected: ['2024-03-01'] })).toEqual([
      { value: new Date(FIRST), count: 1 },
    ])
    expect(await facetOf('fee', { selected: [0.1, 2] }, { where: { id: 1 } })).toEqual([
      { value: '0.10', count: 1 },
      { value: '2.00', count: 0 },
    ])
  })
})

describe('stats', () => {
  const stats = { stats: true }

  test('are exact, and null without values', async () => {
    const facets = { serial: stats, fee: stats, day: stats, id: stats }
    const result = await es.place.search({ where: { id: { lt: 2 } }, facets })
    expect(result.facets).toEqual({})
    expect(result.facetStats).toEqual({
      serial: { min: 2n ** 53n + 1n, max: 2n ** 63n - 2n },
      fee: { min: '0.10', max: '92233720368547758.01' },
      day: { min: null, max: null },
      id: { min: 0, max: 1 },
    })
  })

  test('a slider includes its ends, and narrows all but itself', async () => {
    const { total, facets, facetStats } = await es.place.search({
      facets: { id: { ...stats, interval: 10, selected: { min: 1, max: 3 } }, serial: stats },
    })
    expect(total).toBe(3)
    expect(facetStats.id).toEqual({ min: 0, max: 14 })
    expect(facets.id.map(({ count }) => count)).toEqual([10, 5])
    expect(facetStats.serial.max).toBe(2n ** 53n + 1n)
  })
})

describe("a search in a facet's values", () => {
  const valuesOf = async (field, facet) => (await facetOf(field, facet)).map(({ value }) => value)

  test.each([
    ['LOD', ['Lodi', 'Łódź']],
    ['łÓdz', ['Łódź']],
    ['zur', ['Zürich']],
    ['eci', ['E\u0301cija']],
    [' man', ['Le Mans']],
    ['le m', ['Le Mans']],
    ['ans', []],
    ['stras', ['Straße 1']],
    ['strasse 1', ['Straße 1']],
    ['ΑΘΗ', ['Αθήνα']],
    ['京', ['東京都']],
    ['a.b (c)*', ['a.b (c)*']],
    ['.*', []],
    ['\\d "<1-9>" @~#&[', []],
    [`${LONG}y`, [`${LONG}y`]],
    ['😀'.repeat(600), []],
    ['a ß'.repeat(200), []],
  ])('finds the start of a word, whatever its case and accents (%#)', async (search, values) => {
    expect(await valuesOf('city', { search })).toEqual(values)
  })

  test('narrows no hits, and keeps what is ticked', async () => {
    expect((await es.place.search({ facets: { city: { search: 'zu' } } })).total).toBe(
      CITIES.length,
    )
    expect(await valuesOf('city', { search: 'zu', selected: ['apt'] })).toEqual(['Zürich', 'apt'])
  })

  test("goes by an enum's names", async () => {
    expect(await valuesOf('kind', { search: 'town' })).toEqual(['TOWN_HALL'])
    expect(await valuesOf('kind', { search: 'x' })).toEqual([])
  })
})

test.each([{}, { query: 'lodi' }, { distinct: 'kind' }, { page: 3 }])(
  'pageSize 0 gives the total and the facets alone (%j)',
  async (args) => {
    const facets = { city: true }
    const full = await es.place.search({ ...args, facets })
    expect(await es.place.search({ ...args, facets, pageSize: 0 })).toMatchObject({
      hits: [],
      total: full.total,
      facets: full.facets,
      pageInfo: { pageCount: 0, hasNextPage: false, hasPreviousPage: false, nextCursor: null },
    })
  },
)

describe('an insensitive order', () => {
  const where = { id: { in: [0, 1, 2, 3, 4, 6, 10, 11, 14] } }
  const SORTED = ['apt', 'E\u0301cija', 'Évry', 'Le Mans', 'Lodi', 'Lodi', 'Łódź', 'Zürich']

  test.each([
    [{ sort: 'asc' }, [...SORTED, null]],
    [{ sort: 'desc' }, [...SORTED.toReversed(), null]],
    [{ sort: 'asc', nulls: 'first' }, [null, ...SORTED]],
  ])('%j holds for findMany, and for search with cursors', async (direction, wanted) => {
    const orderBy = { city: { ...direction, mode: 'insensitive' } }
    expect((await es.place.findMany({ where, orderBy })).map(({ city }) => city)).toEqual(wanted)
    const page = (cursor) =>
      es.place.search({ where, orderBy, pageSize: 4, facets: { city: true }, ...cursor })
    const pages = [await page()]
    for (let after; (after = pages.at(-1).pageInfo.nextCursor);) pages.push(await page({ after }))
    expect(pages.flatMap(({ hits }) => hits.map(({ item }) => item.city))).toEqual(wanted)
    expect((await page({ before: pages[2].pageInfo.previousCursor })).hits).toEqual(pages[1].hits)
    expect(pages[0].facets.city).toContainEqual({ value: 'Łódź', count: 1 })
  })

  test('takes the lowest or highest of a list in the same way', async () => {
    const order = { sort: 'asc', mode: 'insensitive' }
    const firstBy = async (names) => (await es.place.findFirst({ orderBy: { names } })).id
    expect([await firstBy({ _min: order }), await firstBy({ _max: order })]).toEqual([0, 1])
  })
})

test.each(['America/Los_Angeles', '+14:00'])(
  'a date with no time stays on its day in %s',
  async (timeZone) => {
    const value = new Date(FIRST)
    for (const field of ['day', 'month']) {
      const by = { interval: 'month', timeZone }
      expect(await facetOf(field, by)).toEqual([{ value, count: 1 }])
      const where = { [field]: { equals: value, gte: '2024-03-01', lte: '2024-03-01' } }
      expect(await es.place.groupBy({ by: [{ field, ...by }], where, _count: true })).toEqual([
        { [field]: value, _count: 1 },
      ])
    }
    expect((await facetOf('at', { interval: 'day', timeZone }))[0].value).not.toEqual(value)
  },
)

test('a boost by date halves at each scale in a date_nanos field', async () => {
  const boost = [{ field: 'nanos', origin: '2024-03-04', scale: '1d' }]
  const { hits } = await es.place.search({ boost, pageSize: 2 })
  expect(hits.map(({ item, score }) => [item.id, score])).toEqual([
    [3, 0.5],
    [2, 0.125],
  ])
})

test.each([
  [{ facets: { city: { stats: true } } }, 'facets.city.stats', /Only numbers and dates/],
  [{ facets: { id: { stats: true, take: 3 } } }, 'facets.id.take', /option beside `stats`/],
  [
    { facets: { id: { stats: true, selected: { min: 'a' } } } },
    'facets.id.selected.min',
    /Expected/,
  ],
  [{ facets: { id: { search: '1' } } }, 'facets.id.search', /Only text and enum/],
  [{ orderBy: { id: { sort: 'asc', mode: 'insensitive' } } }, 'orderBy.id.mode', /Only a String/],
  [{ pageSize: -1 }, 'pageSize', /from 0/],
])('%j is refused', async (args, path, message) => {
  const error = await failureOf(es.place.search(args))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
  expect(error.message).toMatch(message)
})
