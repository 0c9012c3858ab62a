import { expect, test } from 'vitest'
import { http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { indexWith, item, numbered, placeAt, store } from './support/indexes.js'
import { startMigrator } from './support/start-migrator.js'
import { before, STEP } from './support/steps.js'

const OLD = item('n Int')
const NEW = item('n Keyword')

async function connectEight(schema, prefix) {
  const children = await Promise.all(
    Array.from({ length: 8 }, () => startMigrator(schema, { prefix })),
  )
  for (const child of children) child.go()
  const ends = await Promise.all(children.map((child) => child.exited))
  expect(ends.map(({ code, stderr }) => [code, stderr])).toEqual(Array(8).fill([0, '']))
  return (step) => ends.filter(({ stdout }) => stdout.split('\n').includes(step)).length
}

test(
  'of eight processes that connect at once, one creates, one rebuilds, and all succeed',
  { timeout: 180_000 },
  async () => {
    const place = await placeAt(newPrefix())
    expect((await connectEight(OLD, place.prefix))('create')).toBe(1)
    await place.expectTidy()

    await store(place.name, numbered(200))
    expect((await connectEight(NEW, place.prefix))('copy')).toBe(1)
    expect((await place.live()).index).toBe('item_v2')
    expect(await place.sources()).toEqual(numbered(200, (n) => ({ n: String(n) })))
    await place.expectTidy()
  },
)

test('of two pushes that overlap, the second waits, plans again and does nothing', async () => {
  const place = await indexWith(OLD, numbered(5))
  await using proxy = await startFaultProxy()
  const second = place.client(NEW)
  let secondPush
  proxy.once(
    STEP.copy,
    before(() => {
      secondPush = second.$schema.push()
      return new Promise((resolve) =>
        second.$on('sync', ({ step }) => step === 'wait' && resolve()),
      )
    }),
  )

  expect((await place.client(NEW, { url: proxy.url }).$schema.push()).hasChanges).toBe(true)
  expect((await secondPush).hasChanges).toBe(false)
  expect((await place.live()).index).toBe('item_v2')
})

test('a creator that was slow cannot put a second index behind the name', async () => {
  const place = await placeAt(newPrefix())
  await using proxy = await startFaultProxy()
  proxy.once(
    STEP.target,
    before(async () => {
      await place.push(OLD)
      await store(place.name, numbered(3))
      await place.push(NEW)
    }),
  )
  const slow = place.client(OLD, { url: proxy.url })

  expect(await slow.item.count()).toBe(3)
  await place.expectTidy()
})

test('an owner that lives keeps its lock past the lease, and other clients connect meanwhile', async () => {
  const place = await indexWith(OLD, numbered(5))
  await using proxy = await startFaultProxy()
  const waiter = place.client(NEW, { sync: { lock: { lease: 100 }, timeout: 5000 } })
  let waited, status
  proxy.once(
    STEP.copy,
    before(async () => {
      const old = place.client(OLD)
      await old.$connect()
      status = await old.$schema.status()
      waited = await waiter.$connect().catch((error) => error)
    }),
  )
  const owner = place.client(NEW, { url: proxy.url, sync: { lock: { lease: 4000 } } })
  const steps = []
  owner.$on('sync', ({ step }) => steps.push(step))
  await owner.$connect()

  expect(waited).toMatchObject({ code: 'TIMEOUT', meta: { timeout: 5000 } })
  expect(status.models[0]).toMatchObject({
    unfinished: true,
    running: { message: expect.stringContaining('copying 5 rows') },
  })
  expect(steps).not.toContain('restart')
})

test('a lock that cannot be read does not count as unchanged', async () => {
  const place = await indexWith(OLD)
  await place.push(item('n Int; a Int?'))
  const lock = { es_schema_lock: { format: 1, owner: 'other', lease: 1000, message: '' } }
  await http('PUT', `/${place.prefix}es_schema_locks/_doc/${place.name}`, lock)
  await using proxy = await startFaultProxy()
  let firstLook, lastFailure, takeover
  proxy.rule = ({ method, path }) => {
    if (!path.includes('es_schema_locks/_doc')) return
    if (method === 'PUT') takeover ??= performance.now()
    else if (firstLook === undefined) firstLook = performance.now()
    else if (lastFailure === undefined || lastFailure - firstLook < 1200) {
      lastFailure = performance.now()
      return {
        answer: { status: 503, body: { error: { type: 'no_shard_available_action_exception' } } },
      }
    }
  }
  await place.client(item('n Int; a Int?; b Int?'), { url: proxy.url, retries: 0 }).$connect()

  expect(takeover - lastFailure).toBeGreaterThanOrEqual(1000)
  await place.expectTidy()
})
