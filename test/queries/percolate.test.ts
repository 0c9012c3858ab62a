import { inspect } from 'node:util'
import { raw } from '@es-schema/runtime'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectRoundTrip, pull } from '../pull/pull.js'
import { filters, randomThings, THING_SCHEMA } from '../read/random-things.js'
import { clientFor, failureOf } from '../support/client.js'
import { alerts, HAS_PERCOLATOR, store, storedFilters } from './alerts.js'

const SEED = Number(process.env.SEED ?? 1)
const FILTERS = Number(process.env.FILTERS ?? 200)

test.skipIf(HAS_PERCOLATOR)('a server without the module says UNSUPPORTED', async () => {
  const error = await failureOf(clientFor(alerts('')).$connect())
  expect(error).toMatchObject({ code: 'UNSUPPORTED', meta: { feature: 'percolator' } })
  expect(error.message).toMatch(/Alert\.wanted/)
})

describe.runIf(HAS_PERCOLATOR)('stored queries', () => {
  const es = clientFor(
    alerts(
      `title String @copyTo(all); body Text? @analyzer(stems); all Text @searchOnly; at DateTime?
       big BigInt?; price Decimal? @scale(2) @map("cents"); kind Kind @default(NOTE)
       place GeoPoint?; from Ip?; extra Json?; wanted Keyword?; tags Tag[]`,
      `enum Kind { NOTE @map("n"); NEWS }; type Tag { name Keyword; weight Int @default(1) }
       analyzer stems { tokenizer = standard; filter = [lowercase, porter_stem] }`,
      `title Int @default(0); user Keyword?; other Query? @for(Alert)
       @@settings({ max_result_window: 25 })`,
    ),
  )
  const wanted = (args) => es.alert.percolate({ field: 'wanted', ...args })
  const idsFor = async (row, args) =>
    (await wanted({ row: { id: 'p', title: '', ...row }, orderBy: { id: 'asc' }, ...args })).map(
      ({ id }) => id,
    )

  test('give back exactly what was stored', async () => {
    const given = {
      date: { at: { gte: new Date(1), lt: '2030-01-01' } },
      big: { big: { in: [9007199254740993n, 5n, 5] } },
      price: { OR: [{ price: '19.90' }, { price: { gt: 100 } }], NOT: { kind: 'NOTE' } },
      text: { title: { in: ['2030-01-01T00:00:00.000Z', '5n', '{"$date":"x"}', '.id', '"\\\n'] } },
      long: { title: { in: Array.from({ length: 5000 }, (_, at) => `value ${at}`) } },
      all: {},
    }
    await store(es, given)
    expect(await storedFilters(es)).toStrictEqual(given)
    for (const value of [given.date, { set: given.big }]) {
      const row = await es.alert.update({ where: { id: 'all' }, data: { wanted: value } })
      expect(row.wanted).toStrictEqual(value.set ?? value)
    }
    await es.alert.updateMany({ where: { id: 'date' }, data: { wanted: given.price } })
    expect(await idsFor({ big: 9007199254740993n })).toEqual(['all', 'big'])
    expect(await idsFor({ price: 19.9, kind: 'NEWS' })).toEqual(['date', 'price'])
    await es.alert.deleteMany()
  })

  test("match by the post's analyzers, copies, defaults, places and addresses", async () => {
    const days = Array.from({ length: 120 }, (_, day) => new Date(day * 86_400_000))
    await store(es, {
      stem: { body: { match: 'running' } },
      copy: { all: { matchPhrase: 'red fox' } },
      note: { kind: 'NOTE', tags: { some: { name: 'a', weight: 1 } } },
      near: { place: { near: { lat: 48.86, lon: 2.35, within: '5km' } } },
      subnet: { from: { inSubnet: '10.0.0.0/8' } },
      days: { at: { in: days } },
      same: { wanted: 'x', id: { startsWith: 'p' } },
    })
    const cases = {
      stem: { body: 'He runs' },
      copy: { title: 'The Red Fox' },
      note: { tags: [{ name: 'a' }] },
      near: { place: { lat: 48.85, lon: 2.36 } },
      subnet: { from: '10.1.2.3' },
      days: { at: days[110] },
      same: { wanted: 'x', extra: { any: 'thing' } },
    }
    const rows = [...Object.values(cases), {}].map((row) => ({ id: 'p', title: '', ...row }))
    const expected = [...Object.keys(cases).map((id) => [{ id }]), []]
    for (const take of [undefined, 5])
      expect(await wanted({ rows, take, select: { id: true } })).toEqual(expected)
    expect(await wanted({ rows: [] })).toEqual([])
    await es.alert.deleteMany()
  })

  test('are filtered, ordered, paged and scoped as in findMany, and never cut', async () => {
    const data = Array.from({ length: 60 }, (_, at) => ({
      ...{ id: `a${String(at).padStart(2, '0')}`, title: at, user: at % 2 ? 'odd' : 'even' },
      wanted: at === 0 ? { title: 'other' } : {},
      other: at === 1 ? { title: { gt: 58 } } : null,
    }))
    await es.alert.createMany({ data })
    const row = { id: 'p', title: 'a' }
    expect(await wanted({ row })).toHaveLength(59)
    const lists = await wanted({ rows: [row, { ...row, title: 'other' }] })
    expect(lists.map(({ length }) => length)).toEqual([59, 60])
    const page = { where: { user: 'even' }, orderBy: { title: 'desc' }, skip: 1, take: 2 }
    expect(await idsFor({}, page)).toEqual(['a56', 'a54'])
    expect(await idsFor({}, { cursor: { id: 'a10' }, take: -2 })).toEqual(['a09', 'a10'])
    const scoped = es.$scope({ alert: { user: 'odd' } })
    expect(await scoped.alert.percolate({ field: 'wanted', row })).toHaveLength(30)

    const last = await es.alert.findUnique({ where: { id: 'a59' } })
    expect(await es.alert.percolate({ field: 'other', row: last })).toEqual([data[1]])
    expect(await es.alert.count({ where: { other: { not: null } } })).toBe(1)
  })

  test('come back from pull', async () => {
    await es.$connect()
    const pulled = await pull(es.prefix)
    expect(pulled.lines).toEqual(
      expect.arrayContaining(['wanted Query @for(Post)', 'other Query? @for(Alert)']),
    )
    await expectRoundTrip(es.prefix, pulled)
  })

  test(`${FILTERS} random filters match the rows that findMany finds`, async () => {
    const es = clientFor(
      `${THING_SCHEMA}\nmodel Alert {\n id Int @id\n wanted Query @for(Thing)\n}`,
    )
    const things = randomThings(30, SEED)
    const wheres = fc.sample(filters(), { numRuns: FILTERS, seed: SEED, unbiased: true })
    await es.thing.createMany({ data: things })
    await es.alert.createMany({ data: wheres.map((wanted, id) => ({ id, wanted })) })
    const select = { id: true }
    const together = await es.alert.percolate({ rows: things, select })
    // The server indexes one row in another way than several.
    const alone = await es.alert.percolate({ rows: things, select, take: FILTERS })
    let selective = 0
    for (const { id, wanted } of await es.alert.findMany()) {
      expect(wanted).toEqual(wheres[id])
      const found = (await es.thing.findMany({ where: wheres[id], select })).map((row) => row.id)
      for (const lists of [together, alone]) {
        const matched = things.filter((_, at) => lists[at].some((alert) => alert.id === id))
        const ids = matched.map((thing) => thing.id)
        expect.soft(ids.sort(), inspect(wanted, { depth: null })).toEqual(found.sort())
      }
      if (found.length > 0 && found.length < things.length) selective++
    }
    expect(selective).toBeGreaterThan(FILTERS / 3)
  }, 240_000)
})

describe('a call that cannot be right is refused before any request', () => {
  const es = clientFor(
    alerts('views Int; extra Json?; late Int @runtime("emit(1)"); v Vector? @dims(2)'),
    { sync: 'manual' },
  )
  const circular = {}
  circular.NOT = circular

  test.for([
    [{ veiws: 1 }, 'data.wanted.veiws', /Did you mean `views`/],
    [{ OR: [{ views: 'x' }] }, 'data.wanted.OR[0].views', /Expected/],
    [{ late: 1 }, 'data.wanted.late', /cannot use Post.late/],
    [{ v: null }, 'data.wanted.v', /cannot use Post.v/],
    [{ AND: [raw({ match_all: {} })] }, 'data.wanted.AND[0]', /raw/],
    [circular, 'data.wanted', /refers to itself/],
    ['views > 1', 'data.wanted', /Expected an object/],
    [[], 'data.wanted', /Expected an object/],
  ])('the filter %j', async ([wanted, path, message]) => {
    const error = await failureOf(es.alert.create({ data: { id: 'a', wanted } }))
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
    expect(error.message).toMatch(message)
  })

  test.for([
    [{}, 'row'],
    [{ row: { id: 'p', views: 1 }, rows: [] }, 'row'],
    [{ row: { id: 'p' } }, 'row.views'],
    [{ rows: [{ id: 'p', views: 1, veiws: 1 }] }, 'rows[0].veiws'],
    [{ rows: [], field: 'id' }, 'field'],
  ])('percolate(%j)', async ([args, path]) => {
    expect(await failureOf(es.alert.percolate(args))).toMatchObject({ meta: { path } })
  })

  test('a model without a Query has no percolate', () => {
    expect(es.post.percolate).toBeUndefined()
  })
})
