// One cluster serves all of these, since starting it takes longer than any of them.
import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease } from '../support/release.js'
import { item, numbered } from '../sync/support/indexes.js'
import { before, STEP } from '../sync/support/steps.js'
import { clientWriter, Traffic } from '../sync/support/traffic.js'
import { startThreeNodes } from './three-nodes.js'

let cluster
beforeAll(async () => void (cluster = await startThreeNodes()))
afterEach(() => cluster.reset())
afterAll(() => cluster.close())

const asText = (rows) => rows.map((row) => ({ ...row, n: String(row.n) }))
const all = (es) => es.item.findMany({ orderBy: { id: 'asc' } })

const balance = (zones) =>
  cluster.set({
    'cluster.routing.allocation.awareness.attributes': 'zone',
    'cluster.routing.allocation.awareness.force.zone.values': zones,
    'cluster.routing.allocation.awareness.balance': true,
  })

describe('segment replication, with replicas that lag', () => {
  const SEGMENT = '"replication.type": "SEGMENT"'
  const schema = (type, settings = SEGMENT) =>
    item(`n ${type}; pad Keyword?; @@settings({ ${settings} })`)
  const rows = (n, count = 100) =>
    numbered(count, () => ({ n, pad: randomBytes(50).toString('hex') }))
  const lag = () => cluster.throttle('1kb')

  /** An index whose replicas have all of its rows. */
  async function replicated(text) {
    const place = cluster.place()
    const es = place.client(text)
    await es.$connect()
    await place.green()
    await es.item.createMany({ data: rows(0) })
    await expect.poll(() => place.sources('_replica'), { timeout: 60_000 }).toHaveLength(100)
    return { place, es }
  }

  /** Updates most rows, deletes ten and creates ten, so that the count stays. Gives the rows. */
  async function change(es, n) {
    const before = await Promise.all(
      rows(0, 130).map(({ id }) => es.item.findUnique({ where: { id } })),
    )
    const ids = before.flatMap((row) => row?.id ?? [])
    const kept = rows(n, 130)
      .filter(({ id }) => id > ids[9])
      .slice(0, 100)
    await es.item.bulk([
      ...ids.slice(0, 10).map((id) => ({ delete: { where: { id } } })),
      ...kept.map((data) => ({ save: { data } })),
    ])
    return kept
  }

  test('a rebuild keeps the writes from before the copy, and from just before the block', async () => {
    const settings = `${SEGMENT}, number_of_shards: 2, number_of_replicas: 1`
    const { place, es } = await replicated(schema('Int', settings))
    await using proxy = await startFaultProxy(cluster.url)
    await lag()
    const early = await change(es, 1)
    expect(await place.sources('_replica')).not.toEqual(early)

    let expected
    void proxy.once(
      STEP.replicas,
      before(() => cluster.throttle('0b')),
    )
    void proxy.once(
      STEP.mark,
      before(async () => {
        await lag()
        const late = rows(2, 60).slice(10)
        await es.item.saveMany({ data: late })
        expected = [...late, ...early.slice(50)]
        expect(await place.sources('_replica')).not.toEqual(expected)
      }),
    )
    await place.client(schema('Keyword', settings), { url: proxy.url }).$schema.push()
    expect(await place.sources()).toEqual(asText(expected))
  })

  test('a rebuild under traffic on three zones loses nothing', async () => {
    await balance('a,b,c')
    const place = cluster.place()
    const text = (type) =>
      item(`code ${type}; hits Int; @@settings({ ${SEGMENT}, number_of_shards: 2 })`)
    const old = place.client(text('Int'))
    await old.$connect()
    await place.green()
    await cluster.throttle('4kb')
    const data = numbered(300, (code) => ({ code, hits: 0 }))
    await old.item.createMany({ data })
    const traffic = new Traffic(Array(3).fill(clientWriter(old.item)), data, { pause: 20 })
    const sync = { maxBlock: 60_000, lock: { lease: 2000 } }
    await place.client(text('BigInt'), { sync }).$schema.push()
    await traffic.advance(10)
    await traffic.stop()
    expect(traffic.failures).toEqual([])
    expect(traffic.differences(await old.item.findMany())).toEqual([])
  })

  test('a plan and a backfill see the latest rows', async () => {
    const { place, es } = await replicated(schema('Float'))
    await lag()
    await es.item.saveMany({ data: rows(1.5, 120) })
    const [plan] = (await place.client(schema('Int')).$schema.plan()).models
    expect(plan.changes).toMatchObject([{ class: 'lossy', rows: 120 }])

    const filled = place.client(schema('Float; key Keyword @default(uuid())'))
    expect((await filled.$schema.push()).models).toMatchObject([{ action: 'update', rows: 120 }])
    expect((await place.sources()).filter(({ key }) => key)).toHaveLength(120)
    expect((await filled.$schema.status()).models).toMatchObject([{ rows: 120 }])
  })

  test('clients read the latest rows, when a template has chosen the replication', async () => {
    const place = cluster.place()
    await cluster.send('PUT', `/_index_template/${place.prefix}all`, {
      index_patterns: [`${place.prefix}*`],
      template: { settings: { 'replication.type': 'SEGMENT' } },
    })
    const text = schema('Int', 'number_of_replicas: 2')
    const es = place.client(text)
    await es.$connect()
    await place.green()
    await lag()
    const data = rows(1)
    await es.item.createMany({ data })
    expect(await place.sources('_replica')).toEqual([])

    const manual = place.client(text, { sync: 'manual' })
    for (const client of [es, es, es, manual, manual, manual]) {
      expect(await client.item.count()).toBe(100)
      expect(await all(client)).toEqual(data)
      expect(await Readable.from(client.item.stream()).toArray()).toHaveLength(100)
      expect(await client.item.findUnique({ where: { id: data[0].id } })).toEqual(data[0])
      expect(await client.item.withIndex('ite*').count()).toBe(100)
    }
    expect(await es.item.count({ options: { preference: '_replica' } })).toBe(0)

    const loader = place.client(text, { refresh: false })
    const preferences = []
    loader.$on('request', ({ query }) => preferences.push(query.preference))
    await loader.item.count()
    expect(preferences.filter(Boolean)).toEqual([])
    expect(await loader.item.updateMany({ data: { n: 2 } })).toEqual({ count: 100 })
    await loader.item.refresh()
    expect(await loader.item.count({ where: { n: 2 } })).toBe(100)
    expect(await es.item.deleteMany({ where: { n: 2 } })).toEqual({ count: 100 })
  })

  test('a running client learns that only the rebuilt index has it', async () => {
    const { place, es } = await replicated(schema('Int', 'number_of_replicas: 2'))
    const preferences = []
    es.$on('request', ({ query }) => preferences.push(query.preference))
    await all(es)
    expect(preferences.filter(Boolean)).toEqual([])

    await using proxy = await startFaultProxy(cluster.url)
    let expected
    void proxy.once(
      STEP.mark,
      before(async () => {
        await lag()
        expected = await change(es, 1)
      }),
    )
    const next = schema('Int', `${SEGMENT}, number_of_replicas: 2`)
    await place.client(next, { url: proxy.url }).$schema.push()
    expect(await place.sources('_replica')).not.toEqual(expected)
    for (let round = 0; round < 5; round++) expect(await all(es)).toEqual(expected)
  })
})

describe('zones that must hold equal numbers of copies', () => {
  const ROWS = numbered(5)

  test('take an index, a template, a lock, a rebuild and a reload, unasked about settings', async () => {
    await balance('a,b,c')
    await using proxy = await startFaultProxy(cluster.url)
    const refusal = { answer: { status: 403, body: { error: { type: 'security_exception' } } } }
    proxy.rule = ({ path }) => (/^\/_(cluster|nodes|cat)/.test(path) ? refusal : undefined)
    const place = cluster.place()
    const client = (type) =>
      place.client(item(`n ${type}; @@template("day-*")`), { url: proxy.url })
    await client('Int').item.createMany({ data: ROWS })
    const es = client('Keyword')
    await es.$schema.push({ keepOld: true })
    expect(await all(es)).toEqual(asText(ROWS))
    await es.item.reload({ data: [{ id: 'a', n: 'new' }] })
    await es.item.withIndex('day-1').create({ data: { id: 'a', n: 'day' } })

    await place.green()
    expect(await place.sources('_replica')).toEqual([{ id: 'a', n: 'new' }])
    for (const index of ['item', 'day-1', 'es_schema_locks'])
      expect(await place.settings(place.prefix + index)).toMatchObject({ number_of_replicas: '2' })
    const { index_templates } = await cluster.send('GET', `/_index_template/${place.prefix}*`)
    expect(index_templates[0].index_template.template.settings.index).toEqual({
      auto_expand_replicas: '0-2',
    })
    expect((await es.$schema.plan()).hasChanges).toBe(false)
  })

  test.each([
    ['a,b', '1'],
    ['a,b,c,d', '3'],
  ])('%s: a plain index from before the rule is rebuilt, and kept', async (zones, replicas) => {
    const place = cluster.place()
    await cluster.send('PUT', `/${place.name}`, {
      settings: { number_of_replicas: 0 },
      mappings: { properties: { n: { type: 'integer' } } },
    })
    await cluster.send('PUT', `/${place.name}/_doc/a`, { id: 'a', n: 1 })
    await balance(zones)
    const es = place.client(item('n Keyword'))
    await es.$schema.push({ keepOld: true })
    expect(await place.sources()).toEqual([{ id: 'a', n: '1' }])
    expect(await place.settings()).toMatchObject({ number_of_replicas: replicas })
    expect(es.warnings).toEqual([expect.stringContaining(`number_of_replicas: ${replicas}`)])
    expect((await es.$schema.status()).models[0].kept).toMatchObject([{ rows: 1 }])
  })

  test('a declared number is used as it is, or refused with those that fit', async () => {
    await balance('a,b,c')
    const place = cluster.place()
    const push = (type, replicas) =>
      place.client(item(`n ${type}; @@settings({ ${replicas} })`)).$schema.push()
    const expectRefusal = async (type) =>
      expect(await failureOf(push(type, 'number_of_replicas: 1'))).toMatchObject({
        code: 'SYNC_REFUSED',
        message: expect.stringMatching(/number_of_replicas: 1.*3 zones.*2 or 5/),
      })
    await expectRefusal('Int')
    await push('Int', 'number_of_replicas: 2')
    await expectRefusal('Int')
    await expectRefusal('Keyword')
    await push('Keyword', 'number_of_replicas: 2')
    expect(await place.settings()).toMatchObject({ number_of_replicas: '2' })
    await push('Keyword', '')
    expect(await place.settings()).toMatchObject({ auto_expand_replicas: '0-2' })
  })

  describeEachRelease('the lock index', (release) => {
    test('serves the release too', async () => {
      await balance('a,b,c')
      const place = cluster.place()
      await place.client(item('n Int')).$connect()
      await place.client(item('n Int; a Int?')).$connect()
      const options = { url: cluster.url, prefix: place.prefix }
      const old = release.clientFor(item('n Int; a Int?; b Int?'), options)
      expect((await old.$schema.push()).models).toMatchObject([{ action: 'update' }])
    })
  })
})
