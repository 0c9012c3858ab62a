import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { server } from '../support/server-features.js'

const SCHEMA = `
  enum Status {
    DRAFT
    LIVE @map("live")
  }
  model Note {
    id        String    @id @default(uuid())
    title     Keyword
    views     Int       @default(0)
    status    Status    @default(DRAFT)
    tags      Keyword[]
    seenAt    DateTime?
    meta      Json?
  }`
const es = clientFor(SCHEMA)
const note = es.note
const codeOf = async (call) => (await failureOf(call)).code

test('create gives the row with its defaults, and refuses a second of that id', async () => {
  const row = await note.create({ data: { title: 'a' } })
  expect(row).toEqual({
    id: expect.stringMatching(/^[\da-f-]{36}$/),
    title: 'a',
    views: 0,
    status: 'DRAFT',
    tags: [],
    seenAt: null,
    meta: null,
  })
  const error = await failureOf(note.create({ data: { id: row.id, title: 'b' } }))
  expect(error).toMatchObject({ code: 'ALREADY_EXISTS', meta: { id: row.id, model: 'Note' } })
  expect(await note.findUnique({ where: { id: row.id } })).toEqual(row)
})

test('save creates, then replaces the whole row', async () => {
  await note.save({ data: { id: 'saved', title: 'a', views: 4 } })
  const row = await note.save({ data: { id: 'saved', title: 'b' } })
  expect(row).toMatchObject({ title: 'b', views: 0 })
  expect(await note.findUnique({ where: { id: 'saved' } })).toEqual(row)
})

test('update and delete give the row, or NOT_FOUND', async () => {
  const where = { id: 'changed' }
  expect(await codeOf(note.update({ where, data: { title: 'x' } }))).toBe('NOT_FOUND')
  expect(await codeOf(note.update({ where, data: { views: { increment: 1 } } }))).toBe('NOT_FOUND')
  const meta = { empty: {}, none: [], 'a.b': null }
  const created = await note.create({ data: { ...where, title: 'a', tags: ['x'], meta } })
  const updated = await note.update({ where, data: { title: 'b', tags: [], views: undefined } })
  expect(updated).toEqual({ ...created, title: 'b', tags: [] })
  expect(await note.update({ where, data: {} })).toEqual(updated)
  expect(await note.delete({ where })).toEqual(updated)
  expect(await note.findUnique({ where })).toBeNull()
  expect(await codeOf(note.delete({ where }))).toBe('NOT_FOUND')
})

test('upsert creates with the id of its where, then updates', async () => {
  const args = { where: { id: 'up' }, create: { title: 'a' }, update: { views: { increment: 2 } } }
  expect(await note.upsert(args)).toMatchObject({ id: 'up', views: 0 })
  expect(await note.upsert(args)).toMatchObject({ id: 'up', views: 2 })
  const plain = { where: { id: 'up2' }, create: { title: 'a' }, update: { title: 'b' } }
  expect(await note.upsert(plain)).toMatchObject({ title: 'a' })
  expect(await note.upsert(plain)).toMatchObject({ title: 'b' })
})

test('each write follows select and omit', async () => {
  const where = { id: 'picked' }
  const data = { ...where, title: 'a', views: 2 }
  const select = { views: true }
  expect(await note.create({ data, select })).toEqual({ views: 2 })
  expect(await note.save({ data, select })).toEqual({ views: 2 })
  expect(await note.update({ where, data: { views: 3 }, select })).toEqual({ views: 3 })
  expect(await note.update({ where, data: {}, omit: { title: true } })).not.toHaveProperty('title')
  expect(await note.delete({ where: { ...where, title: 'a' }, select })).toEqual({ views: 3 })
})

test('a write can select a runtime field, but not set one', async (context) => {
  if (server.engine === 'opensearch') context.skip('OpenSearch has no runtime fields')
  const { sum } = clientFor(`model Sum {
    id    String @id
    n     Int
    twice Int?   @runtime("emit(doc['n'].value * 2)")
  }`)
  const [where, select] = [{ id: 'a' }, { twice: true }]
  expect(await sum.create({ data: { ...where, n: 2 }, select, refresh: false })).toEqual({
    twice: 4,
  })
  expect(await sum.update({ where, data: { n: 3 }, select })).toEqual({ twice: 6 })
  expect(await codeOf(sum.update({ where, data: { twice: 1 } }))).toBe('VALIDATION')
  expect(await sum.delete({ where, select })).toEqual({ twice: 6 })
})

test('any id of up to 512 bytes survives create, read, update and delete', async () => {
  const awkward = ['.', '..', '/', 'a/../b', '%2F', ' ', '\n', '"', '\\', '?x#', '*', '_all', '\0']
  const lookAlikes = [
    '007',
    '7',
    '1e3',
    'AAAA',
    'AAA',
    '__proto__',
    'é',
    'e\u0301',
    '😀'.repeat(128),
  ]
  const random = fc.sample(fc.string({ unit: 'binary', minLength: 1, maxLength: 128 }), {
    seed: 6,
    numRuns: 200,
  })
  await Promise.all(
    [...new Set([...awkward, ...lookAlikes, ...random])].map(async (id) => {
      const where = { id }
      expect((await note.create({ data: { id, title: id } })).id).toBe(id)
      expect(await note.findUnique({ where })).toMatchObject({ id, title: id })
      const data = { views: { increment: 1 } }
      expect(await note.update({ where, data })).toMatchObject({ id, views: 1 })
      expect(await note.delete({ where })).toMatchObject({ id, title: id })
      expect(await note.findUnique({ where })).toBeNull()
    }),
  )
})

describe('bad arguments are refused before any request', () => {
  const where = { id: 'a' }
  test.each([
    ['delete', { where: { id: '' } }, 'where.id'],
    ['delete', { where: { id: undefined } }, 'where.id'],
    ['delete', { where: { id: 'x'.repeat(513) } }, 'where.id'],
    ['delete', { where: { id: '\ud83d' } }, 'where.id'],
    ['delete', { where: { id: 'a', views: undefined } }, 'where.views'],
    ['delete', { where: { id: 'a', views: { gt: 1 } } }, 'where.views.gt'],
    ['delete', { where: { id: 'a', tags: ['x'] } }, 'where.tags'],
    ['delete', { where: { id: 'a', views: 1 }, externalVersion: 1 }, 'externalVersion'],
    ['delete', undefined, ''],
    ['create', { data: { titel: 'a' } }, 'data.titel'],
    ['create', { data: { title: 'a' }, refresh: 'yes' }, 'refresh'],
    ['save', { data: { title: 'a' }, externalVersion: -1 }, 'externalVersion'],
    ['update', { where, data: { id: 'b' } }, 'data.id'],
    ['update', { where, data: { title: null } }, 'data.title'],
    ['update', { where, data: { title: { increment: 1 } } }, 'data.title.increment'],
    ['update', { where, data: { views: { increment: 0.5 } } }, 'data.views.increment'],
    ['update', { where, data: { views: { divide: 0 } } }, 'data.views.divide'],
    ['update', { where, data: { views: { set: 1, increment: 1 } } }, 'data.views'],
    ['update', { where, data: {}, pipeline: 'p' }, 'pipeline'],
    ['upsert', { where, create: { id: 'b', title: 'a' }, update: {} }, 'create'],
    ['createMany', { data: 'abc' }, 'data'],
    ['createMany', { data: { title: 'a' } }, 'data'],
    ['updateMany', { where: { title: undefined }, data: {} }, 'where.title'],
    ['updateMany', { data: { id: 'a' } }, 'data.id'],
    ['deleteMany', { where: undefined }, 'where'],
    ['deleteMany', { where: { title: {} } }, 'where.title'],
    ['deleteMany', { title: 'a' }, 'title'],
    ['deleteMany', null, ''],
    ['bulk', [{ create: { data: { title: 'a' } }, delete: { where } }], '[0]'],
    ['bulk', [{ delete: { where, select: { id: true } } }], '[0].delete.select'],
    ['reload', { data: [{ title: 1 }] }, 'data[0].title'],
    ['writer', { maxRows: 0 }, 'maxRows'],
  ])('%s %j', async (method, args, path) => {
    const fresh = clientFor(SCHEMA)
    const requests = []
    fresh.$on('request', (request) => requests.push(request))
    const error = await failureOf(() => fresh.note[method](args))
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path } })
    expect(requests).toEqual([])
  })
})

describe('optimistic locking', () => {
  test('of many updates that expect one version, one wins', async () => {
    await note.create({ data: { id: 'lock', title: 'a' } })
    const others = [es, clientFor(SCHEMA, { prefix: es.prefix })]
    const results = await Promise.allSettled(
      Array.from({ length: 8 }, (_, at) =>
        others[at % 2].note.update({
          where: { id: 'lock', views: 0 },
          data: { views: { increment: 1 } },
        }),
      ),
    )
    const codes = results.map((result) => result.reason?.code ?? 'won').sort()
    expect(codes).toEqual([...Array(7).fill('CONFLICT'), 'won'])
    expect(await note.findUnique({ where: { id: 'lock' } })).toMatchObject({ views: 1 })
  })

  test('guards delete and upsert, and a missing row is not a conflict', async () => {
    const [stale, current] = [0, { equals: 1 }].map((views) => ({ id: 'guard', views }))
    expect(await codeOf(note.update({ where: stale, data: {} }))).toBe('NOT_FOUND')
    const upsert = { create: { title: 'a', views: 1 }, update: { title: 'b' } }
    await note.upsert({ where: stale, ...upsert })
    expect(await codeOf(note.upsert({ where: stale, ...upsert }))).toBe('CONFLICT')
    expect(await codeOf(note.delete({ where: stale }))).toBe('CONFLICT')
    expect(await note.delete({ where: current })).toMatchObject({ title: 'a' })
  })

  test('compares values, however they are spelled, and defaults where there are none', async () => {
    await es.$connect()
    await http('PUT', `/${es.prefix}note/_doc/spelled`, { title: 12, seenAt: 86_400_000 })
    const where = { id: 'spelled', title: '12', seenAt: new Date(86_400_000), status: 'DRAFT' }
    const data = { views: { increment: 1 }, seenAt: null }
    const wrong = { ...where, seenAt: new Date(1) }
    expect(await codeOf(note.update({ where: wrong, data }))).toBe('CONFLICT')
    expect(await note.update({ where, data })).toMatchObject({ views: 1 })
    expect(await note.delete({ where: { id: 'spelled', seenAt: null } })).toBeDefined()
  })
})

test('external versions refuse what is not newer, after a delete too', async () => {
  const where = { id: 'versioned' }
  const save = (title, externalVersion) => note.save({ data: { ...where, title }, externalVersion })
  const large = 2n ** 60n
  await save('a', 5)
  expect(await codeOf(save('b', 5))).toBe('CONFLICT')
  await save('c', large + 1n)
  expect(await codeOf(save('d', large))).toBe('CONFLICT')
  expect(await codeOf(note.delete({ where, externalVersion: 6 }))).toBe('CONFLICT')
  expect(await note.delete({ where, externalVersion: large + 2n })).toMatchObject({ title: 'c' })
  expect(await codeOf(note.delete({ where, externalVersion: large + 9n }))).toBe('NOT_FOUND')
  expect(await codeOf(save('e', large + 5n))).toBe('CONFLICT')
})

test('a row that cannot be decoded can be deleted, and an update says that it happened', async () => {
  await es.$connect()
  await http('PUT', `/${es.prefix}note/_doc/broken`, { title: ['a', 'b'] })
  const where = { id: 'broken' }
  const error = await failureOf(note.update({ where, data: { views: 7 } }))
  expect(error).toMatchObject({ code: 'DECODE', message: expect.stringContaining('was made') })
  expect(await note.delete({ where })).toMatchObject({ id: 'broken', title: ['a', 'b'], views: 7 })
  expect(es.warnings.at(-1)).toMatch(/"broken" was deleted.*`title`.*as they were stored/)
})

test('inspect gives the request that the call sends', async () => {
  const requests = []
  const stop = es.$on('request', (request) => requests.push(request))
  const data = { id: 'seen', title: 'a' }
  for (const [method, args] of [
    ['create', { data, refresh: true }],
    ['update', { where: { id: 'seen' }, data: { views: { increment: 1 } } }],
    ['saveMany', { data: [data] }],
    ['bulk', [{ delete: { where: { id: 'seen' } } }]],
  ]) {
    const inspected = note.inspect(method, args)
    await note[method](args)
    expect(requests.splice(0)).toMatchObject([inspected])
  }
  stop()
  expect(note.inspect('deleteMany', { where: { views: 1 } }).path).toMatch(/_search$/)
})
