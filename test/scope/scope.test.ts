import { officialClient } from 'es-schema/official'
import { raw } from 'es-schema/runtime'
import { describe, expect, test } from 'vitest'
import { idsOf, requestsOf } from '../read/rows.js'
import { clientFor, failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { requireVectors, server } from '../support/server-features.js'

const hasRuntimeFields = server.engine !== 'opensearch'
const DOUBLE = hasRuntimeFields ? `@runtime("emit(doc['views'].value * 2)")` : '@default(0)'
const SCHEMA = `
model Post {
  id        String    @id @default(uuid())
  tenant    Keyword
  title     String    @default("")
  views     Int       @default(0)
  team      Keyword?
  host      Ip?
  readers   Keyword[]
  isHidden  Boolean   @default(false)
  deletedAt DateTime?
  double    Int?      ${DOUBLE}

  @@map("posts")
}

model Order {
  tenant Keyword @routing
  id     Int     @id
  total  Int
}`
const es = clientFor(SCHEMA)
const of = (tenant, client = es) => client.$scope({ post: { tenant, deletedAt: null } }).post
const codeOf = async (call) => (await failureOf(call)).code

describe('making a scope', () => {
  test.each([
    [{ post: { tenant: undefined } }, '$scope.post.tenant'],
    [{ post: { tenant: { equals: undefined } } }, '$scope.post.tenant.equals'],
    [{ post: { OR: [{ tenant: 'a' }, {}] } }, '$scope.post.OR[1]'],
    [{ post: undefined }, '$scope.post'],
    [{ post: null }, '$scope.post'],
    [{ post: Object.defineProperty({}, 'tenant', { value: 'a' }) }, '$scope.post'],
    [undefined, '$scope'],
    [{ posts: { tenant: 'a' } }, '$scope.posts'],
    [{ post: { tenent: 'a' } }, '$scope.post.tenent'],
    ...(hasRuntimeFields ? [[{ post: { double: 2 } }, '$scope.post']] : []),
    [{ post: raw({ term: { tenant: 'a' } }) }, '$scope.post'],
  ])('refuses %j at once', (scopes, path) => {
    expect(() => es.$scope(scopes)).toThrow(
      expect.objectContaining({ code: 'VALIDATION', meta: expect.objectContaining({ path }) }),
    )
  })

  test.each([
    ['undefined', { tenant: undefined }, /undefined.* in a scope .*before you call `\$scope`/],
    ['undefined in a list', { tenant: { in: [undefined] } }, /undefined/],
    ['an empty filter', { OR: [{ tenant: 'a' }, {}] }, /empty.* in a scope .*whole scope/],
    ['a getter', Object.create({ tenant: 'a' }), /getters.* in a scope /],
  ])('says what %s would do to a scope, and not to a write', async (_, post, expected) => {
    const { message } = await failureOf(() => es.$scope({ post }))
    expect(message).toMatch(expected)
    expect(message).not.toMatch(/write|`where|leave (it|the key) out/i)
  })

  test('a write keeps its own message for undefined', async () => {
    const { message } = await failureOf(of('a').deleteMany({ where: { tenant: undefined } }))
    expect(message).toMatch(/in a write .* leave the key out/)
  })

  test.each([
    ['a literal', {}],
    ['an object with no prototype', Object.create(null)],
    ['an instance', new (class Filter {})()],
  ])('keeps its own copy of %s', async (_, tenant) => {
    tenant.equals = 'copy'
    const db = es.$scope({ post: { tenant } })
    tenant.equals = 'other'
    expect(await db.post.create({ data: {} })).toMatchObject({ tenant: 'copy' })
  })

  test('a second scope can only narrow the first', async () => {
    await of('outer').create({ data: { id: 'outer' } })
    const { post } = es.$scope({ post: { tenant: 'inner' } }).$scope({ post: { tenant: 'outer' } })
    expect(await post.count()).toBe(0)
    expect(await codeOf(post.update({ where: { id: 'outer' }, data: {} }))).toBe('NOT_FOUND')
    expect(await codeOf(post.create({ data: {} }))).toBe('VALIDATION')
  })

  test('what reaches past the rows is refused', async () => {
    const db = es.$scope({ post: { tenant: 'a' } })
    const calls = [
      db.$schema.drop(),
      db.$extends({}).$schema.push(),
      officialClient(db),
      db.post.create({ data: {}, pipeline: 'any' }),
      db.post.createMany({ data: [{}], pipeline: 'any' }),
      db.post.save({ data: { id: 'a' }, externalVersion: 3 }),
      db.post.delete({ where: { id: 'a' }, externalVersion: 3 }),
    ]
    expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'UNSUPPORTED'))
  })

  test('inspect shows the scope', () => {
    expect(JSON.stringify(of('seen').inspect('count').body)).toContain('seen')
    expect(of('seen').inspect('create', { data: {} }).body).toContain('"tenant":"seen"')
  })
})

test('the calls of many scopes share their requests', async () => {
  await es.$connect()
  const tenants = Array.from({ length: 6 }, (_, n) => `batch${n}`)
  const paths = async (call) =>
    (await requestsOf(es, () => Promise.all(tenants.map(call)))).map(({ path }) =>
      path.split('/').at(-1),
    )
  await of('first').create({ data: {} })
  expect(await paths((id) => of(id).create({ data: { id } }))).toEqual(['_bulk'])
  expect(await paths((id) => of(id).findUniqueOrThrow({ where: { id } }))).toEqual(['_mget'])
  const data = { views: { increment: 1 } }
  expect(await paths((id) => of(id).update({ where: { id }, data }))).toEqual(['_bulk'])
})

describe('a write', () => {
  test('can set a date or a flag of the scope, as a soft delete does', async () => {
    const { post } = es.$scope({ post: { tenant: 'soft', deletedAt: null, isHidden: false } })
    await post.createMany({ data: [{ id: 's1' }, { id: 's2' }] })
    const data = { deletedAt: new Date(5) }
    const select = { deletedAt: true, double: true }
    expect(await post.update({ where: { id: 's1' }, data, select })).toEqual({ ...data, double: 0 })
    expect(await post.updateMany({ data: { isHidden: true } })).toEqual({ count: 1 })
    expect(await post.count()).toBe(0)
  })

  test.each([
    [{ tenant: 'w', team: null }, { team: 'theirs' }, 'data.team'],
    [{ tenant: { in: ['w', 'x'] } }, { tenant: 'y' }, 'data.tenant'],
    [{ views: 3 }, { views: { increment: 1 } }, 'data.views'],
    [{ readers: { has: 'me' } }, { readers: ['you'] }, 'data.readers'],
    [{ OR: [{ tenant: 'w' }, { isHidden: false }] }, { tenant: 'y' }, 'data.tenant'],
  ])('cannot leave %j by %j', async (post, data, path) => {
    const error = await failureOf(es.$scope({ post }).post.update({ where: { id: 'w' }, data }))
    expect([error.code, error.meta.path]).toEqual(['VALIDATION', path])
  })

  test('can give a field of the scope a value that is inside it', async () => {
    const { post } = es.$scope({ post: { tenant: { in: ['w', 'x'] }, readers: { has: 'me' } } })
    await post.create({ data: { id: 'w', tenant: 'w', readers: ['me'] } })
    const data = { tenant: 'x', readers: ['me', 'you'] }
    expect(await post.update({ where: { id: 'w' }, data })).toMatchObject(data)
  })

  test('reaches a row that spells the scope’s value in another way', async () => {
    const { id } = await es.post.create({ data: { tenant: 'ip', host: '::1' } })
    const { post } = es.$scope({ post: { host: '0:0:0:0:0:0:0:1' } })
    const data = { views: 1 }
    expect(await post.update({ where: { id, views: 0 }, data })).toMatchObject(data)
    expect(await codeOf(post.update({ where: { id, views: 0 }, data }))).toBe('CONFLICT')
  })

  const scopes = { equalities: { tenant: 'race' }, 'a list': { tenant: { in: ['race'] } } }
  const writes = {
    update: (post, id) => post.update({ where: { id }, data: { title: 'taken' } }),
    upsert: (post, id) =>
      post.upsert({ where: { id }, create: { tenant: 'race' }, update: { title: 'taken' } }),
    save: (post, id) => post.save({ data: { id, tenant: 'race', title: 'taken' } }),
    delete: (post, id) => post.delete({ where: { id } }),
  }
  test.each(Object.keys(scopes).flatMap((kind) => Object.keys(writes).map((name) => [name, kind])))(
    '%s under %s misses a row that moves to another tenant while it is on its way',
    async (name, kind) => {
      await using proxy = await startFaultProxy()
      await using client = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix, sync: 'manual' })
      const { id } = await of('race').create({ data: {} })
      void proxy.once(/_bulk/, async () => {
        await es.post.update({ where: { id }, data: { tenant: 'other' } })
      })
      const { post } = client.$scope({ post: scopes[kind] })
      expect(await codeOf(writes[name](post, id))).toBe('NOT_FOUND')
      expect(await es.post.findUnique({ where: { id } })).toMatchObject({ title: '' })
    },
  )

  test('is sent again when its answer is lost, unless it has left the scope', async () => {
    await using proxy = await startFaultProxy()
    await using client = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix, sync: 'manual' })
    const { id } = await of('lost').create({ data: {} })
    const update = (data) => {
      void proxy.once(/_bulk/, { drop: 'after' })
      return of('lost', client).update({ where: { id }, data })
    }
    expect(await update({ title: 'once' })).toMatchObject({ title: 'once' })
    expect(await codeOf(update({ deletedAt: new Date() }))).toBe('OUTCOME_UNKNOWN')
  })
})

test('a key may leave out what the scope fixes', async () => {
  const [a, b] = ['a', 'b'].map((tenant) => es.$scope({ order: { tenant } }).order)
  await a.create({ data: { id: 1, total: 10 } })
  expect(await a.update({ where: { id: 1 }, data: { total: 11 } })).toMatchObject({ tenant: 'a' })
  expect(await a.findMany({ cursor: { id: 1 } })).toHaveLength(1)
  expect(await b.findUnique({ where: { id: 1 } })).toBeNull()
  expect(await b.findUnique({ where: { id: 1, tenant: 'a' } })).toBeNull()
  expect(await codeOf(b.delete({ where: { id: 1, tenant: 'a' } }))).toBe('NOT_FOUND')
})

test('a scope can be on the id', async () => {
  await es.post.createMany({ data: ['me', 'you'].map((id) => ({ id, tenant: 'users' })) })
  const { post } = es.$scope({ post: { id: 'me' } })
  expect(await post.update({ where: {}, data: { views: 1 } })).toMatchObject({ id: 'me' })
  expect(await codeOf(post.update({ where: { id: 'you' }, data: { views: 1 } }))).toBe('NOT_FOUND')
})

test('a condition that only the server can judge holds for rows by id, and refuses new ones', async () => {
  const rows = ['eu/de', 'us/ny'].map((tenant) => ({ id: tenant, tenant }))
  await es.post.createMany({ data: rows, refresh: false })
  const { post } = es.$scope({ post: { tenant: { startsWith: 'eu/' } } })
  expect(await post.findUnique({ where: { id: 'eu/de' } })).toMatchObject(rows[0])
  expect(await post.findUnique({ where: { id: 'us/ny' } })).toBeNull()
  expect(await post.update({ where: { id: 'eu/de' }, data: { views: 1 } })).toMatchObject(rows[0])
  expect(await codeOf(post.delete({ where: { id: 'us/ny' } }))).toBe('NOT_FOUND')
  expect(await codeOf(post.create({ data: { tenant: 'eu/fr' } }))).toBe('UNSUPPORTED')
})

test('it holds for a get that has to search: on a pattern, or for a runtime field', async () => {
  await of('far').create({ data: { id: 'far' } })
  const [where, select] = [{ id: 'far' }, { double: true }]
  expect(await of('far').withIndex('post*').findUnique({ where })).toMatchObject(where)
  expect(await of('near').withIndex('post*').findUnique({ where })).toBeNull()
  expect(await of('near').findUnique({ where, select })).toBeNull()
  expect(await codeOf(of('near').delete({ where, select }))).toBe('NOT_FOUND')
})

test('a row of another program is outside if it has no tenant, and is not decoded', async () => {
  await es.$connect()
  await http('PUT', `/${es.prefix}posts/_doc/odd`, { id: 'odd', views: [1, 2] })
  expect(await of('a').findUnique({ where: { id: 'odd' } })).toBeNull()
  expect(await codeOf(of('a').save({ data: { id: 'odd' } }))).toBe('NOT_FOUND')
})

test('it holds for vectors, alone and with text', async (context) => {
  await requireVectors(context)
  const client = clientFor(
    'model Doc {\n id Int @id\n tenant Keyword\n title String\n v Vector @dims(2)\n}',
  )
  const data = [1, 2, 3].map((id) => ({ id, tenant: id < 3 ? 'b' : 'a', title: 'x', v: [1, id] }))
  await client.doc.createMany({ data })
  for (const query of [undefined, 'x']) {
    const knn = { field: 'v', vector: [1, 1], k: 2 }
    const { hits } = await client.$scope({ doc: { tenant: 'a' } }).doc.search({ knn, query })
    expect(idsOf(hits.map(({ item }) => item))).toEqual([3])
  }
})

test('it holds after a newer schema has renamed its field', async () => {
  const old = clientFor('model Doc {\n id Int @id\n tenant Keyword\n n Int\n}')
  await old.doc.createMany({ data: ['a', 'b'].map((tenant, id) => ({ id, tenant, n: 0 })) })
  const { doc } = old.$scope({ doc: { tenant: 'a' } })
  const renamed = 'model Doc {\n id Int @id\n org Keyword @renamedFrom("tenant")\n n Int\n}'
  await clientFor(renamed, { prefix: old.prefix }).$schema.push()
  expect(await doc.update({ where: { id: 0 }, data: { n: 1 } })).toEqual({
    id: 0,
    tenant: 'a',
    n: 1,
  })
  expect(await codeOf(doc.update({ where: { id: 1 }, data: { n: 1 } }))).toBe('NOT_FOUND')
  expect(await doc.findUnique({ where: { id: 1 } })).toBeNull()
  await doc.create({ data: { id: 2, n: 0 } })
  expect(idsOf(await doc.findMany({ orderBy: { id: 'asc' } }))).toEqual([0, 2])
  expect(await codeOf(doc.updateMany({ data: { tenant: 'b' } }))).toBe('VALIDATION')
})
