import { raw } from 'es-schema/runtime'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'

const schemaWith = (type) => `
  model Job {
    id     String  @id
    state  Keyword @default("new")
    n      Int     @default(0)
    others Int     @default(0)
    sizes  Int[]
    weight ${type} @default(1)
  }`
const SCHEMA = schemaWith('Int')
const proxy = await startFaultProxy()
const es = clientFor(SCHEMA, { url: proxy.url })
const { job } = es
const other = clientFor(SCHEMA, { prefix: es.prefix }).job
afterAll(async () => {
  await es.$disconnect()
  await proxy.close()
})
beforeEach(() => {
  proxy.rule = undefined
})

const rows = (length) => Array.from({ length }, (_, at) => ({ id: `${at}` }))
const increment = { n: { increment: 1 } }
const isNew = { state: 'new' }

describe('on a few rows', () => {
  beforeEach(async () => {
    await job.deleteMany()
    await other.createMany({ data: rows(3) })
  })
  const column = async (name) =>
    (await job.findMany({ orderBy: { id: 'asc' } })).map((row) => row[name])

  test('they see what another client has just written, and count what matches', async () => {
    expect(await job.updateMany({ data: { n: 5 } })).toEqual({ count: 3 })
    expect(await job.updateMany({ where: { id: { not: '1' } }, data: increment })).toEqual({
      count: 2,
    })
    expect(await column('n')).toEqual([6, 5, 6])
    expect(await job.deleteMany({ where: { id: { in: [] } } })).toEqual({ count: 0 })
    expect(await job.deleteMany({ where: { n: 6 } })).toEqual({ count: 2 })
    expect(await column('id')).toEqual(['1'])
  })

  test.each([
    ['a filter', isNew],
    ['raw', raw({ term: isNew })],
  ])(
    'with %s, a row changed after the search is written only if it still matches',
    async (_, where) => {
      const interfere = (leaving, staying) =>
        void proxy.once(/_bulk/, async () => {
          await other.update({ where: { id: leaving }, data: { state: 'taken' } })
          await other.update({ where: { id: staying }, data: { others: { increment: 1 } } })
        })
      interfere('0', '1')
      expect(await job.updateMany({ where, data: increment })).toEqual({ count: 2 })
      expect(await column('n')).toEqual([0, 1, 1])
      interfere('1', '2')
      expect(await job.deleteMany({ where })).toEqual({ count: 1 })
      expect(await column('id')).toEqual(['0', '1'])
    },
  )

  test('a row that is written between every search and write is still reached', async () => {
    proxy.rule = async ({ path }) => {
      if (path.endsWith('_bulk'))
        await other.update({ where: { id: '0' }, data: { others: { increment: 1 } } })
    }
    expect(await job.updateMany({ where: isNew, data: increment })).toEqual({ count: 3 })
    expect(await job.deleteMany({ where: { n: 1 } })).toEqual({ count: 3 })
  })

  test('of two clients that claim the same rows, each row goes to one', async () => {
    const claim = { where: isNew, data: { state: 'taken', ...increment } }
    const [first, second] = await Promise.all([job.updateMany(claim), other.updateMany(claim)])
    await job.refresh()
    expect([first.count + second.count, await column('n')]).toEqual([3, [1, 1, 1]])
  })

  test('a row that refuses its change is reported, and the others are changed', async () => {
    await other.update({ where: { id: '1' }, data: { n: 2 ** 31 - 1 } })
    expect(await failureOf(job.updateMany({ data: increment }))).toMatchObject({
      code: 'BULK_FAILED',
      meta: { count: 2, failures: [{ id: '1', code: 'VALIDATION' }] },
    })
  })

  test('remove finds the spellings of other programs', async () => {
    await http('PUT', `/${es.prefix}job/_doc/0`, { id: '0', sizes: ['1', 2, 1] })
    await job.updateMany({ data: { sizes: { remove: 1 } } })
    expect(await column('sizes')).toEqual([[2], [], []])
  })
})

describe('beside other writers and across a rebuild', { timeout: 240_000 }, () => {
  /** Holds a write in the middle of the call until the index has been rebuilt . */
  function rebuildMidway(prefix, type, nth, options) {
    const indexes = async () => Object.keys((await http('GET', `/${prefix}job/_alias`)).body)
    let [bulks, rebuilt] = [0, undefined]
    const rebuild = async () => {
      const before = await indexes()
      await clientFor(schemaWith(type), { prefix, sync: 'manual' }).$schema.push(options)
      expect(await indexes()).not.toEqual(before)
      return before
    }
    proxy.rule = async ({ path }) => {
      if (path.endsWith('_bulk') && ++bulks >= nth) await (rebuilt ??= rebuild())
    }
    return () => rebuilt
  }

  test('updateMany changes each of 25,000 rows once, and deleteMany deletes them', async () => {
    const client = clientFor(SCHEMA, { url: proxy.url, timeout: 200_000 })
    const beside = clientFor(SCHEMA, { prefix: client.prefix }).job
    await beside.createMany({ data: rows(25_000) })
    let [isDone, made] = [false, 0]
    const writing = (async () => {
      for (; !isDone; made++) {
        const where = { id: `${(made * 7919) % 25_000}` }
        await beside.update({ where, data: { others: { increment: 1 } } })
      }
    })()

    const firstRebuild = rebuildMidway(client.prefix, 'BigInt', 3)
    const result = await client.job
      .updateMany({ where: isNew, data: increment })
      .finally(() => (isDone = true))
    await writing
    expect(result).toEqual({ count: 25_000 })
    expect(await beside.count({ where: { n: 1 } })).toBe(25_000)
    expect(await beside.aggregate({ _sum: { others: true } })).toEqual({ _sum: { others: made } })
    const [firstIndex] = await firstRebuild()
    expect((await http('HEAD', `/${firstIndex}`)).status).toBe(404)

    const secondRebuild = rebuildMidway(client.prefix, 'Float', 6, { keepOld: true })
    expect(await client.job.deleteMany({ where: isNew })).toEqual({ count: 25_000 })
    expect(await secondRebuild()).toHaveLength(1)
    expect(await client.job.count()).toBe(0)
    await client.$disconnect()
  })

  test('deleteMany follows its rows when their index is dropped', async () => {
    await other.saveMany({ data: rows(3) })
    const rebuilt = rebuildMidway(es.prefix, 'BigInt', 1)
    expect(await job.deleteMany({ where: { weight: 1 } })).toEqual({ count: 3 })
    const [oldIndex] = await rebuilt()
    expect((await http('HEAD', `/${oldIndex}`)).status).toBe(404)
    expect(await job.count()).toBe(0)
  })
})
