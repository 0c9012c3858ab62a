import { Client, errors } from '@elastic/elasticsearch'
import { officialClient } from 'es-schema/official'
import { EsClientBase, EsError, isEsError } from 'es-schema/runtime'
import { expect, onTestFinished, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix, schemaOf, serverUrl } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { server } from '../support/server-features.js'

const SCHEMA = 'model Note {\n id String @id @default(uuid())\n big BigInt?\n}'
const prefix = newPrefix()

async function proxied(options = {}, schema = SCHEMA) {
  const proxy = await startFaultProxy()
  onTestFinished(() => proxy.close())
  const es = clientFor(schema, { url: proxy.url, prefix, ...options })
  const refreshes = () => proxy.requests.filter(({ path }) => path.endsWith('/_refresh')).length
  return { es, proxy, refreshes }
}

test('writes do not refresh; the next searches share one refresh, and later ones need none', async () => {
  const { es, refreshes } = await proxied({ prefix: newPrefix() })
  await es.note.create({ data: {} })
  await es.note.create({ data: {} })
  expect(refreshes()).toBe(0)
  expect(await Promise.all([es.note.count(), es.note.count(), es.note.count()])).toEqual([2, 2, 2])
  await es.note.count()
  expect(refreshes()).toBe(1)
})

test('a write made while a refresh is under way is still read', async () => {
  const { es, proxy } = await proxied()
  await es.note.create({ data: {} })
  let second
  proxy.once(/_refresh/, {
    rewrite: async () => {
      const { id } = await es.note.create({ data: {} })
      second = es.note.count({ where: { id } })
    },
  })
  await es.note.count()
  expect(await second).toBe(1)
})

test('$disconnect makes writes searchable, and the client can be used again', async () => {
  const { es, refreshes } = await proxied()
  const { id } = await es.note.create({ data: {} })
  await es[Symbol.asyncDispose]()
  expect(refreshes()).toBe(1)
  expect(
    (await http('POST', `/${prefix}note/_count`, { query: { term: { id } } })).body.count,
  ).toBe(1)
  expect(await es.note.exists({ where: { id } })).toBe(true)
})

test('a model with its own refresh_interval is not refreshed', async () => {
  const { es, refreshes } = await proxied(
    { prefix: newPrefix() },
    SCHEMA.replace('}', '@@settings({ refresh_interval: "-1" })\n}'),
  )
  await es.note.create({ data: {} })
  expect([await es.note.count(), refreshes()]).toEqual([0, 0])
})

test('a failed connect can be tried again', async () => {
  const { es, proxy } = await proxied({ retries: 0 })
  await proxy.stop()
  expect(await failureOf(es.$connect())).toMatchObject({
    code: 'CONNECTION',
    meta: { url: proxy.url, sent: false },
  })
  await proxy.resume()
  expect(await es.note.findUnique({ where: { id: 'none' } })).toBeNull()
})

test('$disconnect does not wait for a server that never answered', async () => {
  const { es, proxy } = await proxied({ timeout: 600_000 })
  const asked = proxy.once(/./, { silent: true })
  const connecting = failureOf(es.$connect())
  await asked
  await es.$disconnect()
  expect((await connecting).message).toContain('disconnected while it was connecting')
})

test("one call's timeout does not abort others that share its signal", async () => {
  const { es, proxy } = await proxied()
  await es.$connect()
  const { signal } = new AbortController()
  proxy.once(/_count|_search/, { silent: true })
  expect((await failureOf(es.note.count({ signal, timeout: 50 }))).code).toBe('TIMEOUT')
  expect(await es.note.count({ signal, where: { id: 'none' } })).toBe(0)
})

test("an aborted call throws its signal's reason", async () => {
  const { es, proxy } = await proxied()
  await es.$connect()
  const controller = new AbortController()
  const held = proxy.once(/_count|_search/, { silent: true })
  const failure = failureOf(es.note.count({ signal: controller.signal }))
  await held
  controller.abort('stop')
  expect(await failure).toBe('stop')
})

test.for(['ours', "the user's"])(
  'with %s official client, half an answer is an error, and a long one arrives whole',
  async (whose) => {
    const isOurs = whose === 'ours'
    const { proxy } = await proxied()
    const client = new Client({ node: proxy.url })
    onTestFinished(() => client.close())
    const options = { retries: 0, ...(isOurs ? { url: proxy.url } : { client }) }
    const es = clientFor('model Page { id String @id  text Text }', options)
    const row = await es.page.create({ data: { id: 'a', text: '€😀 '.repeat(50_000) } })
    const read = (timeout?) => es.page.findUnique({ where: { id: 'a' }, timeout })
    proxy.once(/_mget/, { halfway: 'drop' })
    expect((await failureOf(read())).code).toBe('CONNECTION')
    proxy.once(/_mget/, { halfway: 'stall' })
    expect((await failureOf(read(300))).code).toBe('TIMEOUT')
    expect(await read()).toEqual(row)
    await es.$disconnect()
  },
)

test('the log shows each request, with a large integer exact', async () => {
  const lines = []
  const es = clientFor(SCHEMA, { prefix, log: (line) => lines.push(line) })
  await es.note.create({ data: { big: 9007199254740993n } })
  expect(lines.at(-1)).toMatch(
    /^es-schema:request (POST|PUT) \S+ 20[01] \d+ ms .*"big":9007199254740993/s,
  )
})

test('a listener can be removed', async () => {
  const es = clientFor(SCHEMA, { prefix })
  const paths = []
  const remove = es.$on('request', ({ path }) => paths.push(path))
  await es.$health()
  remove()
  await es.$health()
  expect(paths).toEqual(['/_cluster/health', '/'])
})

test('$health names the server', async () => {
  expect(await clientFor(SCHEMA).$health()).toMatchObject({
    product: server.engine,
    version: server.version,
    nodes: 1,
  })
})

test('officialClient shares the connections, on every server', async () => {
  const official = await officialClient(clientFor(SCHEMA, { prefix }))
  expect(await official.indices.exists({ index: `${prefix}note` })).toBe(true)
  expect(await failureOf(official.indices.get({ index: `${prefix}none` }))).toBeInstanceOf(
    errors.ResponseError,
  )
})

test("the user's own client keeps integers exact, and is left open", async () => {
  const client = new Client({ node: serverUrl, compression: true })
  onTestFinished(() => client.close())
  const es = clientFor(SCHEMA, { prefix, client })
  const { id } = await es.note.create({ data: { big: 9007199254740993n } })
  expect((await es.note.findUnique({ where: { id } })).big).toBe(9007199254740993n)
  await es.$disconnect()
  expect(client.connectionPool.size).toBe(1)
})

test('a client generated by a later release says to upgrade', async () => {
  const error = await failureOf(() => new EsClientBase({ format: 2, schema: schemaOf(SCHEMA) }))
  expect([
    error instanceof EsError,
    isEsError(error, 'UNSUPPORTED'),
    isEsError(error, 'AUTH'),
  ]).toEqual([true, true, false])
  expect(error.message).toContain('Upgrade es-schema')
})

test.each([['A'], [''], ['a,b'], [[]], [7]])('withIndex(%j) is refused', async (name) => {
  expect((await failureOf(() => clientFor(SCHEMA).note.withIndex(name))).code).toBe('VALIDATION')
})

test('options in a second argument are refused, not ignored', async () => {
  const { note } = clientFor(SCHEMA, { prefix })
  const entries = [{ create: { data: { id: 'second' } } }]
  const error = await failureOf(() => note.bulk(entries, { refresh: true }))
  expect([error.code, error.meta.method]).toEqual(['VALIDATION', 'bulk'])
  expect(await Promise.all([{ where: { id: 'second' } }].map(note.findUnique))).toEqual([null])
})
