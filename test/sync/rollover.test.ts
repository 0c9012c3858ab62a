import { describe, expect, test } from 'vitest'
import { pull } from '../pull/pull.js'
import { failureOf, http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { indexWith, store } from './support/indexes.js'
import { asSeries, event, seriesWith } from './support/series.js'
import { before, STEP } from './support/steps.js'

const ROW = { id: 'a', n: 1 }
const TEMPLATE = '@@template("item-*")'

describe.concurrent('an alias that rolls over', () => {
  test.each([
    ['a counter', (name) => `${name}-000001`],
    ['date math', (name) => `<${name}-{now/d}-1>`],
  ])('with %s keeps its index, whatever would replace it', async (_, first) => {
    const series = await seriesWith([ROW], { first })
    const stored = await series.indexes()
    const [index] = Object.keys(stored)
    const changed = event('', 'Keyword')
    const { $schema } = series.client(changed)
    for (const call of [
      () => series.client(changed, { sync: 'recreate' }).$connect(),
      () => $schema.push({ acceptDataLoss: true }),
      () => $schema.push({ index: index.slice(series.prefix.length) }),
      () => series.client(event()).item.reload({ data: [] }),
    ])
      expect(await failureOf(call)).toMatchObject({
        code: 'SYNC_REFUSED',
        message: expect.stringContaining(`"${series.name}" rolls over`),
      })
    expect(await series.indexes()).toEqual(stored)
    await series.roll()
  })

  test('takes a change in place in every index, and refuses any other whole', async () => {
    const series = await seriesWith([ROW])
    await series.roll()
    await store(series.name, [{ id: 'b', n: 2 }])
    const old = series.client(event(), { sync: 'verify' })
    expect(await old.item.count()).toBe(2)

    const added = 'level Int @default(7); note Keyword?; @@alias("all")'
    const es = series.client(event(added))
    const { models } = await es.$schema.push()
    expect(models.map(({ index, action }) => [index, action])).toEqual([
      [series.name, 'update'],
      [`${series.name}-000001`, 'update'],
    ])
    expect(await series.sources()).toMatchObject([{ level: 7 }, { level: 7 }])
    expect((await http('GET', `/${series.prefix}all/_count`)).body.count).toBe(2)
    expect((await es.$schema.plan()).hasChanges).toBe(false)

    // The template is someone else's, and lacks the new fields.
    await series.roll()
    expect((await es.$schema.status()).models[0].drift).toContain('note')
    await es.item.update({ where: { id: 'a' }, data: { note: 'Kept' } })
    expect(await series.typesOf('note')).toEqual(['keyword', 'keyword', 'keyword'])
    await old.item.saveMany({ data: [ROW, { id: 'c', n: 3 }] })
    expect(await series.sources()).toMatchObject([{ note: 'Kept' }, {}, { level: 7 }])

    const stored = await series.indexes()
    const changed = series.client(event(`${added}; more Int?`, 'Keyword'))
    for (const call of [
      () => changed.$connect(),
      () => changed.$schema.push(),
      () => es.$schema.drop(),
      () => es.item.reload({ data: [] }),
    ])
      expect((await failureOf(call)).code).toBe('SYNC_REFUSED')
    expect(await series.indexes()).toEqual(stored)
    expect(await es.$schema.prune()).toEqual({ dropped: [] })
    expect((await es.$schema.push({ repair: true })).models).toMatchObject([
      { repair: { rows: 0 } },
    ])
  })

  test('to an index with no mapping: no row of ours makes one up', async () => {
    const series = await seriesWith([ROW], { template: false })
    const [smooth, verify] = ['smooth', 'verify'].map((sync) => series.client(event(), { sync }))
    await Promise.all([smooth.item.count(), verify.item.count()])
    await series.roll()
    expect(await verify.item.findMany({ orderBy: { n: 'asc' } })).toMatchObject([ROW])
    await verify.item.create({ data: { id: 'b', n: 2 } })
    expect(verify.warnings).toEqual([expect.stringContaining('without a mapping')])
    await smooth.item.create({ data: { id: 'c', n: 3 } })
    await verify.item.create({ data: { id: 'd', n: 4 } })
    expect(await series.rows()).toEqual(['a:1@1', 'b:2@1', 'c:3@2', 'd:4@2'])
    expect(await series.typesOf('id')).toEqual(['keyword', 'keyword'])
  })

  test('from a template that lacks fields: reads go on, and no row of ours maps them', async () => {
    const series = await seriesWith([ROW])
    const schema = event('note Keyword?; at GeoPoint?; hint Completion?')
    await series.push(schema)
    const { item, warnings } = series.client(schema, { sync: 'verify' })
    const data = { n: 2, note: 'Two Words', at: { lat: 1, lon: 1 }, hint: 'lamp' }
    await item.create({ data: { id: 'b', ...data } })
    await series.roll()

    const where = { at: { near: { lat: 1, lon: 1, within: '1km' } } }
    const suggest = () => item.suggest({ field: 'hint', prefix: 'la' })
    expect(await suggest()).toMatchObject([{ text: 'lamp' }])
    await item.create({ data: { id: 'c', ...data } })
    expect(await item.updateMany({ where, data: { n: 3 } })).toEqual({ count: 2 })
    expect(await series.rows()).toEqual(['a:1@1', 'b:3@1', 'c:3@1'])
    expect(warnings).toEqual([expect.stringContaining('without a mapping for each field')])

    // An index that has rows may be hiding some.
    await store(series.name, [{ id: 'd', n: 4 }])
    expect((await failureOf(item.count({ where }))).code).toBe('PARTIAL_RESULT')
    await series.push(schema)
    await item.create({ data: { id: 'e', ...data } })
    expect((await series.rows()).at(-1)).toBe('e:2@2')
    expect(await item.count({ where })).toBe(3)
  })

  test('with an old instance first to write: the new index maps the later fields too', async () => {
    const series = await seriesWith([ROW], { template: false })
    const old = series.client(event())
    await old.$connect()
    const es = series.client(event('note Keyword?; level Int @default(3)'))
    await es.item.create({ data: { id: 'b', n: 2, note: 'Two Words' } })
    await series.roll()
    await old.item.create({ data: { id: 'c', n: 3 } })
    await es.item.create({ data: { id: 'd', n: 4, note: 'Two Words' } })
    expect(await series.rows()).toEqual(['a:1@1', 'b:2@1', 'c:3@2', 'd:4@2'])
    expect(await es.item.count({ where: { note: 'Two Words' } })).toBe(2)
    expect(await series.typesOf('level')).toEqual(['integer', 'integer'])
    expect(es.warnings).toEqual([])
  })

  test('to an index that other rows have mapped: it connects, and says how to mend that', async () => {
    const series = await seriesWith([ROW], { template: false })
    await series.push(event())
    await series.roll()
    await store(series.name, [{ id: 'b', n: 2, tag: 'Two Words' }])
    const es = series.client(event(TEMPLATE))
    const where = { tag: 'Two Words' }
    expect(await es.item.update({ where: { id: 'b' }, data: { n: 3 } })).toMatchObject(where)
    expect((await failureOf(es.item.count({ where }))).code).toBe('SCHEMA_DRIFT')
    expect(es.warnings[0]).toMatch(/`tag`.*roll .* over.*--model Item --index item-000002`/)

    await es.$schema.push()
    await series.roll()
    await es.$schema.push({ index: 'item-000002' })
    expect(await es.item.count({ where })).toBe(1)
    await es.item.update({ where: { id: 'b' }, data: { n: 4 } })
    expect(await series.sources()).toMatchObject([ROW, { n: 4 }])
    await series.roll()

    const pulled = await pull(series.prefix)
    expect(pulled.models).toMatchObject([{ index: 'item', rows: 2 }])
    expect(pulled.lines).toContain('n Int')
  })

  test('during a push: the new index gets the change too', async () => {
    const series = await seriesWith([ROW])
    await using proxy = await startFaultProxy()
    void proxy.once(/_update_by_query/, async () => {
      await series.roll()
      await store(series.name, [{ id: 'b', n: 2 }])
    })
    const es = series.client(event('level Int @default(7)'), { url: proxy.url })
    await es.$schema.push()
    expect(await series.sources()).toMatchObject([{ level: 7 }, { level: 7 }])
    expect((await es.$schema.status()).models).toMatchObject([{ drift: [], unfinished: false }])
  })

  test("by hand, from an index of ours: a new client ends the old one's fence", async () => {
    const series = asSeries(await indexWith(event(TEMPLATE), [ROW]))
    const running = series.client(event(TEMPLATE))
    await running.item.count()
    await series.roll('000002')
    await series.client(event(TEMPLATE)).item.create({ data: { id: 'b', n: 2 }, refresh: true })
    expect(await running.item.count()).toBe(2)
    await running.item.saveMany({ data: ['a', 'b', 'c'].map((id) => ({ id, n: 5 })) })
    expect(await series.rows()).toEqual(['a:5@1', 'b:5@2', 'c:5@2'])
  })

  test('by hand, during a rebuild: no row is lost, and nothing is left over', async () => {
    const series = asSeries(await indexWith(event(TEMPLATE), [ROW]))
    await using proxy = await startFaultProxy()
    void proxy.once(
      STEP.flush,
      before(async () => {
        await series.roll('000003')
        await store(series.name, [{ id: 'b', n: '2' }])
      }),
    )
    const es = series.client(event(TEMPLATE, 'Keyword'), { url: proxy.url })
    await es.$schema.push()
    expect(await es.item.findMany({ orderBy: { n: 'asc' } })).toMatchObject([
      { n: '1' },
      { n: '2' },
    ])
    expect(await series.typesOf('n')).toEqual(['keyword', 'keyword'])
    expect((await es.$schema.status()).models).toMatchObject([{ drift: [], unfinished: false }])
    await series.roll()
  })
})
