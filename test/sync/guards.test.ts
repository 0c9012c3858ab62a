import { beforeAll, describe, expect, test } from 'vitest'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { server } from '../support/server-features.js'
import { indexWith, item, store } from './support/indexes.js'
import { before, STEP } from './support/steps.js'

describe.each([
  ['a filter', { filter: { term: { tenant: 'a' } } }],
  ['routing', { routing: 'a' }],
])('through an alias with %s', (_, options) => {
  const schema = (fields) => item(`tenant Keyword @default("a"); ${fields}; @@map("mine")`)
  let place, stored
  beforeAll(async () => {
    const rows = ['a', 'b'].map((tenant) => ({ id: `of-${tenant}`, tenant, n: 1.5 }))
    place = await indexWith(item('tenant Keyword @default("a"); n Float'), rows)
    await http('PUT', `/${place.name}_v1/_alias/${place.prefix}mine`, options)
    stored = [await place.live(), await place.hits()]
  })

  test.each([
    ['reload', () => place.client(schema('n Float')).item.reload({ data: [] })],
    ['drop', () => place.client(schema('n Float')).$schema.drop()],
    ['recreate', () => place.client(schema('n Keyword'), { sync: 'recreate' }).$connect()],
    ['a rebuild', () => place.client(schema('n Keyword')).$connect()],
    ['a new default', () => place.client(schema('n Float; m Int @default(1)')).$connect()],
    [
      'a push that drops a default',
      () => place.push(item('tenant Keyword; n Float; @@map("mine")')),
    ],
    ['a lossy push', () => place.push(schema('n Int'), { acceptDataLoss: true })],
  ])('%s is refused', async (_, call) => {
    const error = await failureOf(call)
    expect(error).toMatchObject({
      code: 'SYNC_REFUSED',
      message: expect.stringContaining('alias with a filter or routing'),
    })
    expect(error.message).not.toContain('of-b')
    expect([await place.live(), await place.hits()]).toEqual(stored)
  })

  test('a new field is added, and a repair is refused', async () => {
    const es = place.client(schema('n Float; m Int?'))
    await es.$connect()
    expect((await place.live()).mappings.properties.m).toEqual({ type: 'integer' })
    expect((await failureOf(es.$schema.push({ repair: true }))).code).toBe('SYNC_REFUSED')
    expect(await place.hits()).toEqual(stored[1])
    expect((await place.live()).mappings._meta.es_schema.of).toBe(place.name)
  })
})

describe('a setting or mapping that can lose data', () => {
  let place, stored
  beforeAll(async () => {
    place = await indexWith(item('n Int'), [{ id: 'a', n: 1 }])
    stored = await place.indexes()
  })

  test.each([
    '@@settings({ "mapping.source.mode": "disabled" })',
    '@@settings({ index: { mapping: { source: { mode: "SYNTHETIC" } } } })',
    '@@settings({ mode: "logsdb" })',
    '@@settings({ "lifecycle.name": "delete-soon" })',
    '@@settings({ "translog.durability": "async" })',
    '@@mapping({ _source: { mode: "synthetic" } })',
    '@@mapping({ _source: { enabled: false } })',
  ])('needs consent: %s', async (attribute) => {
    const schema = item(`n Int; ${attribute}`)
    for (const call of [() => place.client(schema).$connect(), () => place.push(schema)]) {
      const error = await failureOf(call)
      expect(error.message).toContain('--accept-data-loss')
      expect(error.meta.plan.models[0].changes).toMatchObject([{ class: 'lossy', rows: 1 }])
    }
    expect(await place.live()).toMatchObject(Object.values(stored)[0])
  })

  test('is set in place where it can be', async () => {
    await place.push(item('n Int; @@settings({ "translog.durability": "async" })'), {
      acceptDataLoss: true,
    })
    expect(await place.live()).toMatchObject({
      index: 'item_v1',
      settings: { 'index.translog.durability': 'async' },
    })
  })

  test('keeps the old index, and then stands in the way of a rebuild', async (context) => {
    if (server.engine === 'opensearch') context.skip('OpenSearch lacks the setting')
    const schema = (type) => item(`n ${type}; @@settings({ "mapping.source.mode": "disabled" })`)
    await place.push(schema('Int'), { acceptDataLoss: true })
    expect(Object.keys(await place.indexes())).toHaveLength(2)
    expect(await place.plan(schema('BigInt'))).toMatchObject({ action: 'refuse' })
  })
})

describe.concurrent('consent', () => {
  const [BEFORE, AFTER] = [item('a Float; b Float'), item('a Int; b Int')]
  const ROW = { id: 'shown', a: 1.5, b: 1 }

  test('to a plan covers its losses and its rows, and no more', async () => {
    const place = await indexWith(BEFORE, [ROW])
    const { $schema } = place.client(AFTER)
    const acceptDataLoss = await $schema.plan()
    for (const [late, told] of [
      [{ a: 1, b: 2.5 }, 'did not show this'],
      [{ a: 2.5, b: 1 }, 'showed fewer rows'],
    ]) {
      await store(place.name, [{ id: 'late', ...late }])
      expect((await failureOf($schema.push({ acceptDataLoss }))).message).toContain(told)
    }
    await store(place.name, [{ id: 'late', a: 1, b: 1 }])
    await $schema.push({ acceptDataLoss })

    expect((await place.sources()).map(({ a }) => a)).toEqual([1, 1])
    expect((await failureOf($schema.push({ acceptDataLoss: {} }))).code).toBe('VALIDATION')
  })

  test('by true does not cover a loss that arrives during the copy', async () => {
    const place = await indexWith(BEFORE, [ROW])
    await using proxy = await startFaultProxy()
    const late = { id: 'late', a: 1, b: 2.5 }
    proxy.once(
      STEP.copy,
      before(() => store(place.name, [late])),
    )
    const pushed = place.client(AFTER, { url: proxy.url }).$schema.push({ acceptDataLoss: true })

    expect((await failureOf(pushed)).message).toMatch(/b: .*did not show this/)
    expect(await place.sources()).toEqual([late, ROW])
  })
})

test('reload keeps versions, so that a late, older save loses', async () => {
  const schema = item('shop Keyword @routing; n Int; @@settings({ number_of_shards: 2 })')
  const place = await indexWith(schema)
  const { item: model } = place.client(schema)
  const row = (id, n) => ({ id, shop: id, n })
  const versions = { big: 9007199254740993n, small: 2 }
  for (const [id, externalVersion] of Object.entries(versions))
    await model.save({ data: row(id, 1), externalVersion })
  await model.reload({ data: [row('big', 2), row('new', 2), row('small', 0), row('small', 2)] })

  for (const id of ['big', 'small'])
    expect((await failureOf(model.save({ data: row(id, 0), externalVersion: 2 }))).code).toBe(
      'CONFLICT',
    )
  expect((await place.hits()).map((hit) => [hit._source.n, hit._version])).toEqual([
    [2, versions.big],
    [2, 1],
    [2, 2],
  ])
  await model.save({ data: row('small', 3), externalVersion: 3 })
  expect((await place.plan(schema.replace('n Int', 'n Int\nm Int @default(1)'))).action).toBe(
    'rebuild',
  )
})
