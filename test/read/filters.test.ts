import { raw } from 'es-schema/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { idsOf, titled } from './rows.js'

const es = clientFor(`
type Person { name Keyword }
type House { people Person[] }
type Part { sku Keyword  size Int  note Text? }
type Odd { is Keyword  not Keyword? }
model Item {
  id          String    @id
  name        String?   @subfield(stems, analyzer: english) @copyTo(everything)
  body        Text?     @copyTo(everything)
  everything  Text?     @searchOnly
  n           Int?
  big         BigInt?
  live        Boolean?
  millis      DateTime? @format("epoch_millis")
  day         DateTime? @format("dd/MM/yyyy")
  nanos       DateTime? @mapping({ type: "date_nanos" })
  ip          Ip?
  tags        Keyword[]
  notes       Text[]
  stops       GeoPoint[]
  houses      House[]
  parts       Part[]    @mapping({ type: "object" })
  single      Person?   @mapping({ type: "nested" })
  odd         Odd?
  constructor Keyword?
  equals      Keyword?
}`)
const NOON = new Date('2024-03-05T12:00:00.123Z')
const ALL = ['a', 'b', 'c', 'd']

const ordered = async (where) => idsOf(await es.item.findMany({ where, select: { id: true } }))
const ids = async (where) => (await ordered(where)).sort()

beforeAll(() =>
  es.item.createMany({
    data: [
      {
        id: 'a',
        name: 'Product <A>',
        body: 'the quick brown fox',
        n: 1,
        live: true,
        big: 9007199254740993n,
        millis: NOON,
        nanos: NOON,
        day: '2024-03-05',
        ip: '10.1.2.3',
        tags: ['x', 'y'],
        notes: [''],
        stops: [{ lat: 1, lon: 2 }],
        houses: [{ people: [{ name: 'y' }] }, { people: [{ name: 'x' }] }],
        parts: [
          { sku: 'p', size: 1, note: 'red' },
          { sku: 'q', size: 9, note: 'hat' },
        ],
        constructor: 'c',
      },
      {
        id: 'b',
        name: 'hello+1 Running',
        body: 'fox fox',
        n: 2,
        live: true,
        big: 9007199254740992n,
        ip: '2001:db8::1',
        houses: [{ people: [] }],
        single: { name: 's' },
        equals: 'e',
      },
      { id: 'c', name: 'Éa a*b?\\ ΟΔΟΣ', n: 3, live: false, ip: '192.168.0.1', odd: { is: 'i' } },
      { id: 'd' },
    ],
  }),
)

describe.each([
  [
    'edge inputs',
    [
      [{ n: undefined }, ALL],
      [{ n: {} }, ALL],
      [{ AND: [] }, ALL],
      [{ NOT: [] }, ALL],
      [{ NOT: {} }, ALL],
      [{ NOT: { n: {} } }, ALL],
      [{ n: { notIn: [] } }, ALL],
      [{ tags: { hasEvery: [] } }, ALL],
      [{ NOT: { n: { notIn: [] } } }, []],
      [{ NOT: { tags: { hasEvery: [] } } }, []],
      [{ OR: [] }, []],
      [{ AND: [{ AND: [{ OR: [] }] }] }, []],
      [{ n: { in: [] } }, []],
      [{ tags: { hasSome: [] } }, []],
      [{ OR: [{}, { n: 1 }] }, ['a']],
      [{ OR: [{}, { n: undefined }] }, []],
      [{ NOT: [{ live: true }, { n: 3 }] }, ['d']],
      [{ NOT: { live: true, n: 1 } }, ['b', 'c', 'd']],
      [{ n: { not: 1 } }, ['b', 'c', 'd']],
      [{ n: { notIn: [1, 2] } }, ['c', 'd']],
      [{ live: true, OR: [{ n: 1 }, { n: 3 }] }, ['a']],
      [{ n: { gt: 1, gte: 0, lte: 2, lt: 9 } }, ['b']],
      [{ constructor: 'c' }, ['a']],
      [{ equals: { equals: 'e' } }, ['b']],
    ],
  ],
  [
    'patterns',
    [
      [{ name: { startsWith: 'hello+1' } }, ['b']],
      [{ name: { contains: 'a*b?\\' } }, ['c']],
      [{ name: { contains: 'h*1' } }, []],
      [{ name: { wildcard: 'h*+? *' } }, ['b']],
      [{ name: { wildcard: 'é? a\\**', mode: 'insensitive' } }, ['c']],
      [{ name: { regex: 'Pro.+<A>' } }, ['a']],
      [{ name: { regex: 'pro.+' } }, []],
      [{ name: { regex: '[o-q]ro\\w+ "<a>"', mode: 'insensitive' } }, ['a']],
      [{ name: { regex: '[à-ê]A.*', mode: 'insensitive' } }, ['c']],
      [{ name: { regex: '[à-\uffff].*', mode: 'insensitive' } }, ['c']],
      [{ name: { regex: '[^pé].*', mode: 'insensitive' } }, ['b']],
      [{ name: { endsWith: 'οδος', mode: 'insensitive' } }, ['c']],
      [{ name: { startsWith: 'x'.repeat(900) } }, []],
      [{ name: { equals: 'x'.repeat(900), mode: 'insensitive' } }, []],
      [{ name: { startsWith: 'я'.repeat(240), mode: 'insensitive' } }, []],
      [{ name: { contains: 'some words, '.repeat(15) } }, []],
      [{ name: 'x'.repeat(30_000) }, []],
    ],
  ],
  [
    'full text',
    [
      [{ body: { match: 'brown cat' } }, ['a']],
      [{ body: { match: { query: 'brown cat', operator: 'and' } } }, []],
      [{ body: { match: { query: 'quick fox cat', minimumShouldMatch: 2 } } }, ['a']],
      [{ body: { match: { query: 'quikc', fuzziness: 'AUTO' } } }, ['a']],
      [{ body: { matchPhrase: 'quick fox' } }, []],
      [{ body: { matchPhrase: { query: 'quick fox', slop: 1 } } }, ['a']],
      [{ body: { matchPhrasePrefix: 'quick br' } }, ['a']],
      [{ body: null }, ['c', 'd']],
      [{ body: { not: null } }, ['a', 'b']],
      [{ name: { match: 'runs' } }, []],
      [{ name: { match: { query: 'runs', subfield: 'stems' } } }, ['b']],
      [{ everything: { match: { query: 'product fox', operator: 'and' } } }, ['a']],
    ],
  ],
  [
    'values',
    [
      [{ notes: { isEmpty: true } }, ['b', 'c', 'd']],
      [{ stops: { isEmpty: false } }, ['a']],
      [{ big: 9007199254740993n }, ['a']],
      [{ big: { lt: 9007199254740993n } }, ['b']],
      [{ millis: NOON }, ['a']],
      [{ millis: { gt: NOON } }, []],
      [{ nanos: { in: [NOON.toISOString()] } }, ['a']],
      [{ day: { lt: NOON, gte: '2024-03-05' } }, ['a']],
      [{ day: NOON }, []],
      [{ ip: { inSubnet: '10.0.0.0/8' } }, ['a']],
      [{ ip: { inSubnet: '10.1.2.77/24' } }, ['a']],
      [{ ip: { not: { inSubnet: '2001:db8::/32' } } }, ['a', 'c', 'd']],
      [{ ip: { gt: '10.1.2.3', lt: '200.0.0.0' } }, ['c']],
      [{ ip: { in: ['2001:0db8:0::1', '192.168.0.1'] } }, ['b', 'c']],
    ],
  ],
  [
    'objects',
    [
      [{ houses: { some: { people: { some: { name: 'x' } } } } }, ['a']],
      [{ houses: { every: { people: { some: {} } } } }, ['a', 'c', 'd']],
      [{ houses: { none: { people: { isEmpty: true } } } }, ['a', 'c', 'd']],
      [{ parts: { some: { OR: [{ sku: 'q' }, { size: 5 }] } } }, ['a']],
      [{ parts: { some: { size: { gt: 2, lt: 8 } } } }, []],
      [{ parts: { none: { sku: 'p' } } }, ['b', 'c', 'd']],
      [{ parts: { isEmpty: false } }, ['a']],
      [{ single: { name: 's' } }, ['b']],
      [{ single: { not: null } }, ['b']],
      [{ single: { isNot: null, name: 's' } }, ['b']],
      [{ single: { not: null, name: 't' } }, []],
      [{ single: { isNot: { name: 's' }, name: { startsWith: 's' } } }, []],
      [{ single: { is: undefined, name: 's' } }, ['b']],
      [{ odd: { is: { is: 'i', not: null } } }, ['c']],
    ],
  ],
  [
    'raw queries',
    [
      [raw({ term: { n: 2 } }), ['b']],
      [{ ...raw({ range: { n: { gt: 1 } } }), live: true }, ['b']],
      [{ NOT: raw({ exists: { field: 'n' } }) }, ['d']],
      [{ n: raw({ term: { n: 3 } }) }, ['c']],
      [
        { houses: { some: { people: { some: raw({ term: { 'houses.people.name': 'y' } }) } } } },
        ['a'],
      ],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases.map(titled))('%s', async (_, where, expected) => {
    expect(await ids(where)).toEqual(expected)
  })
})

describe('scores', () => {
  test('full text ranks, and other conditions add nothing', async () => {
    const fox = { body: { match: 'fox' } }
    expect(await ordered(fox)).toEqual(['b', 'a'])
    expect(
      await ordered({ OR: [fox, { n: { in: [1, 3] } }, { big: { gt: 9007199254740992n } }] }),
    ).toEqual(['b', 'a', 'c'])
    expect(await ordered({ OR: [fox, { n: { notIn: [] } }] })).toEqual(['b', 'a', 'c', 'd'])
    expect(
      await ordered({ OR: [fox, { name: { match: { query: 'product', boost: 9 } } }] }),
    ).toEqual(['a', 'b'])
  })

  test('a raw query ranks only when asked to', async () => {
    const query = { match: { body: 'fox' } }
    expect(await ordered(raw(query))).toEqual(['a', 'b'])
    expect(await ordered(raw(query, { score: true }))).toEqual(['b', 'a'])
  })

  test('cursors follow relevance', async () => {
    const args = { where: { body: { match: 'fox' } }, select: { id: true } }
    const { pageInfo } = await es.item.paginate({ ...args, pageSize: 1 })
    expect((await es.item.paginate({ ...args, after: pageInfo.nextCursor })).items).toEqual([
      { id: 'a' },
    ])
    expect(await es.item.findMany({ ...args, cursor: { id: 'b' }, skip: 1 })).toEqual([{ id: 'a' }])
    expect(await es.item.findMany({ ...args, cursor: { id: 'a' }, take: -2 })).toEqual([
      { id: 'b' },
      { id: 'a' },
    ])
  })
})

describe('size', () => {
  const numbers = (length) => Array.from({ length }, (_, at) => length + 1 - at)

  test('`in` takes more values than the server does in one query', async () => {
    expect(await ids({ n: { in: numbers(70_000) } })).toEqual(['b', 'c'])
    expect(await ids({ n: { notIn: numbers(70_000) } })).toEqual(['a', 'd'])
    const dates = numbers(70_000).map((at) => new Date(NOON.getTime() - 2 + at))
    expect(await ids({ millis: { in: dates } })).toEqual(['a'])
    expect(await ids({ millis: { in: dates.slice(0, -1) } })).toEqual([])
  })

  test('OR takes hundreds of branches, and thousands of equalities', async () => {
    expect(await ids({ OR: numbers(300).map((n) => ({ n, id: { lt: 'c' } })) })).toEqual(['b'])
    expect(await ids({ OR: numbers(9000).map((n) => ({ n })) })).toEqual(['b', 'c'])
  })

  test('the deepest filter that is accepted runs, and the next is refused', async () => {
    const deep = (levels) =>
      levels === 0 ? { n: 1 } : { live: true, OR: [{ n: -levels }, deep(levels - 1)] }
    expect(await ids(deep(11))).toEqual(['a'])
    expect((await failureOf(ids(deep(13)))).message).toContain('more than 24 levels')
    const chain = numbers(200).reduce((inner) => ({ AND: [inner, { live: true }] }), { n: 2 })
    expect(await ids(chain)).toEqual(['b'])
  })

  test('what the server finds too large or malformed is a VALIDATION error', async () => {
    const words = numbers(2000)
      .map((n) => n.toString(36))
      .join(' ')
    const tooMany = { OR: numbers(100).map((n) => ({ body: { match: `${words} w${n}` } })) }
    expect(await failureOf(ids(tooMany))).toMatchObject({
      code: 'VALIDATION',
      message: expect.stringContaining('1,024'),
    })
    for (const regex of ['(a', '.*a.{40}'])
      expect(await failureOf(ids({ name: { regex } }))).toMatchObject({ code: 'VALIDATION' })
  })
})
