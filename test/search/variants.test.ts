import { raw } from 'es-schema/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor(`
type Stock {
  store Keyword
  units Int
}
type Variant {
  color Keyword @map("colour")
  size  Keyword
  price Decimal? @scale(2)
  stock Stock[]
}
type Spec {
  name   Keyword
  value  String?
  amount Float?
}
model Product {
  id       String    @id
  brand    Keyword
  variants Variant[] @map("skus")
  specs    Spec[]
  ratings  Int[]
  tags     Keyword[]
  @@settings({ number_of_shards: 2 })
}
model Part {
  id       Int       @id
  brand    Keyword
  variants Variant[]
}`)

const variant = (color, size, price, stock = {}) => ({
  color,
  size,
  price,
  stock: Object.entries(stock).map(([store, units]) => ({ store, units })),
})
const specs = (values) =>
  Object.entries(values).map(([name, value]) =>
    typeof value === 'number' ? { name, amount: value } : { name, value },
  )
const [RED_S, BLUE_L] = [
  variant('red', 'S', '10.00', { Oslo: 0, Rome: 4 }),
  variant('blue', 'L', '40.00', { Oslo: 9 }),
]
const PRODUCTS = [
  {
    id: 'shirt',
    brand: 'Anglo',
    variants: [RED_S, BLUE_L],
    specs: specs({ fabric: 'Cotton', origin: 'Peru', weight: 0.2 }),
    ratings: [1, 5],
    tags: ['b', 'y'],
  },
  {
    id: 'coat',
    brand: 'Anglo',
    variants: [
      variant('red', 'L', '30.00', { Oslo: 2 }),
      variant('red', 'M', '20.00', { Oslo: 1 }),
      variant('green', 'S', '5.00'),
    ],
    specs: specs({ fabric: 'Wool', origin: 'Peru', lining: 'Cotton', weight: 1.5 }),
    ratings: [3],
    tags: ['a', 'c'],
  },
  {
    id: 'sock',
    brand: 'Lumen',
    variants: [variant('blue', 'S', '7.50'), variant('blue', 'M', null)],
    specs: specs({ fabric: 'Cotton', origin: 'Chile' }),
    ratings: [2, 4],
  },
  { id: 'card', brand: 'Lumen' },
  {
    id: 'yarn',
    brand: 'Bulk',
    variants: Array.from({ length: 120 }, (_, at) => variant('white', `n${at}`, null)),
  },
]
beforeAll(() => es.product.createMany({ data: PRODUCTS }))

const idsOf = ({ hits }) => hits.map(({ item }) => item.id)
const counted = (buckets) => Object.fromEntries(buckets.map(({ value, count }) => [value, count]))
const search = (args) =>
  es.product.search({ ...args, where: { AND: [{ brand: { not: 'Bulk' } }, args.where ?? {}] } })
const ticked = (color, size) => ({
  'variants.color': { selected: color },
  'variants.size': { selected: size },
})

describe('facets on one list', () => {
  test('ticks mean one element, and each facet leaves out only its own', async () => {
    const result = await search({ facets: { ...ticked(['red'], ['L']), brand: true } })
    expect(idsOf(result)).toEqual(['coat'])
    expect(counted(result.facets['variants.color'])).toEqual({ red: 1, blue: 1 })
    expect(counted(result.facets['variants.size'])).toEqual({ S: 1, M: 1, L: 1 })
    expect(counted(result.facets.brand)).toEqual({ Anglo: 1 })
  })

  test('counts are of rows, ticked ones too', async () => {
    const { facets } = await search({
      facets: { 'variants.color': { take: 1, selected: ['red', 'pink'] } },
    })
    expect(counted(facets['variants.color'])).toEqual({ blue: 2, red: 2, pink: 0 })
  })

  const cheap = { price: { lt: 15 } }
  const dsl = { range: { 'skus.price': { lt: 1500 } } }
  test.each([
    { variants: { some: cheap } },
    { NOT: { variants: { none: cheap } } },
    { NOT: { OR: [{ variants: { none: cheap } }, { brand: 'None' }] } },
    { variants: { some: cheap, isEmpty: false } },
    { OR: [{ variants: { some: cheap } }, { brand: 'None', variants: { some: cheap } }] },
    raw({ bool: { filter: { nested: { path: 'skus', query: dsl } } } }),
  ])('a `some` in where is about the same element (%#)', async (where) => {
    const result = await search({ where, facets: ticked(['red'], []) })
    expect(idsOf(result)).toEqual(['shirt'])
    expect(counted(result.facets['variants.color'])).toEqual({ red: 1, green: 1, blue: 1 })
    expect(counted(result.facets['variants.size'])).toEqual({ S: 1 })
  })

  test('a `some` that a row can do without narrows no element', async () => {
    const where = { OR: [{ variants: { some: { size: 'XL' } } }, { id: 'shirt' }] }
    const { facets } = await search({ where, facets: { 'variants.color': true } })
    expect(counted(facets['variants.color'])).toEqual({ red: 1, blue: 1 })
  })

  test('lists inside lists mean one element at each level', async () => {
    const result = await search({
      where: { variants: { some: { stock: { some: { units: { gt: 0 } } } } } },
      facets: { ...ticked(['red'], []), 'variants.stock.store': { selected: ['Oslo'] } },
    })
    expect(idsOf(result)).toEqual(['coat'])
    expect(counted(result.facets['variants.stock.store'])).toEqual({ Oslo: 1, Rome: 1 })
    expect(counted(result.facets['variants.color'])).toEqual({ red: 1, blue: 1 })
    expect(counted(result.facets['variants.size'])).toEqual({ L: 1, M: 1 })
  })

  test('ranges and stats are of the ticked elements, and narrow them', async () => {
    const ranges = [{ to: 15 }, { from: 15 }]
    const result = await search({
      facets: {
        ...ticked(['red'], []),
        'variants.price': { ranges, selected: [{ from: 15 }], stats: true },
      },
    })
    expect(idsOf(result)).toEqual(['coat'])
    expect(result.facets['variants.price'].map(({ count }) => count)).toEqual([1, 1])
    expect(result.facetStats).toEqual({ 'variants.price': { min: '10.00', max: '30.00' } })
    expect(counted(result.facets['variants.size'])).toEqual({ L: 1, M: 1 })
  })
})

describe('facets by key', () => {
  const byName = (keys) => ({ by: 'specs.name', keys })

  test('each key is an element of its own, and leaves out only its own ticks', async () => {
    const result = await search({
      facets: {
        'specs.value': byName({
          fabric: { selected: ['Cotton'] },
          origin: { selected: ['Peru'] },
          lining: true,
        }),
        'specs.amount': byName({ weight: { stats: true } }),
      },
      matches: { specs: true },
    })
    expect(idsOf(result)).toEqual(['shirt'])
    expect(counted(result.facets['specs.value.fabric'])).toEqual({ Cotton: 1, Wool: 1 })
    expect(counted(result.facets['specs.value.origin'])).toEqual({ Peru: 1, Chile: 1 })
    expect(result.facets['specs.value.lining']).toEqual([])
    expect(result.facetStats).toEqual({ 'specs.amount.weight': { min: 0.2, max: 0.2 } })
    expect(result.hits[0].matches.specs.items.map(({ name }) => name)).toEqual(['fabric', 'origin'])
  })

  test('a `some` on one key leaves the other keys their values', async () => {
    const { facets } = await search({
      where: { specs: { some: { name: 'origin', value: 'Peru' } } },
      facets: { 'specs.value': byName({ fabric: true }) },
    })
    expect(counted(facets['specs.value.fabric'])).toEqual({ Cotton: 1, Wool: 1 })
  })
})

describe('an order by a list', () => {
  const lowest = (sort) => ({ variants: { _min: { price: sort } } })
  const red = { variants: { some: { color: 'red' } } }

  test.each([
    [lowest('asc'), 'coat sock shirt card yarn'],
    [lowest('desc'), 'shirt sock coat card yarn'],
    [lowest({ sort: 'asc', nulls: 'first' }), 'card yarn coat sock shirt'],
    [{ variants: { _max: { price: 'asc' } } }, 'sock coat shirt card yarn'],
    [{ variants: { _max: { stock: { units: 'desc' } } } }, 'shirt coat card sock yarn'],
    [{ variants: { _min: { color: 'desc' } } }, 'yarn coat shirt sock card'],
    [{ ratings: { _min: 'desc' } }, 'coat sock shirt card yarn'],
    [{ ratings: { _max: 'asc' } }, 'coat sock shirt card yarn'],
    [[{ ratings: { _min: 'asc' } }, { ratings: { _max: 'asc' } }], 'shirt sock coat card yarn'],
    [{ tags: { _max: 'desc' } }, 'shirt coat card sock yarn'],
  ])('%j, with cursors both ways', async (orderBy, wanted) => {
    const page = (cursor) =>
      es.product.paginate({ orderBy, pageSize: 2, select: { id: true }, ...cursor })
    const pages = [await page()]
    for (let after; (after = pages.at(-1).pageInfo.nextCursor);) pages.push(await page({ after }))
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id)).join(' ')).toBe(wanted)
    const before = pages[2].pageInfo.previousCursor
    expect((await page({ before })).items).toEqual(pages[1].items)
  })

  test('only the elements that met where count', async () => {
    const args = { where: red, orderBy: lowest('asc'), select: { id: true } }
    const rows = [{ id: 'shirt' }, { id: 'coat' }]
    expect(await es.product.findMany(args)).toEqual(rows)
    const streamed = []
    for await (const row of es.product.stream(args)) streamed.push(row)
    expect(streamed).toEqual(rows)
    expect(await es.product.findMany({ ...args, cursor: { id: 'coat' } })).toEqual([rows[1]])
  })

  test('only the ticked elements count', async () => {
    const result = await search({ facets: ticked(['red'], []), orderBy: lowest('asc') })
    expect(idsOf(result)).toEqual(['shirt', 'coat'])
  })

  test('holds among enough rows for the server to skip some', async () => {
    const priceOf = (id) => (id * 7919) % 3001
    const ids = Array.from({ length: 3000 }, (_, id) => id)
    const data = ids.map((id) => ({ id, brand: 'a', variants: [variant('red', 'S', priceOf(id))] }))
    await es.part.createMany({ data })
    const found = await es.part.findMany({
      where: { brand: 'a' },
      orderBy: lowest('desc'),
      take: 10,
    })
    expect(found.map(({ id }) => id)).toEqual(
      ids.sort((a, b) => priceOf(b) - priceOf(a)).slice(0, 10),
    )
  })

  test('a cursor of the lowest value is refused for the highest', async () => {
    const { pageInfo } = await es.product.paginate({
      orderBy: { ratings: { _min: 'asc' } },
      pageSize: 1,
    })
    const args = { orderBy: { ratings: { _max: 'asc' } }, after: pageInfo.nextCursor }
    await expect(es.product.paginate(args)).rejects.toThrow('another order')
  })
})

describe('matches', () => {
  const matchesOf = async (id, args) =>
    (await es.product.search(args)).hits.find(({ item }) => item.id === id).matches

  test('are the elements that met where and the ticks, whatever is selected', async () => {
    const matches = { variants: true }
    const where = { variants: { some: { price: { gt: 20 } } } }
    expect(await matchesOf('shirt', { where, matches, select: { id: true } })).toEqual({
      variants: { items: [BLUE_L], hasMore: false },
    })
    const { variants } = await matchesOf('shirt', { facets: ticked(['red'], []), matches })
    expect(variants.items).toEqual([RED_S])
  })

  test('of an inner list lie in outer elements that match', async () => {
    const where = { variants: { some: { color: 'red', stock: { some: { store: 'Oslo' } } } } }
    const found = await matchesOf('shirt', { where, matches: { 'variants.stock': true } })
    expect(found['variants.stock'].items).toEqual([{ store: 'Oslo', units: 0 }])
  })

  test('are those with the words of the query', async () => {
    const { specs } = await matchesOf('coat', { query: 'cotton', matches: { specs: true } })
    expect(specs.items).toEqual([{ name: 'lining', value: 'Cotton', amount: null }])
  })

  test('say when there are more than were given', async () => {
    const { variants } = await matchesOf('yarn', { matches: { variants: true } })
    expect(variants).toEqual({ items: PRODUCTS[4].variants.slice(0, 100), hasMore: true })
    expect(await matchesOf('shirt', { matches: { variants: { take: 1 } } })).toEqual({
      variants: { items: [RED_S], hasMore: true },
    })
  })

  test('change neither the rows nor their scores, under distinct too', async () => {
    const args = { query: 'cotton peru', distinct: 'brand', facets: ticked(['blue'], []) }
    const plain = await es.product.search(args)
    expect(await es.product.search({ ...args, matches: { variants: true } })).toMatchObject(plain)
  })
})

test.each([
  [{ orderBy: { variants: { price: 'asc' } } }, 'orderBy.variants', /_min: \{ color: 'asc' \}/],
  [{ orderBy: { tags: { _min: 'asc', _max: 'asc' } } }, 'orderBy.tags', /either its lowest or/],
  [{ matches: { tags: true } }, 'matches.tags', /a list of objects/],
  [{ matches: { variants: { take: 101 } } }, 'matches.variants.take', /up to 100/],
  [
    { facets: { 'specs.value': { by: 'variants.size', keys: {} } } },
    'facets.specs.value.by',
    /list of objects that holds `specs.value`/,
  ],
  [{ facets: { 'specs.value': { by: 'specs.name' } } }, 'facets.specs.value.keys', /an object/],
])('%j is refused', async (args, path, message) => {
  const error = await failureOf(es.product.search(args))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
  expect(error.message).toMatch(message)
})
