import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { http } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease, today } from '../support/release.js'
import { FENCE } from '../sync/support/indexes.js'
import { articles, expectArticles, SHOP } from './shop.js'

/** The shop before a change of type and of analyzer, which takes a rebuild. */
const EARLIER = SHOP.replace('views     Int   ', 'views     BigInt').replace(
  'gram = 15',
  'gram = 9',
)

/** The plan is empty, and a connect sends nothing but reads. */
async function expectInStep(build, schema, prefix) {
  await using proxy = await startFaultProxy()
  const es = build.clientFor(schema, { prefix, url: proxy.url })
  const { hasChanges, models } = await es.$schema.plan()
  const unchanged = { action: 'none', changes: [], rollback: false, foreign: false, warnings: [] }
  expect(models).toMatchObject(models.map(() => unchanged))
  expect(hasChanges).toBe(false)

  proxy.requests.length = 0
  await es.$connect()
  expect(proxy.requests).not.toEqual([])
  expect(proxy.requests.filter(({ method }) => !['GET', 'HEAD'].includes(method))).toEqual([])
  expect(es.warnings).toEqual([])
  await es.$disconnect()
}

/** Everything that the server holds under a prefix, but for what differs each time and our record. */
async function definitionsUnder(prefix) {
  const { body: indexes } = await http('GET', `/${prefix}*?flat_settings=true`)
  const { body: templates } = await http('GET', `/_index_template/${prefix}*`)
  const text = JSON.stringify({ indexes, templates }).replaceAll(prefix, '')
  const ignored = /^(index\.uuid|index\.creation_date|\w+_date_millis|_meta)$/
  return JSON.parse(text, (key, value) =>
    ignored.test(key) || FENCE.test(key) ? undefined : value,
  )
}

describeEachRelease('indexes', (release) => {
  describe.each([
    { maker: release, other: today },
    { maker: today, other: release },
  ])('made by $maker.name and opened by $other.name', ({ maker, other }) => {
    test('need no change, and both read and write their rows', async () => {
      const first = maker.clientFor(SHOP)
      const { prefix } = first
      await first.article.createMany({ data: articles.slice(0, 1) })
      await first.order.create({ data: { tenant: 'a:b/é', number: 1, total: 1 } })
      await first.log.withIndex('log-1').create({ data: { id: 'l', message: 'Started' } })
      await expectInStep(other, SHOP, prefix)

      const second = other.clientFor(SHOP, { prefix })
      const further = await second.$schema.plan({ models: ['Log'], index: 'log-1' })
      expect(further.hasChanges).toBe(false)
      await second.article.createMany({ data: articles.slice(1) })
      const where = { tenant: 'a:b/é', number: 1 }
      await second.order.update({ where, data: { total: { increment: 1 } } })
      for (const es of [first, second]) {
        await expectArticles(es)
        expect(await es.order.findUnique({ where })).toEqual({ ...where, total: 2 })
        const line = await es.log.withIndex('log-1').findUnique({ where: { id: 'l' } })
        expect(line.message).toBe('Started')
      }
    })

    test('can be rebuilt by the other, who keeps a copy that the first can prune', async () => {
      const old = maker.clientFor(EARLIER)
      const { prefix } = old
      await old.article.createMany({ data: articles })
      const { models } = await other.clientFor(SHOP, { prefix }).$schema.push({ keepOld: true })
      expect(models[0].action).toBe('rebuild')

      await expectInStep(maker, SHOP, prefix)
      const es = maker.clientFor(SHOP, { prefix })
      await expectArticles(es)

      // An instance on the earlier schema knows that it is old, leaves the index alone and works on.
      const restarted = maker.clientFor(EARLIER, { prefix })
      await restarted.article.update({ where: { id: 'c' }, data: { views: { increment: 1n } } })
      expect(restarted.warnings).toHaveLength(1)
      expect((await es.article.findUnique({ where: { id: 'c' } })).views).toBe(11)

      expect((await es.$schema.status({ models: ['Article'] })).models).toMatchObject([
        {
          indexes: [`${prefix}articles_v2`],
          drift: [],
          unfinished: false,
          kept: [{ index: `${prefix}articles_v1`, rows: articles.length }],
        },
      ])
      expect((await es.$schema.prune()).dropped).toEqual([`${prefix}articles_v1`])
    })
  })

  // A plan ignores what the schema does not mention, so it would not show every changed default.
  test('get the same mappings, settings, aliases and templates from both', async () => {
    const [before, now] = [release.clientFor(SHOP), today.clientFor(SHOP)]
    await Promise.all([before.$connect(), now.$connect()])
    const definitions = await definitionsUnder(before.prefix)
    expect(Object.keys(definitions.indexes.articles_v1.aliases)).toEqual(['articles', 'writing'])
    expect(definitions.templates.index_templates).toMatchObject([{ name: 'log_es_schema' }])
    expect(await definitionsUnder(now.prefix)).toEqual(definitions)
  })

  const examples = readdirSync(join(release.root, 'examples'), { recursive: true })
    .filter((file) => file.endsWith('.es'))
    .map((file) => join('examples', file))

  test.each(['schema.es', ...examples])("of the release's %s need no change", async (file) => {
    const schema = readFileSync(join(release.root, file), 'utf8')
    const es = release.clientFor(schema)
    await es.$schema.push()
    await expectInStep(today, schema, es.prefix)
  })
})
