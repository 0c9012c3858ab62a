import { zodSchemas } from 'es-schema/zod'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http, schemaOf } from '../support/client.js'

const SCHEMA = `
type Line { amount Decimal @scale(2) }
model Sale {
  id     Int       @id
  shop   Keyword   @default("other")
  price  Decimal?  @scale(2)
  fee    Decimal   @scale(3) @default(0.5)
  prices Decimal[] @scale(2)
  lines  Line[]
}`
const [MAX, MIN] = ['92233720368547758.07', '-92233720368547758.08']
const NEXT_TO_MAX = '92233720368547758.06'
const PRICES = {
  a: ['0.10', '0.20', '-0.05', '19.90', null],
  b: [NEXT_TO_MAX, MAX],
  c: ['-92233720368547758.07'],
}
const es = clientFor(SCHEMA)
const { sale } = es
const pricesOf = (rows) => rows.map(({ price }) => price)

describe('reading', () => {
  beforeAll(() => {
    const rows = Object.entries(PRICES).flatMap(([shop, all]) =>
      all.map((price) => ({ shop, price })),
    )
    const data = rows.map(({ shop, price }, id) => {
      const prices = price ? [price, price] : []
      return { id, shop, price, prices, lines: prices.map((amount) => ({ amount })) }
    })
    return sale.createMany({ data, refresh: true })
  })

  test.for([
    [{ price: 19.9 }, ['19.90']],
    [{ price: MAX }, [MAX]],
    [{ price: { in: ['0.1', 0.2, 3n] } }, ['0.10', '0.20']],
    [{ price: { gt: '-0.05', lte: '0.200' } }, ['0.10', '0.20']],
    [{ price: { gt: NEXT_TO_MAX } }, [MAX]],
    [{ prices: { has: NEXT_TO_MAX } }, [NEXT_TO_MAX]],
    [{ lines: { some: { amount: { lt: 0, gt: -1 } } } }, ['-0.05']],
  ])('filter %# is exact', async ([where, prices]) => {
    expect(pricesOf(await sale.findMany({ where, orderBy: { id: 'asc' } }))).toEqual(prices)
  })

  test('pages follow the order of numbers, and a cursor is refused at another scale', async () => {
    const args = { orderBy: { price: 'desc' }, where: { price: { not: null } }, pageSize: 1 }
    const seen = []
    let [after, last] = []
    do {
      const page = await sale.paginate({ ...args, after })
      seen.push(...pricesOf(page.items))
      ;[after, last] = [page.pageInfo.nextCursor, after]
    } while (after)
    expect(seen).toEqual([MAX, NEXT_TO_MAX, '19.90', '0.20', '0.10', '-0.05', ...PRICES.c])
    const other = clientFor(SCHEMA.replace('Decimal?  @scale(2)', 'Decimal? @scale(1)'), {
      sync: 'manual',
    })
    const error = await failureOf(() => other.sale.paginate({ ...args, after: last }))
    expect(error.message).toContain('another order')
  })

  test.for([
    ['a', '20.15', '5.0375', '-0.05', '19.90'],
    ['b', '184467440737095516.13', '92233720368547758.065', NEXT_TO_MAX, MAX],
    ['c', ...Array(4).fill(PRICES.c[0])],
    ['none', null, null, null, null],
  ])('the aggregates of shop %s are exact', async ([shop, sum, avg, min, max]) => {
    const price = { price: true }
    const args = { where: { shop }, _sum: price, _avg: price, _min: price, _max: price }
    const { _sum, _avg, _min, _max } = await sale.aggregate(args)
    expect(pricesOf([_sum, _avg, _min, _max])).toEqual([sum, avg, min, max])
  })

  test('lists are summed exactly, also where large values cancel out', async () => {
    const { _sum, _avg } = await sale.aggregate({
      where: { id: { not: 5 } },
      _sum: { price: true, prices: true, 'lines.amount': true },
      _avg: { price: true, prices: true },
    })
    expect(_sum).toEqual({ price: '20.15', prices: '40.30', 'lines.amount': '40.30' })
    expect(_avg).toEqual({ price: '3.358333', prices: '3.358333' })
  })

  test('groups are keyed, filtered and ordered exactly', async () => {
    const bySum = (having) =>
      sale.groupBy({
        by: 'shop',
        _sum: { price: true },
        having: { price: having },
        orderBy: { _sum: { price: 'desc' } },
      })
    expect(await bySum({ _sum: { gte: 20.15 } })).toEqual([
      { shop: 'b', _sum: { price: '184467440737095516.13' } },
      { shop: 'a', _sum: { price: '20.15' } },
    ])
    expect(await bySum({ _sum: { gt: '184467440737095516.13' } })).toEqual([])
    expect(await bySum({ _avg: '5.0375' })).toMatchObject([{ shop: 'a' }])
    for (const by of ['price', 'prices'])
      expect(await sale.groupBy({ by, where: { shop: 'b' } })).toEqual(
        PRICES.b.map((key) => ({ [by]: key })),
      )
    const intervals = await sale.groupBy({
      by: { field: 'price', interval: '0.25' },
      where: { shop: 'a' },
    })
    expect(pricesOf(intervals)).toEqual(['-0.25', '0.00', '19.75', null])
  })

  test('facets, percentiles and boosts count in whole units', async () => {
    const where = { shop: 'a' }
    const facets = {
      price: { ranges: [{ from: 0.1, to: '19.9' }] },
      prices: { interval: 10 },
      fee: true,
    }
    expect((await sale.search({ where, facets })).facets).toEqual({
      price: [{ value: { from: '0.10', to: '19.90' }, count: 2 }],
      prices: [
        { value: '-10.00', count: 1 },
        { value: '0.00', count: 2 },
        { value: '10.00', count: 1 },
      ],
      fee: [{ value: '0.500', count: 5 }],
    })
    const { _percentiles } = await sale.aggregate({ where, _percentiles: { price: [100] } })
    expect(_percentiles.price[100]).toBeCloseTo(19.9)
    const scoreWith = async (boost) =>
      (await sale.search({ where: { id: 3 }, boost: [boost] })).hits[0].score
    const plain = await scoreWith({ where: { id: 3 }, by: 1 })
    expect((await scoreWith({ field: 'price' })) / plain).toBeCloseTo(1 + Math.log10(20.9))
    expect((await scoreWith({ field: 'price', origin: '18.40', scale: 1.5 })) / plain).toBeCloseTo(
      0.5,
    )
  })
})

describe('writing', () => {
  const zod = zodSchemas({ format: 1, schema: schemaOf(SCHEMA) })
  const where = { id: 100 }

  test('a row has each value with all its places', async () => {
    const prices = ['19.9', 19.9, 20n, '1.2300', '-0', '+007', '.5', MIN, Number.MAX_SAFE_INTEGER]
    await sale.create({ data: { ...where, prices } })
    expect(await sale.findUnique({ where })).toMatchObject({
      fee: '0.500',
      prices: [
        '19.90',
        '19.90',
        '20.00',
        '1.23',
        '0.00',
        '7.00',
        '0.50',
        MIN,
        '9007199254740991.00',
      ],
    })
    expect(zod.model('Sale').create.safeParse({ ...where, prices }).success).toBe(true)
  })

  test.for([
    ['19.999', 'at most 2 decimal places'],
    [1e-7, 'at most 2 decimal places'],
    [0.1 + 0.2, 'at most 15 digits'],
    [2 ** 53, 'at most 15 digits'],
    ['92233720368547758.08', `from ${MIN} up to ${MAX}`],
    ...['', '.', '1,5', ' 1', '1e3', NaN, Infinity, true].map((bad) => [bad, 'a decimal number']),
  ])('%j is refused', async ([price, reason]) => {
    const error = await failureOf(() => sale.create({ data: { id: 101, price } }))
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'data.price' } })
    expect(error.message).toContain(reason)
    expect((await failureOf(() => sale.count({ where: { price } }))).code).toBe('VALIDATION')
    expect(zod.model('Sale').create.safeParse({ id: 101, price }).success).toBe(false)
  })

  test('arithmetic is exact, or refused', async () => {
    const update = async (price) => (await sale.update({ where, data: { price } })).price
    const refusal = async (price) => (await failureOf(() => update(price))).message
    await update('0.10')
    expect(await update({ increment: 0.2 })).toBe('0.30')
    expect(await update({ decrement: '10.30' })).toBe('-10.00')
    expect(await update({ multiply: '-1.075' })).toBe('10.75')
    expect(await update({ divide: 0.5 })).toBe('21.50')
    expect(await refusal({ divide: 3 })).toContain('too many places')
    expect(await refusal({ multiply: '1.001' })).toContain('too many places')
    expect(await refusal({ divide: '0.00' })).toContain('by zero')
    expect(await refusal({ increment: '0.001' })).toContain('at most 2 decimal places')
    expect(await refusal({ increment: MAX })).toContain('out of the range')
    expect(await update({ increment: '92233720368547736.57' })).toBe(MAX)
    await sale.update({ where, data: { prices: ['1', MAX, NEXT_TO_MAX] } })
    const { prices } = await sale.update({
      where: { ...where, fee: 0.5 },
      data: { prices: { remove: [1, MAX] } },
    })
    expect(prices).toEqual([NEXT_TO_MAX])
  })

  test("another writer's fraction is rejected, and its whole number is minor units", async () => {
    const put = (price) => http('PUT', `/${es.prefix}sale/_doc/102`, { id: 102, price })
    expect([(await put(19.99)).status, (await put('19.99')).status]).toEqual([400, 400])
    await put(1999)
    expect((await sale.findUnique({ where: { id: 102 } })).price).toBe('19.99')
  })
})
