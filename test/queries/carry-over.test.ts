import { describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease } from '../support/release.js'
import { alerts, HAS_PERCOLATOR, matching, store, storedFilters } from './alerts.js'

const alertPlan = ({ models }) => models.find(({ model }) => model === 'Alert')

describe.runIf(HAS_PERCOLATOR)('a change to the model of stored queries', () => {
  test('carries them over under writes, and old instances follow', async () => {
    const types = (kind, tag) => `enum Kind { ${kind}; NEWS }; type Tag { ${tag} }`
    const old = clientFor(
      alerts(
        'title Keyword?; body Text?; views Int?; price Decimal? @scale(2); kind Kind?; tags Tag[]; gone Int?',
        types('NOTE', 'name Keyword'),
        '@@settings({ number_of_shards: 2 })',
      ),
    )
    await store(old, {
      title: { title: { startsWith: 'a' } },
      body: { body: { match: 'running' } },
      views: { views: { gt: 5 } },
      price: { price: '1.50' },
      kind: { kind: { in: ['NOTE'] } },
      tags: { tags: { some: { name: 'x' } } },
      edited: { views: 1 },
      deleted: {},
    })
    await old.alert.save({ data: { id: 'versioned', wanted: { views: 2 } }, externalVersion: 70 })

    await using proxy = await startFaultProxy()
    const isCopy = ({ path, body }) => path === '/_reindex' && body.includes('alert')
    const written = proxy.once(isCopy, async () => {
      await store(old, { added: { title: 'added' }, edited: { title: 'edited' } })
      await old.alert.delete({ where: { id: 'deleted' } })
    })
    await using es = clientFor(
      alerts(
        `headline Keyword? @renamedFrom("title"); body Text? @analyzer(english); views BigInt?
         price Decimal? @scale(3); kind Kind?; tags Tag[]`,
        types('NOTE @map("n")', 'label Keyword @renamedFrom("name")'),
        '@@settings({ number_of_shards: 2 })',
      ),
      { prefix: old.prefix, url: proxy.url },
    )
    expect(alertPlan(await es.$schema.push())).toMatchObject({ action: 'rebuild' })
    await written
    expect((await es.$schema.plan()).hasChanges).toBe(false)
    expect(await storedFilters(es)).toStrictEqual({
      title: { headline: { startsWith: 'a' } },
      body: { body: { match: 'running' } },
      views: { views: { gt: 5n } },
      price: { price: '1.50' },
      kind: { kind: { in: ['NOTE'] } },
      tags: { tags: { some: { label: 'x' } } },
      added: { headline: 'added' },
      edited: { headline: 'edited' },
      versioned: { views: 2n },
    })
    const rest = { body: 'runs', views: 6, price: 1.5, kind: 'NOTE' }
    const all = ['added', 'body', 'kind', 'price', 'tags', 'title', 'views']
    expect(await matching(es, { ...rest, headline: 'added', tags: [{ label: 'x' }] })).toEqual(all)
    const late = es.alert.save({ data: { id: 'versioned', wanted: {} }, externalVersion: 70 })
    expect(await failureOf(late)).toMatchObject({ code: 'CONFLICT' })

    expect(await matching(old, { ...rest, title: 'added', tags: [{ name: 'x' }] })).toEqual(all)
    const wanted = { title: 'late', kind: 'NOTE', views: 7 }
    expect(await old.alert.create({ data: { id: 'late', wanted } })).toEqual({ id: 'late', wanted })
    expect((await storedFilters(old)).late).toStrictEqual(wanted)
    expect(await matching(es, { headline: 'late', kind: 'NOTE', views: 7 })).toContain('late')
    expect(await failureOf(store(old, { no: { gone: 1 } }))).toMatchObject({ code: 'SCHEMA_DRIFT' })
  })

  test('is refused, with their ids, where they cannot follow', async () => {
    const schema = (post, values = 'NOTE; NEWS') => alerts(post, `enum Kind { ${values} }`)
    const before = 'title String?; views Int?; score Float?; kind Kind?'
    const es = clientFor(schema(before))
    await es.post.create({ data: { id: 'p' } })
    await store(es, {
      words: { title: { match: 'a' } },
      range: { OR: [{ views: { gt: 5 } }] },
      equal: { views: 5 },
      fraction: { score: { lt: 1.5 } },
      news: { NOT: { kind: 'NEWS' } },
    })
    const next = (...changed) => clientFor(schema(...changed), { prefix: es.prefix })
    const refusedBy = async (...changed) =>
      alertPlan(await next(...changed).$schema.plan())
        .changes.filter((change) => change.class === 'impossible')
        .flatMap(({ sampleIds }) => sampleIds)
        .sort()
    expect(await refusedBy(before.replace('views Int?; ', ''))).toEqual(['equal', 'range'])
    expect(await refusedBy(before.replace('Int', 'Keyword'))).toEqual(['range'])
    expect(await refusedBy(before.replace('Float', 'Int'))).toEqual(['fraction'])
    expect(await refusedBy(before.replace('String', 'Keyword'))).toEqual(['words'])
    expect(await refusedBy(before, 'NOTE')).toEqual(['news'])
    const error = await failureOf(next(before, 'NOTE').$schema.push({ acceptDataLoss: true }))
    expect(error.code).toBe('SYNC_REFUSED')
    expect(error.message).toMatch(/wanted: .*`kind`.*"NEWS".*"news"/)

    await es.alert.delete({ where: { id: 'news' } })
    await using proxy = await startFaultProxy()
    void proxy.once(/_reindex/, async () => void (await store(es, { late: { kind: 'NEWS' } })))
    await using racing = clientFor(schema(before, 'NOTE'), { prefix: es.prefix, url: proxy.url })
    const late = await failureOf(racing.$schema.push({ models: ['Alert'] }))
    expect(late).toMatchObject({ code: 'SYNC_REFUSED', message: expect.stringMatching(/"late"/) })
    expect(await matching(es, { kind: 'NEWS' })).toEqual(['late'])
  })

  test('needs no rebuild for an addition, a default or a name, and silence removes nothing', async () => {
    const old = clientFor(alerts('title Keyword?; views Int @default(1); size Int?'))
    const { prefix } = old
    await store(old, { two: { views: 2 }, title: { title: 'a' } })
    const post =
      'name Keyword? @map("title"); views Int @default(2); size Int?; lang Keyword @default("en")'
    const es = clientFor(alerts(post), { prefix })
    expect(alertPlan(await es.$schema.plan())).toMatchObject({ action: 'update' })
    await store(es, { english: { lang: 'en' } })
    expect(await matching(es, { name: 'a' })).toEqual(['english', 'title', 'two'])
    expect(await matching(old, {})).toEqual(['english'])
    expect(await failureOf(old.alert.findMany())).toMatchObject({ code: 'SCHEMA_DRIFT' })

    // A second service that knows only some fields, adds one, and retypes another.
    const part = clientFor(alerts('size Float?; stars Int?'), { prefix })
    await store(part, { stars: { stars: 5, size: { gt: 0.5 } } })
    expect(await matching(part, { stars: 5, size: 0.7 })).toEqual(['english', 'stars', 'two'])
    expect(await matching(es, { name: 'a' })).toEqual(['english', 'title', 'two'])
  })

  test("follows the model's language, and not that of the alerts", async () => {
    const inLanguage = (post) => alerts(`body Text; ${post}`, '', 'note Text?; @@language(german)')
    const old = clientFor(inLanguage(''))
    await store(old, { stem: { body: { match: 'running' } } })
    expect(await matching(old, { body: 'runs' })).toEqual([])
    const es = clientFor(inLanguage('@@language(english)'), { prefix: old.prefix })
    await es.$schema.push()
    expect(await matching(es, { body: 'runs' })).toEqual(['stem'])
  })

  test('follows a rename of the Query field itself', async () => {
    const old = clientFor(alerts('views Int'))
    await store(old, { five: { views: 5 } })
    const renamed = alerts('views Int').replace('wanted Query', 'rule Query @renamedFrom("wanted")')
    const es = clientFor(renamed, { prefix: old.prefix })
    await es.$schema.push()
    await store(old, { any: {} })
    expect(await matching(old, { views: 6 })).toEqual(['any'])
    expect(await matching(es, { views: 5 })).toEqual(['any', 'five'])
  })

  describeEachRelease('an index with stored queries', (release) => {
    test('is read and updated by an instance that lacks the field', async () => {
      const schema = alerts('views Int', '', 'seen Int?')
      const old = release.clientFor(schema.replace(/wanted .*/, ''))
      await old.$connect()
      const es = clientFor(schema, { prefix: old.prefix })
      await store(es, { five: { views: 5 } })
      const restarted = release.clientFor(schema.replace(/wanted .*/, ''), { prefix: old.prefix })
      const update = { where: { id: 'five' }, data: { seen: 1 }, refresh: true }
      expect(await restarted.alert.update(update)).toEqual({ id: 'five', seen: 1 })
      expect(await matching(es, { views: 5 })).toEqual(['five'])
    })
  })
})
