import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { requireVectors } from '../support/server-features.js'

const es = clientFor(`
  type Place {
    city Keyword?
    zip  Int      @default(7)
  }
  type Person {
    name   Keyword
    age    Int?
    home   Place?
    skills Keyword[]
  }
  model Row {
    id          String     @id @default(uuid())
    int         Int        @default(10)
    maybe       Int?
    fallback    Int?       @default(5)
    small       Int?       @mapping({ type: "byte" })
    float       Float?
    big         BigInt?
    tags        Keyword[]
    preset      Keyword[]  @default(["a"])
    numbers     Int[]
    dates       DateTime[]
    points      GeoPoint[]
    point       GeoPoint?
    json        Json?
    owner       Person?
    people      Person[]
    hits        Int?       @map("stats.hits")
    constructor Keyword?
    updatedAt   DateTime?  @updatedAt

    @@mapping({ dynamic: false })
  }`)
const index = `${es.prefix}row`
beforeAll(() => es.$connect())

/** Stores a row as another program would, and gives functions that act on it. */
async function stored(source) {
  const { _id: id } = (await http('POST', `/${index}/_doc`, source)).body
  return {
    id,
    update: (data) => es.row.update({ where: { id }, data }),
    source: async () => (await http('GET', `/${index}/_source/${id}`)).body,
  }
}

const MAX_LONG = 2n ** 63n - 1n

test.each([
  ['int', 6, { increment: 4 }, 10],
  ['int', 6, { decrement: 8 }, -2],
  ['int', 6, { multiply: -7 }, -42],
  ['int', 6, { divide: 3 }, 2],
  ['int', 6, { set: 1 }, 1],
  ['int', 6, {}, 6],
  ['int', -2e9, { increment: 4e9 }, 2e9],
  ['int', '12', { increment: 1 }, 13],
  ['int', '12.0', { multiply: 10 }, 120],
  ['int', [12], { increment: 1 }, 13],
  ['int', undefined, { increment: 1 }, 11],
  ['int', null, { increment: 1 }, 11],
  ['fallback', undefined, { multiply: 2 }, 10],
  ['fallback', null, { increment: 1 }, null],
  ['maybe', undefined, { increment: 1 }, null],
  ['maybe', 1, null, null],
  ['float', 0.1, { increment: 0.2 }, 0.1 + 0.2],
  ['float', 1, { divide: 3 }, 1 / 3],
  ['float', '1.5', { decrement: 1e-7 }, 1.5 - 1e-7],
  ['float', 2, { multiply: 1e300 }, 2e300],
  ['big', 9007199254740993n, { increment: 2n }, 9007199254740995n],
  ['big', '9007199254740993', { multiply: 1000 }, 9007199254740993000n],
  ['big', MAX_LONG, { divide: 7n }, MAX_LONG / 7n],
  ['big', MAX_LONG, { decrement: 2n * MAX_LONG + 1n }, -MAX_LONG - 1n],
  ['big', 1, MAX_LONG, MAX_LONG],
  ['tags', ['a'], [], []],
  ['tags', ['a'], { push: 'b' }, ['a', 'b']],
  ['tags', 'a', { push: ['a', 'c'] }, ['a', 'a', 'c']],
  ['tags', null, { push: "'); ctx.op = 'delete'; //" }, ["'); ctx.op = 'delete'; //"]],
  ['tags', ['a', 'b', 'a', 'c'], { remove: ['a', 'c', 'x'] }, ['b']],
  ['tags', [12, 'b', true], { remove: ['12', 'true'] }, ['b']],
  ['preset', undefined, { push: 'b' }, ['a', 'b']],
  ['preset', undefined, { remove: 'a' }, []],
  ['numbers', [0, '1', 2, 1], { remove: 1 }, [0, 2]],
  ['dates', [0, '1970-01-01', 5], { remove: new Date(0) }, [new Date(5)]],
  [
    'points',
    [1, 2],
    { push: { lat: 3, lon: 4 } },
    [
      { lat: 2, lon: 1 },
      { lat: 3, lon: 4 },
    ],
  ],
  ['points', ['2,1', [4, 3]], { remove: { lat: 2, lon: 1 } }, [{ lat: 3, lon: 4 }]],
  ['point', { type: 'Point', coordinates: [1, 2] }, { lat: 3, lon: 4 }, { lat: 3, lon: 4 }],
  ['point', '1,2', { set: { lat: 3, lon: 4 } }, { lat: 3, lon: 4 }],
  ['json', { a: 1 }, { set: 2, increment: null }, { set: 2, increment: null }],
  ['json', { a: 1 }, {}, {}],
  [
    'people',
    [
      { name: 'a', age: null },
      { name: 'a', skills: 'x' },
    ],
    { remove: { name: 'a' } },
    [{ name: 'a', age: null, home: null, skills: ['x'] }],
  ],
  ['constructor', 'a', 'b', 'b'],
])('%s stored as %o, given %o, reads %o', async (name, before, change, after) => {
  const row = await stored({ [name]: before })
  expect((await row.update({ [name]: change }))[name]).toEqual(after)
  expect((await es.row.findUnique({ where: { id: row.id } }))[name]).toEqual(after)
})

test.each([
  ['int', 2 ** 31 - 1, { increment: 1 }, /range/],
  ['int', -(2 ** 31), { divide: -1 }, /range/],
  ['int', 7, { divide: 2 }, /whole number/],
  ['int', 1.5, { increment: 1 }, /whole number/],
  ['int', [1, 2], { increment: 1 }, /several values/],
  ['small', 100, { multiply: 2 }, /range/],
  ['big', MAX_LONG, { increment: 1 }, /range/],
  ['big', 2n ** 62n, { multiply: 4n }, /range/],
  ['float', 1e308, { multiply: 10 }, /range/],
  ['owner', null, { update: { age: 1 } }, /no object/],
])('%s stored as %o refuses %o, and the row stays', async (name, before, change, message) => {
  const row = await stored({ [name]: before })
  expect(await failureOf(row.update({ tags: { push: 'x' }, [name]: change }))).toMatchObject({
    code: 'VALIDATION',
    message: expect.stringMatching(message),
    meta: { path: `data.${name}.${Object.keys(change)[0]}` },
  })
  expect(await row.source()).toEqual({ [name]: before })
})

describe('embedded objects', () => {
  const ann = { name: 'Ann', age: 30, home: { city: 'Oslo', zip: 1 }, skills: ['a'] }

  test('a bare object replaces', async () => {
    const row = await stored({ owner: ann })
    const { owner } = await row.update({ owner: { name: 'Bo' } })
    expect(owner).toEqual({ name: 'Bo', age: null, home: null, skills: [] })
  })

  test('update merges at every depth, with operators', async () => {
    const row = await stored({ owner: { ...ann, foreign: 1 } })
    const update = { age: { increment: 1 }, skills: { push: 'b' }, home: { update: { zip: 2 } } }
    await row.update({ owner: { update } })
    expect((await row.source()).owner).toEqual({
      name: 'Ann',
      age: 31,
      home: { city: 'Oslo', zip: 2 },
      skills: ['a', 'b'],
      foreign: 1,
    })
  })

  test('update makes a missing object if it names all that is required', async () => {
    const row = await stored({})
    const update = { name: 'Bo', home: { update: { zip: { increment: 1 } } } }
    const { owner } = await row.update({ owner: { update } })
    expect(owner).toEqual({ name: 'Bo', age: null, home: { city: null, zip: 8 }, skills: [] })
  })
})

describe('rows of other programs', () => {
  test('keep the fields that the schema does not know', async () => {
    const foreign = { extra: { list: [1, null], big: MAX_LONG }, 'x.y': 'z' }
    const row = await stored(foreign)
    await row.update({ int: 1 })
    await row.update({ int: { increment: 1 } })
    expect(await row.source()).toEqual({ ...foreign, int: 2, updatedAt: expect.any(String) })
  })

  test('dotted keys are one with the objects that they spell', async () => {
    const row = await stored({ 'owner.name': 'Ann', 'owner.home.zip': 1, stats: { hits: 1, x: 2 } })
    const home = { update: { zip: { increment: 1 } } }
    expect(await row.update({ owner: { update: { home } }, hits: { increment: 1 } })).toMatchObject(
      {
        owner: { name: 'Ann', home: { zip: 2 } },
        hits: 2,
      },
    )
    expect((await row.source()).stats).toEqual({ hits: 2, x: 2 })

    const other = await stored({ 'owner.name': 'Ann', 'stats.hits': 1 })
    await other.update({ owner: null, hits: 9, updatedAt: null })
    expect(await other.source()).toEqual({ owner: null, 'stats.hits': 9, updatedAt: null })
  })
})

test('@updatedAt is set by every kind of update, unless it is given', async () => {
  const { id, update } = await stored({ id: 'timed', updatedAt: 0 })
  const [old, started] = [new Date(5), Date.now()]
  for (const write of [
    () => update({}),
    () => es.row.upsert({ where: { id }, create: {}, update: { int: { increment: 1 } } }),
    () => es.row.updateMany({ where: { updatedAt: old }, data: { int: 1 } }),
  ]) {
    expect((await update({ updatedAt: old })).updatedAt).toEqual(old)
    await write()
    const { updatedAt } = await es.row.findUnique({ where: { id } })
    expect(updatedAt.getTime()).toBeGreaterThanOrEqual(started)
  }
})

test('fifty concurrent increments from several clients add fifty', async () => {
  const schema = 'model Row {\n id String @id\n int Int\n}'
  const clients = [true, true, false, false, false].map((batch) =>
    clientFor(schema, { prefix: es.prefix, sync: 'manual', batch }),
  )
  const { id } = await stored({ int: 0 })
  const rows = await Promise.all(
    Array.from({ length: 50 }, (_, at) =>
      clients[at % 5].row.update({ where: { id }, data: { int: { increment: 1 } } }),
    ),
  )
  const counts = rows.map(({ int }) => int).sort((a, b) => a - b)
  expect(counts).toEqual(Array.from({ length: 50 }, (_, at) => at + 1))
})

test('long runs of increments from several clients lose no race', async () => {
  const schema = 'model Row {\n id String @id\n int Int\n}'
  const { id, source } = await stored({ int: 0 })
  const entries = Array(300).fill({ update: { where: { id }, data: { int: { increment: 1 } } } })
  const clients = [1, 2, 3].map(() => clientFor(schema, { prefix: es.prefix, sync: 'manual' }))
  await Promise.all(clients.map(({ row }) => row.bulk(entries)))
  expect(await source()).toEqual({ int: 900 })
})

test('updates keep a vector, and save demands it', async (context) => {
  await requireVectors(context)
  const { doc } = clientFor('model Doc {\n id String @id\n n Int\n vector Vector? @dims(2)\n}')
  const [where, vector, select] = [{ id: 'a' }, [0.5, 2], { vector: true }]
  expect(await doc.create({ data: { ...where, n: 0, vector } })).toEqual({ id: 'a', n: 0 })
  expect(await doc.update({ where, data: { n: 1 }, select })).toEqual({ vector })
  expect(await doc.update({ where, data: { n: { increment: 1 } }, select })).toEqual({ vector })
  await doc.updateMany({ where: { n: 2 }, data: { n: 3 } })
  const error = await failureOf(doc.save({ data: await doc.findUnique({ where }) }))
  expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'data.vector' } })
  expect(await doc.delete({ where: { ...where, n: 3 }, select })).toEqual({ vector })
})
