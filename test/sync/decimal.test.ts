import { describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { foreignIndex, indexWith, item } from './support/indexes.js'

const CENTS = 'Decimal @scale(2)'
const MAX = '92233720368547758.07'
const rowOf = (es, id = 'a') => es.item.findUnique({ where: { id } })

/** Each case is one field: its declaration before and after, and what it reads as before and after. */
const CASES = [
  ['Int', CENTS, -12, '-12.00'],
  ['BigInt', CENTS, 9007199254740993n, '9007199254740993.00'],
  ['Float', CENTS, 19.9, '19.90'],
  ['Float', CENTS, 12500000.07, '12500000.07'],
  ['Keyword', CENTS, MAX, MAX],
  [CENTS, 'Decimal @scale(4)', '-0.05', '-0.0500'],
  [CENTS, 'Decimal @scale(0)', '20.00', '20'],
  [CENTS, 'Json', '0.00', '0.00'],
  ['Int[]', 'Decimal[] @scale(1)', [1, 2], ['1.0', '2.0']],
  ['Bill[]', 'Json', [{ total: '1.50' }], [{ total: '1.50' }]],
  ['BigInt @mapping({ meta: { decimal_scale: "2" } })', CENTS, 1900n, '19.00'],
]

describe.concurrent('a Decimal', () => {
  test('is converted exactly, and back again', async () => {
    const schema = (side) =>
      item(CASES.map((one, at) => `f${at} ${one[side]}`).join('\n'), `type Bill { total ${CENTS} }`)
    const row = (side) => ({
      id: 'a',
      ...Object.fromEntries(CASES.map((one, at) => [`f${at}`, one[side]])),
    })
    const place = await indexWith(schema(0))
    const [before, after] = [0, 1].map((side) => place.client(schema(side)))
    await before.item.create({ data: row(2) })
    await place.push(schema(1))
    expect(await rowOf(after)).toEqual(row(3))
    expect((await place.plan(schema(1))).changes).toEqual([])
    await place.push(schema(0))
    expect(await rowOf(before)).toEqual(row(2))
  })

  test('is rounded only with consent, and the plan counts the rows', async () => {
    const prices = ['1.005', '-1.005', '1e-999999999', '2.500']
    const place = await indexWith(
      item('price Keyword'),
      prices.map((price, at) => ({ id: `r${at}`, price })),
    )
    const cents = item(`price ${CENTS}`)
    const lossy = async (schema) => (await place.plan(schema)).changes.filter((one) => one.rows)
    expect(await lossy(cents)).toMatchObject([{ class: 'lossy', rows: 3 }])
    expect((await failureOf(place.client(cents).$connect())).code).toBe('SYNC_REFUSED')
    await place.push(cents, { acceptDataLoss: true })
    expect((await place.sources()).map(({ price }) => price)).toEqual([101, -101, 0, 250])

    expect(await lossy(item('price Decimal @scale(1)'))).toMatchObject([
      { class: 'lossy', rows: 2, reason: expect.stringContaining('scale 2 → 1') },
    ])
    expect(await lossy(item('price Int'))).toMatchObject([{ class: 'lossy', rows: 3 }])
    await place.client(cents).item.create({ data: { id: 'max', price: MAX }, refresh: true })
    expect(await lossy(item('price Decimal @scale(3)'))).toMatchObject([
      { class: 'impossible', sampleIds: ['max'] },
    ])
  })

  test('is written once a background sync has made room for it', async () => {
    const place = await indexWith(item('price Int'), [{ id: 'a', price: 20 }])
    const es = place.client(item(`price ${CENTS}`), { sync: { mode: 'smooth', background: true } })
    expect((await rowOf(es)).price).toBe('20.00')
    await es.item.create({ data: { id: 'b', price: '1.50' } })
    await es.$schema.settled()
    expect((await rowOf(es, 'b')).price).toBe('1.50')
  })

  test('is read and written as the same amount by an instance that still has another unit', async () => {
    const place = await indexWith(item('price Int'), [{ id: 'a', price: 20 }])
    const running = place.client(item('price Int')).item
    await running.count()
    await place.push(item(`price ${CENTS}`))
    const tenths = place.client(item('price Decimal @scale(1)'), { sync: 'manual' }).item
    expect(await tenths.findMany()).toEqual([{ id: 'a', price: '20.0' }])
    for (const old of [running, place.client(item('price Int')).item]) {
      await old.save({ data: { id: 'b', price: 3 } })
      expect(await old.findMany({ where: { price: { gt: 10 } } })).toEqual([{ id: 'a', price: 20 }])
      const update = () => old.update({ where: { id: 'a' }, data: { price: { increment: 1 } } })
      for (const call of [update, () => old.aggregate({ _sum: { price: true } })])
        expect((await failureOf(call)).code).toBe('SCHEMA_DRIFT')
    }
    expect((await place.sources()).map(({ price }) => price)).toEqual([2000, 300])
  })

  test('leaves no scale behind when a schema that omits other fields converts it', async () => {
    const place = await indexWith(item(`price ${CENTS};note Keyword?`), [{ id: 'a', price: 150 }])
    expect((await rowOf(place.client(item('price Keyword')))).price).toBe('1.50')
    expect((await place.live()).mappings.properties.price).toEqual({ type: 'keyword' })
  })

  test('keeps its amount in a repair, which reports a number of unknown unit', async () => {
    const schema = item(
      `price Decimal? @scale(2) @renamedFrom("cost");n Int;@@mapping({ dynamic: false })`,
    )
    const rows = [
      { id: 'a', price: 9223372036854775807n, n: '1' },
      { id: 'b', price: 1990, n: 2 },
      { id: 'c', cost: 20, n: 3 },
    ]
    const place = await indexWith(schema, rows)
    const { models } = await place.push(schema, { repair: true })
    expect(await place.sources()).toEqual([{ ...rows[0], n: 1 }, rows[1], rows[2]])
    expect(models[0].repair.unmended).toMatchObject([{ id: 'c' }])
  })

  test('is added in place, with its default', async () => {
    const place = await indexWith(item(), [{ id: 'a' }])
    const { models } = await place.push(item(`price ${CENTS} @default(1.5)`))
    expect(models[0].action).toBe('update')
    expect(await place.sources()).toEqual([{ id: 'a', price: 150 }])
  })

  test("takes another program's numbers as whole units, unless their mapping has a scale", async () => {
    const marked = { type: 'long', meta: { decimal_scale: '3' } }
    const properties = { id: { type: 'keyword' }, plain: { type: 'long' }, marked }
    const row = { id: 'a', plain: 20, marked: 1500, unmapped: 19.9 }
    const place = await foreignIndex({ mappings: { dynamic: false, properties } }, [row])
    const schema = item(`plain ${CENTS};marked ${CENTS};unmapped Decimal? @scale(2)`)
    await place.push(schema)
    expect(await rowOf(place.client(schema))).toEqual({
      id: 'a',
      plain: '20.00',
      marked: '1.50',
      unmapped: '19.90',
    })
    const { body } = await http('GET', `/${place.name}/_mapping/field/marked`)
    expect(Object.values(body)[0].mappings.marked.mapping.marked.meta).toEqual({
      decimal_scale: '2',
    })
  })
})
