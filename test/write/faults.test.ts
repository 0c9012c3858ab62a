import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const SCHEMA = `
  model Row {
    id    String    @id @default(uuid())
    n     Int       @default(0)
    label Keyword?
    marks Keyword[]
  }`
const proxy = await startFaultProxy()
const es = clientFor(SCHEMA, { url: proxy.url })
const direct = clientFor(SCHEMA, { prefix: es.prefix })
const { row } = es
afterAll(async () => {
  await es.$disconnect()
  await proxy.close()
})
beforeEach(async () => {
  proxy.rule = undefined
  await row.deleteMany()
  proxy.requests.length = 0
})

const where = { id: 'a' }
const increment = { n: { increment: 1 } }
const status = (code) => ({ answer: { status: code, body: { error: 'injected' } } })
const lose = (drop = 'after') => void proxy.once(/_bulk/, { drop })
const codeOf = async (call) => (await failureOf(call)).code
const current = () => direct.row.findUnique({ where })
const bulks = () => proxy.requests.filter(({ path }) => path.endsWith('_bulk'))

describe.each(['before', 'after'])('a connection lost %s the server acts', (drop) => {
  test('create makes one row, with or without an id', async () => {
    for (const data of [{}, where]) {
      lose(drop)
      await row.create({ data })
    }
    expect(await row.count()).toBe(2)
    expect(bulks()).toHaveLength(4)
  })

  test('a true duplicate is still one', async () => {
    await row.create({ data: { ...where, id: drop, n: 1 } })
    lose(drop)
    expect(await codeOf(row.create({ data: { id: drop, n: 2 } }))).toBe('ALREADY_EXISTS')
  })

  test('what can be repeated is', async () => {
    for (const [method, args, n] of [
      ['upsert', { where, create: { n: 1 }, update: { n: 1 } }, 1],
      ['upsert', { where, create: { n: 0 }, update: { n: 2 } }, 2],
      ['save', { data: { ...where, n: 3 } }, 3],
      ['update', { where, data: { n: 4, marks: { remove: 'x' } } }, 4],
      ['delete', { where: { ...where, n: 4 } }, 4],
      ['save', { data: { id: `v${drop}`, n: 5 }, externalVersion: 100 }, 5],
      ['delete', { where: { id: `v${drop}` }, externalVersion: 101 }, 5],
    ]) {
      lose(drop)
      expect(await row[method](args)).toMatchObject({ n })
    }
    expect(await row.count()).toBe(0)
  })

  test.each([
    ['an increment', { where, data: increment }],
    ['a push', { where, data: { n: 1, marks: { push: 'x' } } }],
    ['a guarded update', { where: { ...where, n: 0 }, data: { n: 1 } }],
  ])('%s has an unknown outcome, and is not sent again', async (_, args) => {
    await direct.row.create({ data: where })
    lose(drop)
    const [update, create] = await Promise.allSettled([row.update(args), row.create({ data: {} })])
    expect(update.reason).toMatchObject({ code: 'OUTCOME_UNKNOWN', meta: { id: 'a' } })
    expect(create.status).toBe('fulfilled')
    expect((await current()).n).toBe(drop === 'after' ? 1 : 0)
  })

  test('updateMany and deleteMany count each row once', async () => {
    await row.createMany({ data: [{}, {}, {}] })
    lose(drop)
    expect(await row.updateMany({ where: { n: 0 }, data: { n: 1 } })).toEqual({ count: 3 })
    lose(drop)
    const result = await row.updateMany({ where: { n: 1 }, data: increment }).catch((e) => e.meta)
    expect(result.failures?.map(({ code }) => code) ?? result.count).toEqual(
      drop === 'after' ? Array(3).fill('OUTCOME_UNKNOWN') : 3,
    )
    lose(drop)
    expect(await row.deleteMany({ where: { n: 2 } })).toEqual({ count: 3 })
  })
})

test('an upsert that may have created its row does not go on to update it', async () => {
  lose()
  const upsert = row.upsert({ where, create: { n: 1 }, update: { n: 2 } })
  expect(await codeOf(upsert)).toBe('OUTCOME_UNKNOWN')
  expect((await current()).n).toBe(1)
})

test('a create that others changed before it could be checked is not a false conflict', async () => {
  const rewrite = async () => {
    await direct.row.update({ where, data: increment })
    return { status: 502 }
  }
  void proxy.once(/_bulk/, { rewrite })
  expect(await codeOf(row.create({ data: where }))).toBe('OUTCOME_UNKNOWN')
})

test('429 is retried for any write, and only for the rows that got it', async () => {
  await direct.row.create({ data: where })
  void proxy.once(/_bulk/, status(429))
  void proxy.once(/_bulk/, async ({ body }) => {
    const lines = body
      .split('\n')
      .slice(0, 2)
      .map((line) => JSON.parse(line))
    const { items } = (await http('POST', `/${es.prefix}row/_bulk`, lines)).body
    const rejected = { update: { status: 429, error: { type: 'es_rejected_execution_exception' } } }
    return { answer: { status: 200, body: { items: [...items, rejected] } } }
  })
  const entries = [{ create: { data: { id: 'b' } } }, { update: { where, data: increment } }]
  expect(await row.bulk(entries)).toEqual({ count: 2 })
  expect(bulks().map(({ body }) => body.split('\n').length >> 1)).toEqual([2, 2, 1])
  expect((await current()).n).toBe(1)
})

test('a write that finds the old index of a rebuild gone goes through the alias again', async () => {
  await direct.row.create({ data: where })
  const error = { type: 'index_not_found_exception', index: `${es.prefix}row_v0` }
  const body = { items: [{ update: { status: 404, error } }] }
  void proxy.once(/_bulk/, { answer: { status: 200, body } })
  expect(await row.update({ where, data: increment })).toMatchObject({ n: 1 })
})

test('retries end, and the error says whether the row may have been written', async () => {
  const other = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix, retries: 2 })
  await other.$connect()
  for (const [fault, code, tries, timeout] of [
    [status(429), 'SERVER', 3],
    [status(503), 'OUTCOME_UNKNOWN', 3],
    [status(500), 'OUTCOME_UNKNOWN', 1],
    [{ silent: true }, 'OUTCOME_UNKNOWN', 1, 500],
  ]) {
    proxy.requests.length = 0
    proxy.rule = () => fault
    expect(await codeOf(other.row.create({ data: {}, timeout }))).toBe(code)
    await expect.poll(() => bulks().length).toBe(tries)
  }
  proxy.rule = undefined
  await other.$disconnect()
})

test('delete gives the row as it was when it went', async () => {
  await direct.row.create({ data: where })
  void proxy.once(/_bulk/, async () => void (await direct.row.update({ where, data: increment })))
  expect(await row.delete({ where })).toMatchObject({ n: 1 })
})

test('under random faults, the index ends equal to the ledger', { timeout: 120_000 }, async () => {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed: 6, numRuns: 20_000 })
  const picker = (from) => (list) => list[numbers[from++ % numbers.length] % list.length]
  const faults = [{ drop: 'before' }, { drop: 'after' }, status(429), status(502), status(503)]
  const pickFault = picker(10_000)
  const injected = new Set()
  proxy.rule = async () => {
    await setTimeout(pickFault([0, 0, 0, 10]))
    const fault = pickFault([...faults, { rewrite: () => ({ status: 504 }) }, ...Array(18)])
    injected.add(fault)
    return fault
  }
  const patient = clientFor(SCHEMA, { url: proxy.url, prefix: es.prefix, retries: 30 })

  /** Each gives the call, and the row after it, or the code with which it must fail. */
  const steps = {
    create: (id, mark, before) => [
      { data: { id, label: mark } },
      before ? 'ALREADY_EXISTS' : { id, n: 0, label: mark, marks: [] },
    ],
    save: (id, mark) => [{ data: { id, label: mark } }, { id, n: 0, label: mark, marks: [] }],
    update: (id, mark, before) => [
      { where: { id }, data: { label: mark } },
      before ? { ...before, label: mark } : 'NOT_FOUND',
    ],
    upsert: (id, mark, before) => [
      { where: { id }, create: {}, update: { ...increment, marks: { push: mark } } },
      before
        ? { ...before, n: before.n + 1, marks: [...before.marks, mark] }
        : { id, n: 0, label: null, marks: [] },
    ],
    delete: (id, _, before) => [{ where: { id } }, before ? null : 'NOT_FOUND'],
  }
  const ledger = new Map()
  const outcomes = { acknowledged: 0, unknown: 0 }

  async function worker(id, pick) {
    for (let turn = 0; turn < 25; turn++) {
      const method = pick([...Object.keys(steps), 'upsert', 'upsert'])
      const before = ledger.get(id) ?? null
      const [args, after] = steps[method](id, `${turn}`, before)
      const call = pick([true, true, false])
        ? patient.row[method](args)
        : patient.row.bulk([{ [method]: args }])
      const code = await call.then(
        () => undefined,
        (error) => error.meta.failures?.[0].code ?? error.code,
      )
      const actual = await direct.row.findUnique({ where: { id } })
      const expected = typeof after === 'string' ? before : after
      if (code === 'OUTCOME_UNKNOWN') expect([before, expected]).toContainEqual(actual)
      else expect(actual).toEqual(expected)
      // A repeated delete cannot tell a row that it removed from one that never was.
      const isFree = code === 'OUTCOME_UNKNOWN' || (method === 'delete' && !before && !code)
      if (!isFree) expect(code).toBe(typeof after === 'string' ? after : undefined)
      outcomes[code === 'OUTCOME_UNKNOWN' ? 'unknown' : 'acknowledged']++
      ledger.set(id, actual)
    }
  }

  const loaded = patient.row.createMany({ data: Array(4500).fill({ n: -1 }) })
  await Promise.all(Array.from({ length: 24 }, (_, at) => worker(`w${at}`, picker(at * 100))))
  expect(await loaded).toEqual({ count: 4500 })
  proxy.rule = undefined
  await patient.$disconnect()

  expect(await direct.row.count({ where: { n: -1 } })).toBe(4500)
  const rows = await direct.row.findMany({ where: { n: { gte: 0 } } })
  expect(new Set(rows)).toEqual(new Set([...ledger.values()].filter(Boolean)))
  expect([...injected]).toEqual(expect.arrayContaining(faults))
  expect(outcomes.unknown).toBeGreaterThan(0)
  expect(outcomes.acknowledged).toBeGreaterThan(400)
})
