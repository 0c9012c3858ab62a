import { afterAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { createDataStream } from '../support/data-stream.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const THING = 'model Thing {\n id String @id @default(uuid())\n n Int @default(0)\n}'
const codeOf = async (call) => (await failureOf(call)).code
const exists = async (index) => (await http('HEAD', `/${index}`)).status === 200

describe('routing', () => {
  // One shard, so that all routing values meet.
  const es = clientFor(`
    model Doc {
      id     Keyword @id
      tenant Keyword @routing
      n      Int     @default(0)
    }
    model Order {
      tenant Keyword @routing
      id     Int
      n      Int     @default(0)

      @@id([tenant, id])
      @@settings({ number_of_shards: 3 })
    }`)

  test("another tenant's row is never returned or changed", async () => {
    const mine = await es.doc.save({ data: { id: 'a', tenant: 'me', n: 1 } })
    const where = { id: 'a', tenant: 'other' }
    const codes = [
      await codeOf(es.doc.update({ where, data: { n: 2 } })),
      await codeOf(es.doc.delete({ where })),
      await codeOf(es.doc.delete({ where, externalVersion: 9 })),
      (await failureOf(es.doc.bulk([{ delete: { where } }]))).meta.failures[0].code,
      await codeOf(es.doc.create({ data: where })),
      await codeOf(es.doc.save({ data: where })),
      await codeOf(es.doc.save({ data: where, externalVersion: 9 })),
      await codeOf(es.doc.upsert({ where, create: {}, update: { n: 2 } })),
    ]
    expect(codes).toEqual([...Array(4).fill('NOT_FOUND'), ...Array(4).fill('ALREADY_EXISTS')])
    expect(await es.doc.findMany()).toEqual([mine])
    expect(await es.doc.save({ data: { ...mine, n: 3 } })).toMatchObject({ n: 3 })
    const own = { id: 'a', tenant: 'me' }
    expect(await es.doc.delete({ where: own })).toMatchObject({ n: 3 })
    const entries = [{ save: { data: own } }, { delete: { where: own } }]
    expect(await es.doc.bulk(entries)).toEqual({ count: 2 })
  })

  test('the routing field is needed, and cannot be changed', async () => {
    const missing = await failureOf(es.doc.delete({ where: { id: 'a' } }))
    expect(missing.meta.path).toBe('where.tenant')
    const where = { id: 'a', tenant: 'me' }
    const moved = await failureOf(es.doc.update({ where, data: { tenant: 'other' } }))
    expect(moved.meta.path).toBe('data.tenant')
  })

  test('with a composite id, each tenant has its own ids, on its own shard', async () => {
    const keys = ['a', 'a:1', 'b,c', 'é', 'f', 'g'].map((tenant) => ({ tenant, id: 1 }))
    await es.order.createMany({ data: keys })
    for (const where of keys) await es.order.update({ where, data: { ...where, n: 1 } })
    const data = { n: { increment: 1 } }
    expect(await es.order.updateMany({ where: { n: 1 }, data })).toEqual({ count: 6 })
    expect(await es.order.delete({ where: keys[1] })).toEqual({ ...keys[1], n: 2 })
    expect(await es.order.deleteMany({ where: { tenant: 'é' } })).toEqual({ count: 1 })
    expect(await es.order.deleteMany()).toEqual({ count: 4 })
    expect(await es.order.count()).toBe(0)
  })
})

describe('pipelines', () => {
  const es = clientFor(THING)
  const pipeline = `${es.prefix}pipeline`
  afterAll(() => http('DELETE', `/_ingest/pipeline/${pipeline}`))

  test('run on whole rows, and the call gives back what was stored', async (context) => {
    const processors = [{ drop: { if: 'ctx.n < 0' } }, { set: { field: 'n', value: 42 } }]
    const { status } = await http('PUT', `/_ingest/pipeline/${pipeline}`, { processors })
    if (status !== 200) context.skip('this build has no ingest processors')
    expect(await es.thing.create({ data: {}, pipeline })).toMatchObject({ n: 42 })
    expect(await es.thing.save({ data: { id: 'a' }, pipeline })).toMatchObject({ n: 42 })
    const upsert = { where: { id: 'b' }, create: {}, update: { n: { increment: 1 } }, pipeline }
    expect(await es.thing.upsert(upsert)).toMatchObject({ n: 42 })
    expect(await es.thing.upsert(upsert)).toMatchObject({ n: 43 })
    expect(await es.thing.createMany({ data: [{}, { n: -1 }], pipeline })).toEqual({ count: 1 })
    expect(await es.thing.count({ where: { n: 42 } })).toBe(3)
    const error = await failureOf(es.thing.create({ data: { n: -1 }, pipeline }))
    expect(error.message).toMatch(/dropped/)
  })

  test('one that does not exist fails only the call that names it', async () => {
    const [bad, good] = await Promise.allSettled([
      es.thing.create({ data: {}, pipeline: `${pipeline}-none` }),
      es.thing.create({ data: {} }),
    ])
    expect(bad.reason.message).toMatch(/pipeline-none.*does not exist/)
    expect(good.status).toBe('fulfilled')
  })
})

test('a data stream takes new rows, once each, and nothing else', async (context) => {
  await using proxy = await startFaultProxy()
  const schema = `model Event {
    id String   @id @default(uuid())
    at DateTime @default(now()) @map("@timestamp")
  }`
  const es = clientFor(schema, { sync: 'manual', url: proxy.url })
  await createDataStream(context, `${es.prefix}event`)

  const where = { id: 'own' }
  for (const data of [{}, where]) {
    void proxy.once(/_bulk/, { drop: 'after' })
    await es.event.create({ data })
  }
  await es.event.createMany({ data: [{ id: 'a' }] })
  await es.event.saveMany({ data: [{}] })
  const codes = await Promise.all([
    codeOf(es.event.save({ data: where })),
    codeOf(es.event.update({ where, data: {} })),
    codeOf(es.event.delete({ where })),
    codeOf(es.event.updateMany({ data: {} })),
    codeOf(es.event.deleteMany()),
  ])
  expect(codes).toEqual(Array(5).fill('UNSUPPORTED'))
  expect(await es.event.count()).toBe(4)
})

describe('no write creates an index', () => {
  const where = { id: 'a' }
  const WRITES = [
    ['create', { data: where }],
    ['save', { data: where }],
    ['update', { where, data: { n: 1 } }],
    ['upsert', { where, create: {}, update: {} }],
    ['delete', { where, externalVersion: 5 }],
    ['createMany', { data: [where] }],
    ['bulk', [{ delete: { where, externalVersion: 5 } }]],
    ['updateMany', { data: { n: 1 } }],
    ['deleteMany', {}],
  ]

  test.each(['alias', 'plain index'])('when its %s has been deleted', async (kind) => {
    const prefix = newPrefix()
    const name = `${prefix}thing`
    const concrete = kind === 'alias' ? `${name}_v1` : name
    await http('PUT', `/${concrete}`, kind === 'alias' ? { aliases: { [name]: {} } } : {})
    const clients = WRITES.map(() => clientFor(THING, { prefix, sync: 'manual' }))
    await Promise.all(clients.map(({ thing }) => thing.create({ data: {} })))
    await http('DELETE', `/${concrete}`)

    // The first call still believes in the index, and the second looks for it anew.
    for (const [at, [method, args]] of [...WRITES.entries(), ...WRITES.entries()]) {
      const error = await failureOf(clients[at].thing[method](args))
      expect([method, error.meta.failures?.[0].code ?? error.code]).toEqual([
        method,
        'INDEX_MISSING',
      ])
    }
    expect(await exists(name)).toBe(false)
  })
})

test('an update that would erase a field kept out of _source is refused', async () => {
  const { page } = clientFor(`model Page {
    id   String @id
    n    Int    @default(0)
    body Text?

    @@mapping({ _source: { excludes: ["bo*"] } })
  }`)
  const where = { id: 'a' }
  await page.create({ data: { ...where, body: 'fox' } })
  const error = await failureOf(page.update({ where, data: { n: 1 } }))
  expect(error).toMatchObject({ code: 'UNSUPPORTED', meta: { field: 'body' } })
  await page.update({ where, data: { n: 1, body: 'dog' } })
  expect(await page.count({ where: { body: { match: 'dog' } } })).toBe(1)
})

test("an operator's write block is reported, not waited for", async () => {
  const es = clientFor(THING)
  await es.$connect()
  await http('PUT', `/${es.prefix}thing/_block/write`)
  expect((await failureOf(es.thing.create({ data: {} }))).message).toMatch(/block/)
  expect((await failureOf(es.thing.createMany({ data: [{}] }))).message).toMatch(/block/)
})

test('withIndex makes its index on the first write', async () => {
  const es = clientFor(THING)
  const other = es.thing.withIndex('thing-2026')
  await Promise.all([other.create({ data: {} }), other.createMany({ data: [{}] })])
  expect([await other.count(), await es.thing.count()]).toEqual([2, 0])
  const { body } = await http('GET', `/${es.prefix}thing-2026/_mapping`)
  expect(Object.values(body)).toMatchObject([{ mappings: { dynamic: 'strict' } }])
})
