import { constants } from 'node:buffer'
import * as official from '@elastic/elasticsearch'
import { isResponseTooLarge, preferOfficial } from '@es-schema/core'
import { Client as OpenSearchClient } from '@opensearch-project/opensearch'
import { officialClient } from 'es-schema/official'
import { raw } from 'es-schema/runtime'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasHandlerApi } from '../../packages/core/src/transport/text-connection.js'
import { clientFor, failureOf, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { startPaddingProxy } from '../support/padding-proxy.js'

const SCHEMA = 'model Note {\n  id String @id\n  big BigInt?\n}'
const LIMIT = constants.MAX_STRING_LENGTH
const MB = 2 ** 20
const ROW = { id: 'a', big: 9007199254740993n }

const prefix = newPrefix()
await clientFor(SCHEMA, { prefix }).note.create({ data: ROW, refresh: true })

/** The official connection on an undici that, like version 6, knows only the older handler API. */
class OlderConnection extends official.UndiciConnection {
  constructor(options) {
    super(options)
    const dispatch = this.pool.dispatch.bind(this.pool)
    this.pool.dispatch = (request, handler) => {
      if (!handler.onError) throw new Error('invalid onError method')
      return dispatch(request, handler)
    }
  }
}

function withOlderUndici(url) {
  const preferred = globalThis[Symbol.for('es-schema.official')]
  onTestFinished(() => preferOfficial(preferred))
  preferOfficial({ ...official, UndiciConnection: OlderConnection })
  return { url }
}

function usersClient(options, Client = official.Client) {
  const client = new Client(options)
  onTestFinished(() => client.close())
  return { client }
}

async function connect(options) {
  const es = clientFor(SCHEMA, { prefix, ...options })
  await es.$connect()
  const { connectionPool } = await officialClient(es)
  return { es, node: connectionPool.connections[0] }
}

async function started(starting) {
  const proxy = await starting
  onTestFinished(() => proxy.close())
  return proxy
}

test("the check of undici's handler API sends nothing, and leaves nothing running", async () => {
  const proxy = await started(startFaultProxy())
  let pool
  class Watched extends official.UndiciConnection {
    constructor(options) {
      super(options)
      pool = this.pool
    }
  }
  expect(await hasHandlerApi({ ...official, UndiciConnection: Watched }, proxy.url)).toBe(true)
  await vi.waitFor(() => expect([pool.stats.size, pool.stats.connected]).toEqual([0, 0]))
  expect(proxy.requests).toEqual([])
})

test('officialClient gets the same connections when it is imported after the connect', async () => {
  const preferred = globalThis[Symbol.for('es-schema.official')]
  onTestFinished(() => preferOfficial(preferred))
  preferOfficial(undefined)
  const proxy = await started(startFaultProxy())
  const es = clientFor(SCHEMA, { prefix, url: proxy.url })
  expect(await es.note.findUnique({ where: { id: 'a' } })).toEqual(ROW)

  preferOfficial(preferred)
  const client = await officialClient(es)
  const paths = []
  client.diagnostic.on('response', (_, { meta }) => paths.push(meta.request.params.path))
  expect(await client.count({ index: `${prefix}note` })).toMatchObject({ count: 1 })
  await es.note.count()
  expect(paths).toEqual([`/${prefix}note/_count`, expect.stringContaining(`/${prefix}note`)])
  await es.$disconnect()
  expect(client.connectionPool.size).toBe(0)
})

describe.for([
  ['our connection', (url) => ({ url }), 'TextConnection'],
  ['the fall-back', withOlderUndici, 'OlderConnection'],
  ["a user's client with compression", (node) => usersClient({ node, compression: true })],
  [
    "a user's client on node:http",
    (node) => usersClient({ node, Connection: official.HttpConnection }),
  ],
  ["OpenSearch's client", (node) => usersClient({ node, compression: 'gzip' }, OpenSearchClient)],
])('%s', ([, optionsFor, connectionClass]) => {
  test('reads rows, and times out or aborts before or in the middle of a response', async () => {
    const proxy = await started(startFaultProxy())
    const { es, node } = await connect(optionsFor(proxy.url))
    if (connectionClass) expect(node.constructor.name).toBe(connectionClass)
    expect(await es.note.findMany()).toEqual([ROW])
    expect(proxy.requests.at(-1).headers['accept-encoding']).toBe('identity')

    for (const fault of [{ halfway: 'stall' }, { silent: true }]) {
      proxy.rule = ({ path }) => (path.endsWith('_search') ? fault : undefined)
      expect((await failureOf(es.note.findMany({ timeout: 150 }))).code).toBe('TIMEOUT')
      const signal = AbortSignal.timeout(150)
      expect(await failureOf(es.note.findMany({ signal }))).toBe(signal.reason)
    }
  })

  test.for([
    ['with a content-length', true, 100 * MB],
    ['without one', false, LIMIT + 100 * MB],
  ])('a response too large for a string, %s, stops early and once', async ([, hasLength, most]) => {
    const proxy = await started(startPaddingProxy())
    const { es, node } = await connect({ ...optionsFor(proxy.url), timeout: 100_000 })
    proxy.padding = { path: /_search/, bytes: 2 * LIMIT, hasLength }

    const error = await failureOf(es.note.findMany())
    expect([error.code, isResponseTooLarge(error)]).toEqual(['UNSUPPORTED', true])
    expect(error.message).toMatch(/too large.*512 MB.*`stream`.*`select`/)
    expect(proxy.sentBytes).toHaveLength(1)
    expect(await proxy.sentBytes[0]).toBeLessThan(most)
    expect([node.status, node.deadCount]).toEqual(['alive', 0])
    expect(await es.note.findUnique({ where: { id: 'a' } })).toEqual(ROW)
  })
})

test.for([
  ['a get', /_mget/, (note) => note.findUnique({ where: { id: 'a' } })],
  ['a stream', /_search(\?|$)/, (note) => note.stream()[Symbol.asyncIterator]().next()],
])('%s fails with the same error', async ([name, path, call]) => {
  const proxy = await started(startPaddingProxy())
  const { es } = await connect({ url: proxy.url })
  proxy.padding = { path, bytes: LIMIT + 1, hasLength: true }
  expect(isResponseTooLarge(await failureOf(call(es.note)))).toBe(true)
  // A stream reads two halves side by side.
  expect(proxy.sentBytes.length).toBeLessThanOrEqual(name === 'a stream' ? 2 : 1)
})

test('a write whose response is too large may have been applied, and says so', async () => {
  const proxy = await started(startPaddingProxy())
  const { es } = await connect({ url: proxy.url })
  proxy.padding = { path: /_bulk/, bytes: LIMIT + 1, hasLength: true }
  const error = await failureOf(es.note.update({ where: { id: 'a' }, data: { big: ROW.big } }))
  expect(error).toMatchObject({
    code: 'OUTCOME_UNKNOWN',
    message: expect.stringContaining('`select`'),
  })
  expect(proxy.sentBytes).toHaveLength(1)
})

test('gets that are too large together are sent one by one', async () => {
  const proxy = await started(startPaddingProxy())
  const { es } = await connect({ url: proxy.url })
  proxy.padding = { path: /_mget/, bytes: LIMIT + 1, hasLength: true }
  es.$on('request', () => (proxy.padding = undefined))
  const gets = ['a', 'b'].map((id) => es.note.findUnique({ where: { id } }))
  expect(await Promise.all(gets)).toEqual([ROW, null])
  expect(proxy.sentBytes).toHaveLength(1)
})

test('a response that fits a string only until its large integers are marked', async () => {
  const proxy = await started(startPaddingProxy())
  const { es } = await connect({ url: proxy.url, timeout: 100_000 })
  proxy.padding = { path: /_search/, bytes: LIMIT, hasLength: true }
  expect(isResponseTooLarge(await failureOf(es.note.findMany()))).toBe(true)
  expect(await Promise.all(proxy.sentBytes)).toEqual([LIMIT])
})

test('a request too large for a string is refused, and nothing is sent', async () => {
  const proxy = await started(startFaultProxy())
  const { es } = await connect({ url: proxy.url })
  const before = proxy.requests.length
  const ids = Array(513).fill('x'.repeat(MB))
  const error = await failureOf(es.note.count({ where: raw({ terms: { id: ids } }) }))
  expect([error.code, isResponseTooLarge(error)]).toEqual(['UNSUPPORTED', false])
  expect(error.message).toContain('too large to write as JSON')
  expect(proxy.requests).toHaveLength(before)
})
