import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const SCHEMA = `
  model Item {
    id    String    @id @default(uuid())
    n     Int       @default(0)
    log   Keyword[]
    text  Text?
    ip    Keyword?  @mapping({ type: "ip" })
  }`
const proxy = await startFaultProxy()
const es = clientFor(SCHEMA, { url: proxy.url })
const { item } = es
afterAll(async () => {
  await es.$disconnect()
  await proxy.close()
})
beforeEach(async () => {
  proxy.rule = undefined
  await item.deleteMany()
  await item.refresh()
  proxy.requests.length = 0
})

const sent = (endpoint) => proxy.requests.filter(({ path }) => path.endsWith(endpoint))
const rows = (length) => Array.from({ length }, (_, n) => ({ id: `r${n}`, n }))
const ids = async () => (await item.findMany()).map(({ id }) => id).sort()
const brief = ({ position, id, code }) => [position, id, code]
/** It passes the client's checks, and the server refuses it. */
const REFUSED = { ip: 'not an address' }

test('long requests that grow and shrink, some of them cut off, each carry their own rows', async () => {
  const data = [3, 1, 5, 2, 8, 1, 4, 9, 2, 6].flatMap((size, request) =>
    [0, 1].map((n) => ({ id: `r${request}-${n}`, text: `é${request}😀 `.repeat(size * 5000) })),
  )
  let requests = 0
  proxy.rule = ({ path }) =>
    path.endsWith('/_bulk') && ++requests % 4 === 0 ? { drop: 'before' } : undefined
  const writer = item.writer({ maxRows: 2, concurrency: 2 })
  for (const row of data) await writer.create({ data: row })
  expect(await writer.close()).toEqual({ count: data.length })
  expect(await item.findMany({ select: { id: true, text: true } })).toEqual(data)
})

describe('createMany', () => {
  test('takes an array, an iterable and an async iterable', async () => {
    expect(await item.createMany({ data: [] })).toEqual({ count: 0 })
    expect(await item.createMany({ data: [{}, {}] })).toEqual({ count: 2 })
    expect(await item.createMany({ data: new Set([{}]) })).toEqual({ count: 1 })
    async function* data() {
      yield* rows(4500)
    }
    const progress = []
    const result = await item.createMany({ data: data(), onProgress: (at) => progress.push(at) })
    expect(result).toEqual({ count: 4500 })
    expect(progress.length).toBeGreaterThan(1)
    expect(progress.at(-1)).toEqual({ count: 4500, failed: 0 })
    expect(await item.count()).toBe(4503)
  })

  test('checks an array whole before it sends anything', async () => {
    const error = await failureOf(item.createMany({ data: [{ n: 1 }, { n: '1000/hr' }, { n: 3 }] }))
    expect(error).toMatchObject({ code: 'VALIDATION', meta: { path: 'data[1].n' } })
    expect(error.message).toMatch(/1000\/hr.*Nothing was written/)
    expect(proxy.requests).toEqual([])
  })

  test('names each bad row of an iterable by position, and loads the good ones', async () => {
    const data = [{ id: 'a' }, { n: '1000/hr' }, { id: 'c', ...REFUSED }, { id: 'a' }, { id: 'e' }]
    const told = []
    const onError = (failure) => told.push(failure)
    const error = await failureOf(item.createMany({ data: data.values(), onError }))
    expect(error).toMatchObject({ code: 'BULK_FAILED', meta: { count: 2 } })
    expect(error.meta.failures.map(brief)).toEqual([
      [1, undefined, 'VALIDATION'],
      [2, 'c', 'SERVER'],
      [3, 'a', 'ALREADY_EXISTS'],
    ])
    expect(told.map((failure) => data.indexOf(failure.data))).toEqual([1, 2, 3])
    expect(told[0].error.meta.path).toBe('data.n')
    expect(await ids()).toEqual(['a', 'e'])
  })

  test('lists every failure, or only the first hundred if onError has seen them all', async () => {
    const data = Array(300).fill({ n: 'bad' })
    expect((await failureOf(item.createMany({ data: data.values() }))).meta.failures).toHaveLength(
      300,
    )
    let told = 0
    const error = await failureOf(item.createMany({ data: data.values(), onError: () => told++ }))
    expect([told, error.meta.failures.length]).toEqual([300, 100])
    expect(error.message).toContain('300 rows failed')
  })

  test('skipDuplicates keeps the first, and saveMany the last', async () => {
    const data = [1, 2, 3].map((n) => ({ id: 'a', n }))
    expect(await item.createMany({ data, skipDuplicates: true })).toEqual({ count: 1 })
    expect(await item.findMany()).toMatchObject([{ n: 1 }])
    expect(await item.saveMany({ data })).toEqual({ count: 3 })
    expect(await item.findMany()).toMatchObject([{ n: 3 }])
  })

  test('writes what it read before the input failed, and passes that error on', async () => {
    const broken = new Error('The disk is gone.')
    function* data() {
      yield* rows(2)
      throw broken
    }
    expect(await failureOf(item.createMany({ data: data() }))).toBe(broken)
    expect(await ids()).toEqual(['r0', 'r1'])
  })

  test('reads no further ahead than a few requests, and stops at its signal', async () => {
    proxy.rule = ({ path }) => (path.endsWith('_bulk') ? { silent: true } : undefined)
    let [read, isClosed] = [0, false]
    function* endless() {
      try {
        for (;;) yield { n: read++ }
      } finally {
        isClosed = true
      }
    }
    const controller = new AbortController()
    const failure = failureOf(item.createMany({ data: endless(), signal: controller.signal }))
    await expect.poll(() => sent('_bulk').length, { timeout: 20_000 }).toBe(4)
    await setTimeout(100)
    expect(read).toBe(10_000)
    controller.abort(new Error('Enough.'))
    expect(await failure).toBe(controller.signal.reason)
    await expect.poll(() => isClosed).toBe(true)
  })

  test('accounts for every row of an array when the server stops taking them', async () => {
    const refusal = { status: 401, body: { error: 'expired' } }
    proxy.rule = () => (sent('_bulk').length > 1 ? { answer: refusal } : undefined)
    const error = await failureOf(item.createMany({ data: rows(15_000) }))
    expect(error).toMatchObject({ code: 'BULK_FAILED', cause: { code: 'AUTH' } })
    expect([error.meta.count, error.meta.failures.length]).toEqual([2000, 13_000])
    expect((await failureOf(item.createMany({ data: rows(2) }))).code).toBe('AUTH')
  })

  test('stops splitting when no smaller request fares better', async () => {
    proxy.rule = () => ({ answer: { status: 400, body: { error: 'refused' } } })
    const error = await failureOf(item.createMany({ data: rows(1000) }))
    expect(error).toMatchObject({ code: 'SERVER', meta: { status: 400 } })
    expect(proxy.requests.length).toBeLessThan(60)
  })

  test('splits a request that is too large, down to the row that is', async () => {
    const tooLarge = { answer: { status: 413, body: '<h1>Too large</h1>' } }
    proxy.rule = ({ body }) => (body.length > 2000 ? tooLarge : undefined)
    const data = rows(100).with(40, { id: 'huge', text: 'x'.repeat(3000) })
    const { meta } = await failureOf(item.createMany({ data }))
    expect(meta.failures.map(brief)).toEqual([[40, 'huge', 'SERVER']])
    expect([meta.count, await item.count()]).toEqual([99, 99])
  })
})

test('bulk keeps the order for each id, and reports each failure', async () => {
  const entriesFor = (id) => [
    { upsert: { where: { id }, create: { log: ['gone'] }, update: {} } },
    { delete: { where: { id } } },
    { create: { data: { id, log: ['0'] } } },
    ...[1, 2, 3].map((at) => ({ update: { where: { id }, data: { log: { push: `${at}` } } } })),
    { update: { where: { id, n: 0 }, data: { n: 1, log: { remove: '2' } } } },
  ]
  const failing = [
    { delete: { where: { id: 'a', n: 0 } } },
    { update: { where: { id: 'none' }, data: {} } },
    { delete: { where: { id: 'none' } } },
  ]
  const error = await failureOf(item.bulk([...entriesFor('a'), ...failing, ...entriesFor('b')]))
  expect(error.meta.count).toBe(14)
  expect(error.meta.failures.map(brief)).toEqual([
    [7, 'a', 'CONFLICT'],
    [8, 'none', 'NOT_FOUND'],
    [9, 'none', 'NOT_FOUND'],
  ])
  expect(await item.findMany()).toMatchObject(Array(2).fill({ n: 1, log: ['0', '1', '3'] }))
  const operations = [{ save: { data: { id: 'a' } } }, { delete: { where: { id: 'b', n: 1 } } }]
  expect(await item.bulk({ operations })).toEqual({ count: 2 })
})

describe('concurrent calls', () => {
  test('share one request, in which a bad one fails alone', async () => {
    const results = await Promise.allSettled([
      ...rows(30).map((data) => item.create({ data })),
      item.create({ data: REFUSED }),
      item.update({ where: { id: 'none' }, data: { n: 1 } }),
      item.create({ data: { id: 'aborted' }, signal: AbortSignal.abort() }),
    ])
    expect(results.slice(0, 30).map(({ value }) => value)).toMatchObject(rows(30))
    expect(results.slice(30).map(({ reason }) => reason)).toMatchObject([
      { code: 'SERVER' },
      { code: 'NOT_FOUND' },
      { name: 'AbortError' },
    ])
    expect(proxy.requests).toHaveLength(1)
    expect(await item.count()).toBe(30)
  })

  test('act on a row in the order in which they were made', async () => {
    const where = { id: 'a' }
    const results = await Promise.all([
      item.create({ data: where }),
      ...[1, 2, 3].map(() => item.update({ where, data: { n: { increment: 1 } } })),
      item.delete({ where }),
      item.create({ data: { ...where, n: 9 } }),
    ])
    expect(results.map(({ n }) => n)).toEqual([0, 1, 2, 3, 3, 9])
    expect(sent('_bulk')).toHaveLength(4)
  })

  test('go one by one with batch: false', async () => {
    const other = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix, batch: false })
    await Promise.all(rows(5).map((data) => other.item.create({ data })))
    expect(sent('_bulk')).toHaveLength(5)
    await other.$disconnect()
  })
})

describe('refresh', () => {
  const seenByOthers = async () => (await http('GET', `/${es.prefix}item/_count`)).body.count
  const refreshes = () => [
    ...sent('_refresh'),
    ...sent('_bulk').filter(({ query }) => query.refresh),
  ]

  test('twenty concurrent createMany calls do not refresh, and the next search does once', async () => {
    await Promise.all(Array.from({ length: 20 }, () => item.createMany({ data: [{}, {}] })))
    expect(refreshes()).toEqual([])
    expect(await Promise.all([item.count(), item.count()])).toEqual([40, 40])
    expect(refreshes()).toHaveLength(1)
  })

  test.each([
    [true, 4100],
    ['wait_for', 4100],
    ['wait_for', 2],
  ])('%s with %i rows shows them to all, and refreshes once', async (refresh, count) => {
    await item.createMany({ data: rows(count), refresh })
    expect(await seenByOthers()).toBe(count)
    expect(refreshes()).toHaveLength(1)
  })

  test('true on a single write shows it to all, and false refreshes nothing', async () => {
    await item.create({ data: {}, refresh: true })
    expect(await seenByOthers()).toBe(1)
    await item.createMany({ data: [{}], refresh: false })
    await item.count()
    expect(refreshes()).toHaveLength(1)
  })
})

describe('writer', () => {
  test('sends when it is full, after its interval, and on close', async () => {
    const writer = item.writer({ maxRows: 3, interval: 60_000 })
    for (const data of rows(4)) await writer.create({ data })
    await expect.poll(ids).toEqual(['r0', 'r1', 'r2'])
    await writer.update({ where: { id: 'r0' }, data: { n: 5 } })
    await writer.delete({ where: { id: 'r1' } })
    expect(await writer.close()).toEqual({ count: 6 })
    expect(await ids()).toEqual(['r0', 'r2', 'r3'])
    expect((await failureOf(writer.create({ data: {} }))).message).toMatch(/closed/)

    await using timed = item.writer({ interval: 10 })
    await timed.save({ data: { id: 'late' } })
    await expect.poll(ids, { timeout: 10_000 }).toContain('late')
  })

  test('keeps requests within maxBytes, and holds its caller while the server is slow', async () => {
    let release
    const held = new Promise((resolve) => (release = resolve))
    proxy.rule = () => held
    const writer = item.writer({ maxBytes: 1000, concurrency: 2 })
    let accepted = 0
    const producing = (async () => {
      for (; accepted < 50; accepted++) await writer.create({ data: { text: 'é'.repeat(100) } })
    })()
    await expect.poll(() => sent('_bulk').length, { timeout: 10_000 }).toBe(2)
    expect(accepted).toBeLessThan(12)
    release()
    await producing
    expect(await writer.close()).toEqual({ count: 50 })
    expect(Math.max(...sent('_bulk').map(({ body }) => Buffer.byteLength(body)))).toBeLessThan(1001)
  })

  test('keeps to a size that the server takes, once it has met a 413', async () => {
    const tooLarge = { answer: { status: 413, body: '' } }
    proxy.rule = ({ body }) => (body.length > 2000 ? tooLarge : undefined)
    const writer = item.writer()
    for (let round = 0; round < 2; round++) {
      proxy.requests.length = 0
      for (const data of rows(100)) await writer.save({ data })
      await writer.flush()
    }
    expect(new Set(sent('_bulk').map(({ status }) => status))).toEqual(new Set([200]))
    expect(await writer.close()).toEqual({ count: 200 })
  })

  test('gives failures to onError, or else throws them from the next flush, once', async () => {
    const told = []
    const listening = item.writer({ onError: (failure) => told.push(brief(failure)) })
    const silent = item.writer()
    for (const writer of [listening, silent]) {
      await writer.create({ data: {} })
      await writer.create({ data: { id: 'bad', ...REFUSED } })
      expect((await failureOf(writer.create({ data: { n: 'x' } }))).code).toBe('VALIDATION')
    }
    expect(await listening.close()).toEqual({ count: 1 })
    expect(told).toEqual([[1, 'bad', 'SERVER']])
    expect((await failureOf(silent.flush())).meta.failures.map(brief)).toEqual(told)
    expect(await silent.close()).toEqual({ count: 1 })
    expect(es.warnings).toEqual([expect.stringContaining('could not write some rows')])
  })

  test('$disconnect finishes what writers and calls have pending', async () => {
    const other = clientFor(SCHEMA, { prefix: es.prefix })
    await other.item.writer({ interval: 60_000 }).create({ data: { id: 'a' } })
    const calls = [
      other.item.create({ data: { id: 'b' } }),
      other.item.createMany({ data: [{ id: 'c' }] }),
    ]
    await other.$disconnect()
    expect(await ids()).toEqual(['a', 'b', 'c'])
    await Promise.all(calls)
  })
})
