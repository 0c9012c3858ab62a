import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { server } from '../support/server-features.js'

const es = clientFor(`type Step { n Int  at DateTime }
model Visit {
  id          Int       @id
  constructor Keyword?
  text        Text?
  ms          Int?
  share       Float?    @mapping({ type: "float" })
  big         BigInt?
  ip          Ip?
  day         DateTime? @format("dd/MM/yyyy")
  second      DateTime? @format("epoch_second")
  nano        DateTime? @mapping({ type: "date_nanos" })
  days        DateTime[]
  flags       Boolean[]
  sizes       Float[]
  steps       Step[]    @mapping({ type: "object" })
}`)
const HUGE = 9_007_199_254_740_993n
const DAY = new Date('2024-02-29')
const dated = {
  day: DAY,
  second: DAY,
  nano: DAY,
  days: [DAY, DAY],
  flags: [true, true],
  sizes: [0.25, 0.25, 0.3],
  steps: [1, 1, 2].map((n) => ({ n, at: DAY })),
}

beforeAll(() =>
  es.visit.createMany({
    data: [
      { id: 1, constructor: 'a', ms: 10, share: 0.1, big: HUGE, ip: '10.0.0.9', ...dated },
      { id: 2, constructor: 'a', ms: 20, share: 0.1, big: HUGE + 2n, ip: '10.0.0.10', ...dated },
      { id: 3, constructor: 'b', ms: 30, ip: '2001:db8::1' },
      { id: 4, ip: '9.0.0.1' },
    ],
  }),
)

describe('aggregate', () => {
  test('has the shapes of Prisma', async () => {
    expect(
      await es.visit.aggregate({
        _count: true,
        _sum: { ms: true, big: true, share: false },
        _min: { big: true, ip: true, share: true },
        _max: { big: true, ip: true },
        _percentiles: { ms: [100, 0, 50, 50] },
      }),
    ).toEqual({
      _count: 4,
      _sum: { ms: 60, big: expect.any(Number) },
      _min: { big: HUGE, ip: '9.0.0.1', share: 0.1 },
      _max: { big: HUGE + 2n, ip: '2001:db8::1' },
      _percentiles: { ms: { 0: 10, 50: 20, 100: 30 } },
    })
  })

  test('gives null where there are no values', async () => {
    const args = { where: { id: 4 }, _sum: { ms: true }, _percentiles: { ms: [99.9] } }
    expect(await es.visit.aggregate(args)).toEqual({
      _sum: { ms: null },
      _percentiles: { ms: { 99.9: null } },
    })
  })
})

test.each([
  ['day', DAY],
  ['second', DAY],
  ['nano', DAY],
  ['share', 0.1],
])('%s reads as in a row: as a group, a facet and an extreme', async (field, value) => {
  expect(await es.visit.groupBy({ by: field, _max: { [field]: true } })).toEqual([
    { [field]: value, _max: { [field]: value } },
    { [field]: null, _max: { [field]: null } },
  ])
  const { facets, total } = await es.visit.search({ facets: { [field]: { selected: [value] } } })
  expect([facets[field], total]).toEqual([[{ value, count: 2 }], 2])
})

test.each(['day', 'second', 'nano'])('%s has intervals in a time zone', async (field) => {
  const month = { interval: 'month', timeZone: '+05:30' }
  // A date with no time is the same day in every zone.
  const start = new Date(field === 'day' ? '2024-02-01' : '2024-02-01T00:00+05:30')
  expect(await es.visit.groupBy({ by: [{ field, ...month }], take: 1 })).toEqual([
    { [field]: start },
  ])
  expect((await es.visit.search({ facets: { [field]: month } })).facets[field]).toEqual([
    { value: start, count: 2 },
  ])
})

describe('groupBy', () => {
  const keysOf = async (by, args) =>
    (await es.visit.groupBy({ by, ...args })).map((group) => group[by])

  test('keeps large BigInt keys apart', async () => {
    expect(await keysOf('big')).toEqual([HUGE, HUGE + 2n, null])
  })

  test.each([
    [{ constructor: 'a' }, ['a']],
    [{ constructor: null }, [null]],
    [{ constructor: { notIn: ['a'] } }, ['b', null]],
    [{ constructor: { gt: 'a', _count: { equals: 1 } } }, ['b']],
    [{ big: { _min: { in: [HUGE] } } }, ['a']],
    [{ big: { _max: HUGE + 1n } }, []],
    [{ day: { _max: { gte: '2024-02-29' } } }, ['a']],
    [{ ip: { _max: { gt: '10.0.0.9' } } }, ['a', 'b']],
    [{ ms: { _avg: null } }, [null]],
    [{ OR: [] }, []],
    [{ OR: [{}, { _count: 2 }] }, ['a']],
    [{ AND: [], NOT: {}, ms: { _sum: undefined } }, ['a', 'b', null]],
  ])('having %#', async (having, keys) => {
    expect(await keysOf('constructor', { having })).toEqual(keys)
  })

  test.each([
    ['days', [DAY]],
    ['flags', [true]],
    ['sizes', [0.25, 0.3]],
    [{ field: 'sizes', interval: 0.5 }, [0]],
    ['steps.n', [1, 2]],
    ['steps.at', [DAY]],
    [{ field: 'steps.n', interval: 5 }, [0]],
  ])('a row counts once in each group of its list %j', async (by, keys) => {
    expect(await es.visit.groupBy({ by, _count: true })).toEqual(
      [...keys, null].map((key) => ({ [by.field ?? by]: key, _count: 2 })),
    )
  })

  test('orders by the count of rows, and by addresses as numbers', async () => {
    expect(await keysOf('constructor', { orderBy: { _count: 'asc' } })).toEqual(['b', null, 'a'])
    expect(await keysOf('constructor', { orderBy: { _min: { ip: 'asc' } } })).toEqual([
      null,
      'a',
      'b',
    ])
  })

  const deep = Array.from({ length: 100_000 }).reduce((having) => ({ NOT: having }), {})
  test.each(
    [
      [{ by: [] }, 'by', /at least one field/],
      [{ by: ['ms', 'ms'] }, 'by[1]', /twice/],
      [{ by: ['text'] }, 'by[0]', /Visit.text \(Text\)/],
      [{ by: { field: 'ms', interval: 0.5 } }, 'by.interval', /whole number/],
      [{ by: { field: 'day', interval: '2M' } }, 'by.interval', /month, quarter/],
      [{ by: { field: 'day', interval: 'day', timeZone: 'Mars' } }, 'by.timeZone', /Europe\/Paris/],
      [{ by: { field: 'days', interval: 'day' } }, 'by', /list of dates/],
      [{ by: { field: 'steps.at', interval: 'day' } }, 'by', /list of dates/],
      [{ by: 'ms', _avg: { ip: true } }, '_avg.ip', /Int, Float or BigInt/],
      [{ by: 'ms', _percentiles: { ms: [101] } }, '_percentiles.ms[0]', /from 0 to 100/],
      [{ by: 'ms', having: { big: { gt: 1 } } }, 'having.big', /not in `by`/],
      [{ by: 'ms', having: { ms: { _svg: 1 } } }, 'having.ms._svg', /Did you mean `_avg`/],
      [{ by: 'ms', having: deep }, 'having', /30 levels/],
      [{ by: 'ms', orderBy: { big: 'asc' } }, 'orderBy.big', /in `by` or by an aggregate/],
      [{ by: 'ms', take: -1 }, 'take', /from 0/],
    ].map(([args, path, message]) => [path, () => args, message]),
  )('a bad %s is refused', async (path, argsOf, message) => {
    const error = await failureOf(es.visit.groupBy(argsOf()))
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
    expect(error.message).toMatch(message)
  })
})

test.skipIf(server.engine === 'opensearch')(
  'runtime fields are grouped and summed (needs runtime fields)',
  async () => {
    const { job } = clientFor(`model Job {
    id     Int     @id
    odd    Boolean @runtime("emit(doc['id'].value % 2 == 1)")
    square Int     @runtime("emit(doc['id'].value * doc['id'].value)")
  }`)
    await job.createMany({ data: [{ id: 1 }, { id: 2 }, { id: 3 }] })
    expect(await job.groupBy({ by: 'odd', _sum: { square: true } })).toEqual([
      { odd: false, _sum: { square: 4 } },
      { odd: true, _sum: { square: 10 } },
    ])
  },
)

test.each([
  ['aggregate', { _avg: { ms: true } }, { a0: { avg: { field: 'ms' } } }],
  ['groupBy', { by: 'ms', take: 3 }, { inner: { composite: { size: 3 } } }],
])('inspect shows the search of %s', (method, args, aggs) => {
  expect(es.visit.inspect(method, args)).toMatchObject({
    path: `/${es.prefix}visit/_search`,
    body: { size: 0, aggs },
  })
})
