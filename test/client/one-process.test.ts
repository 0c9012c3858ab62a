// A framework can make several clients from one module, even from several copies of the package.
import { createRequire } from 'node:module'
import { officialClient } from 'es-schema/official'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { requestsOf } from '../read/rows.js'
import { clientFor, clientOn, failureOf, http, newPrefix, schemaOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const SCHEMA = 'model Post {\n id Int @id\n @@map("posts")\n}'
const OtherCopy = createRequire(import.meta.url)('../../dist/runtime.cjs').EsClientBase

/** A client whose index the server never refreshes by itself. */
async function connected(options) {
  const es = clientFor(SCHEMA, options)
  await es.$connect()
  await http('PUT', `/${es.prefix}posts/_settings`, { refresh_interval: -1 })
  return es
}

const refreshesOf = async (es, work) =>
  (await requestsOf(es, work)).filter(({ path }) => path.endsWith('/_refresh')).length

describe('clients of one process and server', () => {
  test('read each other’s writes, with one refresh between them', async () => {
    const route = await connected()
    const options = { prefix: route.prefix, sync: 'manual' }
    const page = clientOn(OtherCopy, schemaOf(SCHEMA), options)
    await route.post.create({ data: { id: 1 } })
    expect(await page.post.count()).toBe(1)
    expect(await refreshesOf(route, () => route.post.count())).toBe(0)
    await page.post.create({ data: { id: 2 } })
    expect(await route.post.count()).toBe(2)
  })

  test('still do when one of them may not refresh', async () => {
    await using proxy = await startFaultProxy()
    const route = await connected({ url: proxy.url })
    const reader = clientFor(SCHEMA, { url: proxy.url, prefix: route.prefix, apiKey: 'reader' })
    const body = { error: { type: 'security_exception', reason: 'unauthorized' } }
    proxy.rule = ({ path, headers }) =>
      headers.authorization && path.endsWith('/_refresh')
        ? { answer: { status: 403, body } }
        : undefined
    await route.post.create({ data: { id: 1 } })
    expect(await reader.post.count()).toBe(0)
    expect(await route.post.count()).toBe(1)
  })

  test('share their sockets, until the last one disconnects', async () => {
    await using proxy = await startFaultProxy()
    const options = { url: proxy.url, prefix: newPrefix(), sync: 'manual' }
    const clients = Array.from({ length: 10 }, (_, n) =>
      n % 2 ? clientFor(SCHEMA, options) : clientOn(OtherCopy, schemaOf(SCHEMA), options),
    )
    for (const es of clients) await es.$health()
    expect(await proxy.openSockets()).toBeLessThanOrEqual(2)

    const [last, ...others] = clients
    await (await officialClient(others[0])).close()
    for (const es of others) await es.$disconnect()
    void proxy.once(/health/, { silent: true })
    expect((await failureOf(last.$health({ timeout: 50 }))).code).toBe('TIMEOUT')
    expect((await last.$health()).version).not.toBe('')
    await last.$disconnect()
    await expect.poll(() => proxy.openSockets()).toBe(0)
  })

  test('never use each other’s credentials', async () => {
    await using proxy = await startFaultProxy()
    for (const apiKey of ['one', 'two']) {
      await clientFor(SCHEMA, { url: proxy.url, apiKey }).$health()
      expect(proxy.requests.at(-1).headers.authorization).toBe(`ApiKey ${apiKey}`)
    }
  })
})

describe('a write beside searches', () => {
  test.each([
    ['refreshes before it returns, so that they need not wait', undefined, 0],
    [
      'succeeds even if that refresh fails, and is still read',
      { answer: { status: 400, body: {} } },
      1,
    ],
  ])('%s', async (_, fault, refreshesLeft) => {
    await using proxy = await startFaultProxy()
    const es = await connected({ url: proxy.url })
    void proxy.once(/_bulk/, async () => void (await es.post.count()))
    void proxy.once(/_refresh/, async () => {
      expect(await es.post.count()).toBe(0)
      return fault
    })
    await es.post.create({ data: { id: 1 } })
    const count = async () => expect(await es.post.count()).toBe(1)
    expect(await refreshesOf(es, count)).toBe(refreshesLeft)
  })
})

describe('`fresh: false`', () => {
  const options = { fresh: false }

  test('spares every kind of read the refresh, which the next fresh one makes', async () => {
    const es = await connected()
    await es.post.create({ data: { id: 1 } })
    const refreshes = await refreshesOf(es, async () => {
      expect(await es.post.count({ options })).toBe(0)
      expect(await es.post.findMany({ options })).toEqual([])
      expect((await es.post.search({ options })).total).toBe(0)
      expect((await es.post.paginate({ options })).total).toBe(0)
      expect(await es.post.groupBy({ by: 'id', options })).toEqual([])
      expect((await es.post.stream({ options }).next()).done).toBe(true)
      expect(await es.post.findUnique({ where: { id: 1 }, options })).toEqual({ id: 1 })
    })
    expect(refreshes).toBe(0)
    expect(await es.post.count()).toBe(1)
  })

  test('is named, once, when searches keep an index refreshing', async () => {
    const es = await connected()
    // The warning goes by the rate, which must not depend on how fast this server is.
    vi.useFakeTimers({ toFake: ['performance'] })
    onTestFinished(() => vi.useRealTimers())
    async function writeAndSearch(times, pause) {
      for (let turn = 0; turn < times; turn++) {
        await es.post.save({ data: { id: 1 } })
        await es.post.exists()
        vi.advanceTimersByTime(pause)
      }
    }
    await writeAndSearch(55, 1000)
    expect(es.warnings).toEqual([])
    await writeAndSearch(55, 10)
    expect(es.warnings).toEqual([expect.stringContaining('`options: { fresh: false }`')])
  })
})
