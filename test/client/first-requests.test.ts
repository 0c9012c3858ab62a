// The first requests of a process go through node:http, and must behave like all later ones.
import http from 'node:http'
import { createRequire } from 'node:module'
import * as official from '@elastic/elasticsearch'
import { isResponseTooLarge, preferOfficial } from '@es-schema/core'
import { officialClient } from 'es-schema/official'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { clientFor, clientOn, failureOf, newPrefix, schemaOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { startPaddingProxy } from '../support/padding-proxy.js'

const SCHEMA = 'model Note {\n  id String @id\n  text Text?\n}'
const ROW = { id: 'a', text: '€😀 '.repeat(5000) }
const OtherCopy = createRequire(import.meta.url)('../../dist/runtime.cjs').EsClientBase
const firstRequests = globalThis[Symbol.for('es-schema.first-requests')]

const prefix = newPrefix()
await clientFor(SCHEMA, { prefix }).note.create({ data: ROW, refresh: true })

beforeEach(() => {
  firstRequests.left = 100
  preferOfficial(undefined)
  return () => {
    firstRequests.left = 0
    preferOfficial(official)
  }
})

async function proxied(options = {}, pathPrefix = '') {
  const proxy = await startFaultProxy(undefined, pathPrefix)
  onTestFinished(() => proxy.close())
  const es = clientFor(SCHEMA, { prefix, url: proxy.url, ...options })
  const isDirect = ({ headers }) => headers['user-agent'] === 'es-schema'
  const ways = () => [
    ...new Set(proxy.requests.map((one) => (isDirect(one) ? 'http' : 'transport'))),
  ]
  return { es, proxy, ways }
}

test('a client syncs, writes, streams and deletes, below the path of a gateway', async () => {
  const { es, ways } = await proxied({ prefix: newPrefix() }, '/search/v1')
  expect(await es.note.create({ data: ROW })).toEqual(ROW)
  const streamed = []
  for await (const row of es.note.stream()) streamed.push(row)
  expect(streamed).toEqual([ROW])
  expect(await es.note.deleteMany({ where: { id: 'a' } })).toEqual({ count: 1 })
  expect(ways()).toEqual(['http'])
})

test.for([
  [{ apiKey: 'id:secret' }, `ApiKey ${btoa('id:secret')}`],
  [{ username: 'jörg', password: 'a:b' }, `Basic ${Buffer.from('jörg:a:b').toString('base64')}`],
])('both ways send the same request, with %j', async ([login, authorization]) => {
  const { es, proxy, ways } = await proxied(login)
  await es.$connect()
  const read = async () => {
    await es.note.findMany({ options: { preference: 'a b&c=+€' } })
    const { headers, ...request } = proxy.requests.at(-1)
    const { accept, 'content-type': type, 'accept-encoding': encoding, host } = headers
    return { ...request, accept, type, encoding, host, authorization: headers.authorization }
  }
  const first = await read()
  firstRequests.left = 0
  expect(await read()).toEqual(first)
  expect(first).toMatchObject({ authorization, query: { preference: 'a b&c=+€' } })
  expect(ways()).toEqual(['http', 'transport'])
})

test('requests in flight end well when the transport takes over, and their sockets close', async () => {
  const { es, proxy, ways } = await proxied()
  await es.$connect()
  let release
  const released = new Promise((resolve) => (release = resolve))
  const arrived = proxy.once(/_mget/, () => released)
  firstRequests.left = 1
  const held = es.note.findUnique({ where: { id: 'a' } })
  await arrived
  expect(await es.note.count()).toBe(1)
  expect(ways()).toEqual(['http', 'transport'])
  release()
  expect(await held).toEqual(ROW)
  await expect.poll(() => proxy.openSockets()).toBe(1)
})

test('clients share a socket, until the last one disconnects', async () => {
  const { es, proxy, ways } = await proxied()
  const other = clientOn(OtherCopy, schemaOf(SCHEMA), { prefix, url: proxy.url })
  await es.note.count()
  await other.note.count()
  expect([ways(), await proxy.openSockets()]).toEqual([['http'], 1])
  await es.$disconnect()
  expect(await other.note.count()).toBe(1)
  await other.$disconnect()
  await expect.poll(() => proxy.openSockets()).toBe(0)
})

test.for([
  [{ drop: 'before' }, { code: 'CONNECTION', meta: { sent: true } }],
  [{ halfway: 'drop' }, { code: 'CONNECTION', meta: { sent: true } }],
  [{ halfway: 'stall' }, { code: 'TIMEOUT' }],
  [{ silent: true }, { code: 'TIMEOUT' }],
])('the fault %j is named, and the next call works', async ([fault, error]) => {
  const { es, proxy, ways } = await proxied({ retries: 0 })
  await es.$connect()
  void proxy.once(/_search/, fault)
  const timeout = error.code === 'TIMEOUT' ? 200 : undefined
  expect(await failureOf(es.note.findMany({ timeout }))).toMatchObject(error)
  expect([await es.note.findMany(), ways()]).toEqual([[ROW], ['http']])
})

test.for([{ halfway: 'stall' }, { silent: true }])('a call is aborted at %j', async (fault) => {
  const { es, proxy } = await proxied()
  await es.$connect()
  void proxy.once(/_search/, fault)
  const signal = AbortSignal.timeout(200)
  expect(await failureOf(es.note.findMany({ signal }))).toBe(signal.reason)
})

test.for(['127.0.0.1', 'localhost'])('a refusal by %s counts as not sent', async (host) => {
  const { proxy } = await proxied()
  await proxy.stop()
  const url = proxy.url.replace('127.0.0.1', host)
  expect(await failureOf(clientFor(SCHEMA, { url, retries: 0 }).$connect())).toMatchObject({
    code: 'CONNECTION',
    meta: { url, sent: false },
  })
  expect(firstRequests.left).toBe(99)
})

test('https to a server without TLS says so', async () => {
  const { proxy } = await proxied()
  const es = clientFor(SCHEMA, { url: proxy.url.replace('http', 'https'), retries: 0 })
  expect((await failureOf(es.$connect())).message).toContain('does not speak TLS')
  expect(firstRequests.left).toBe(99)
})

test('a write whose answer is lost is made once', async () => {
  const { es, proxy, ways } = await proxied({ prefix: newPrefix() })
  void proxy.once(/_bulk/, { drop: 'after' })
  expect(await es.note.create({ data: ROW })).toEqual(ROW)
  expect([await es.note.count(), ways()]).toEqual([1, ['http']])
})

test('a response too large for a string is refused', async () => {
  const proxy = await startPaddingProxy()
  onTestFinished(() => proxy.close())
  proxy.padding = { path: /_search/, bytes: 2 ** 30, hasLength: true }
  const es = clientFor(SCHEMA, { prefix, url: proxy.url })
  expect(isResponseTooLarge(await failureOf(es.note.findMany()))).toBe(true)
  expect(firstRequests.left).toBeGreaterThan(0)
})

test('officialClient can be asked for later', async () => {
  const { es, ways } = await proxied()
  await es.$connect()
  preferOfficial(official)
  const client = await officialClient(es)
  expect(await client.count({ index: `${prefix}note` })).toMatchObject({ count: 1 })
  expect(ways()).toEqual(['http', 'transport'])
})

test('a large body goes through the transport', async () => {
  const { es, ways } = await proxied({ prefix: newPrefix() })
  await es.note.create({ data: { id: 'large', text: 'word '.repeat(20_000) } })
  expect(ways()).toEqual(['http', 'transport'])
})

test('so does all where a mocking library has replaced http.request', async () => {
  const { es, ways } = await proxied()
  const spy = vi.spyOn(http, 'request')
  onTestFinished(() => spy.mockRestore())
  expect([await es.note.count(), ways()]).toEqual([1, ['transport']])
})

test('so does all where OpenTelemetry listens', async () => {
  const { es, ways } = await proxied()
  vi.stubGlobal(Symbol.for('opentelemetry.js.api.1'), { version: '1.9.0' })
  onTestFinished(() => void vi.unstubAllGlobals())
  expect([await es.note.count(), ways()]).toEqual([1, ['transport']])
})

test('so does all with several nodes', async () => {
  const { proxy, ways } = await proxied()
  const es = clientFor(SCHEMA, {
    prefix,
    url: [proxy.url, proxy.url.replace('127.0.0.1', 'localhost')],
  })
  expect([await es.note.count(), ways()]).toEqual([1, ['transport']])
})
