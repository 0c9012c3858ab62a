import { beforeAll, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { store } from '../sync/support/indexes.js'
import { idsOf, titled, walkByCursor } from './rows.js'

const es = clientFor(`
enum Status {
  ACTIVE @map("on")
  GONE
}
type Note {
  stars Int @default(3)
}
model Row {
  id     Keyword   @id
  status Status    @default(ACTIVE)
  name   String    @default("Middle")
  n      Int       @default(5)
  big    BigInt    @default(5)
  ratio  Float     @default(0.5)
  on     Boolean   @default(true)
  at     DateTime  @default("2020-06-01T00:00:00Z") @format("epoch_second")
  ip     Ip        @default("10.0.0.1")
  level  Int?      @default(1)
  tags   Keyword[] @default(["new"])
  notes  Note[]
  note   Note?
}`)
const { row } = es
const SOME = { status: 'GONE', on: false, ip: '11.0.0.1', tags: [] }
const low = {
  ...SOME,
  name: 'A',
  n: 1,
  big: 1n,
  ratio: 0.1,
  at: new Date('2010-01-01'),
  level: null,
}
const high = { ...SOME, name: 'Z', n: 9, big: 9n, ratio: 0.9, at: new Date('2030-01-01'), level: 2 }

// `bare` is as another program left it, and reads just as `full` does, which has each default stored.
beforeAll(async () => {
  const full = { id: 'full', notes: [{}], note: {} }
  await row.createMany({ data: [full, { id: 'high', ...high }, { id: 'low', ...low }] })
  await store(`${es.prefix}row`, [{ id: 'bare', notes: [{}] }])
})

test.each(
  [
    [{ status: 'ACTIVE' }, true],
    [{ status: { not: 'ACTIVE' } }, false],
    [{ status: { in: ['ACTIVE'] } }, true],
    [{ status: { notIn: ['GONE'] } }, true],
    [{ status: 'GONE' }, false],
    [{ name: { equals: 'middle', mode: 'insensitive' } }, true],
    [{ name: { startsWith: 'Mid', endsWith: 'le', contains: 'dd' } }, true],
    [{ name: { wildcard: 'M*e', regex: 'Mid+l.' } }, true],
    [{ name: { contains: 'z' } }, false],
    [{ name: { gt: 'B', lt: 'N' } }, true],
    [{ n: { gte: 5, lte: 5 }, big: 5n, ratio: { gt: 0.4 }, on: true }, true],
    [{ n: { gt: 5 } }, false],
    [{ NOT: { n: { lt: 6 } } }, false],
    [{ at: new Date('2020-06-01') }, true],
    [{ at: { lt: '2020-06-01T00:00:00Z' } }, false],
    [{ ip: { inSubnet: '10.0.0.0/8' } }, true],
    [{ level: 1 }, true],
    [{ level: null }, false],
    [{ level: { not: null, lt: 2 } }, true],
    [{ tags: { has: 'new' } }, true],
    [{ tags: { isEmpty: true } }, false],
    [{ notes: { some: { stars: 3 } } }, true],
    [{ notes: { none: { stars: { lt: 4 } } } }, false],
  ].map(titled),
)('%s treats a row without values as one with the defaults', async (_, where, isMatched) => {
  const ids = idsOf(await row.findMany({ where }))
  expect([ids.includes('bare'), ids.includes('full')]).toEqual([isMatched, isMatched])
})

test('null, an empty list and a missing object are not the default', async () => {
  expect(idsOf(await row.findMany({ where: { level: null } }))).toEqual(['low'])
  expect(idsOf(await row.findMany({ where: { level: 1 } }))).toEqual(['bare', 'full'])
  expect(idsOf(await row.findMany({ where: { tags: { has: 'new' } } }))).toEqual(['bare', 'full'])
  expect(idsOf(await row.findMany({ where: { note: { stars: 3 } } }))).toEqual(['full'])
})

test.each(['name', 'n', 'big', 'ratio', 'at'])(
  'order by %s puts it where the default belongs',
  async (name) => {
    const { forwards, backwards } = await walkByCursor(row, {
      orderBy: { [name]: 'asc' },
      pageSize: 1,
    })
    for (const pages of [forwards, backwards])
      expect(idsOf(pages.flatMap(({ items }) => items))).toEqual(['low', 'bare', 'full', 'high'])
  },
)

test.each(['status', 'name', 'n', 'big', 'ratio', 'on', 'at', 'ip'])(
  'groups, facets and distinct of %s count it',
  async (name) => {
    const { [name]: value } = await row.findUnique({ where: { id: 'bare' } })
    const groups = await row.groupBy({ by: name, _count: true, _sum: { n: true } })
    expect(groups).toContainEqual({ [name]: value, _count: 2, _sum: { n: 10 } })
    expect(groups.map((group) => group[name])).not.toContain(null)
    const { facets } = await row.search({ facets: { [name]: true } })
    expect(facets[name]).toContainEqual(expect.objectContaining({ value, count: 2 }))
    expect(await row.findMany({ distinct: name })).toHaveLength(groups.length)
    expect((await row.paginate({ distinct: name })).total).toBe(groups.length)
  },
)

test('intervals and aggregates count it', async () => {
  for (const [field, interval] of [
    ['n', 4],
    ['big', 4],
    ['at', 'year'],
  ]) {
    const groups = await row.groupBy({ by: { field, interval }, _count: true })
    expect(groups.map(({ _count }) => _count)).toEqual([1, 2, 1])
    const { facets } = await row.search({ facets: { [field]: { interval } } })
    expect(facets[field].map(({ count }) => count)).toEqual([1, 2, 1])
  }
  const all = { n: true, name: true, at: true, on: true }
  const defaults = { n: 5, name: 'Middle', at: new Date('2020-06-01'), on: true }
  expect(
    await row.aggregate({
      where: { id: 'bare' },
      _min: all,
      _max: all,
      _avg: { n: true },
      _count: { n: true },
    }),
  ).toEqual({
    ...{ _min: defaults, _max: defaults, _avg: { n: 5 }, _count: { n: 1 } },
  })
})

test('a row that lacks a required value points to the repair, and can be deleted', async () => {
  const { note, prefix } = clientFor(
    'model Note {\n id Keyword @id\n at DateTime @default(now())\n}',
  )
  await note.count()
  await store(`${prefix}note`, [{ id: 'a' }, { id: 'b' }])
  expect(await failureOf(note.findMany())).toMatchObject({
    code: 'DECODE',
    message: expect.stringContaining('push --repair'),
  })
  expect(await note.delete({ where: { id: 'a' } })).toEqual({ id: 'a', at: null })
  expect(await note.deleteMany({ where: { id: 'b' } })).toEqual({ count: 1 })
})
