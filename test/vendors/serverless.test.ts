import { describe, expect, onTestFinished, test } from 'vitest'
import { createHandlers } from '../../packages/studio/src/server/api.js'
import { pull } from '../pull/pull.js'
import { clientFor, failureOf, http, newPrefix, schemaOf } from '../support/client.js'
import { createProject } from '../support/project.js'
import { server } from '../support/server-features.js'
import { foreignIndex, item, numbered, placeAt } from '../sync/support/indexes.js'
import { imitate, serverless } from './imitations.js'

const changesOf = ({ requests }) =>
  requests.filter(({ method, path }) => method !== 'GET' && !/_search|_refresh|_locks/.test(path))

/** Serverless chooses the number of shards. Every row is in one of three here. */
async function placeWithHiddenShards() {
  const place = await placeAt(newPrefix())
  const path = `/_template/${place.prefix}shards`
  await http('PUT', path, {
    index_patterns: [`${place.name}_v*`],
    settings: { number_of_shards: 3 },
  })
  onTestFinished(() => http('DELETE', path))
  return place
}

describe.skipIf(server.engine !== 'elasticsearch')(
  'Serverless, imitated (needs Elasticsearch)',
  () => {
    test.each([true, false])('with monitor: %s, an index lives its whole life', async (monitor) => {
      const proxy = await imitate(serverless({ monitor }))
      const place = await placeWithHiddenShards()
      const open = (fields) =>
        place.client(item(`${fields}; @@template("item-*")`), { url: proxy.url })
      const first = open('n Int')
      await first.item.createMany({ data: numbered(30) })
      await first.item.updateMany({ data: { n: { increment: 1 } } })
      expect((await first.$schema.plan()).hasChanges).toBe(false)
      expect((await first.$health()).status).toBe('unknown')

      // A new default is filled in place, on connect.
      expect(await open('n Int; a Int @default(1)').item.count({ where: { a: 1 } })).toBe(30)
      expect((await place.live()).index).toBe('item_v1')
      await open('n Keyword; a Int @default(1)').$schema.push({ keepOld: true })
      const last = open('n Keyword; a Int @default(1); b Int @default(2)')
      expect(await last.item.count({ where: { b: 2, n: '30' } })).toBe(1)
      expect((await place.live()).index).toBe('item_v2')

      const ids = []
      for await (const { id } of last.item.stream()) ids.push(id)
      expect(ids).toHaveLength(30)
      const [status] = (await last.$schema.status()).models
      expect([status.rows, status.kept.length]).toEqual([30, 1])
      const studio = createHandlers(last, { schema: schemaOf(item('n Keyword')), readOnly: true })
      expect(await studio.status()).toMatchObject({
        health: { status: 'unknown' },
        models: [{ rows: 30 }],
      })
      expect((await studio.search({ model: 'Item', args: {} })).total).toBe(30)
      expect(await studio.analyze({ model: 'Item', field: 'n', text: 'a' })).toHaveLength(1)
      await last.$schema.prune()
      await place.expectTidy()
      const runsInBackground = proxy.requests.some(({ query }) => query.wait_for_completion)
      expect(runsInBackground).toBe(monitor)
      expect(proxy.requests.filter(({ status }) => status === 400)).toEqual([])
    })

    test.each([
      ['shop Keyword @routing', 'routing'],
      ['@@settings({ number_of_shards: 2 })', 'number_of_shards'],
    ])('%s is refused before any model is pushed', async (field, feature) => {
      const proxy = await imitate(serverless())
      const es = clientFor(item(field, 'model Other {\n id String @id\n}'), { url: proxy.url })
      for (const call of [es.$schema.plan(), es.$schema.push(), es.$connect()].map(failureOf))
        expect(await call).toMatchObject({ code: 'UNSUPPORTED', meta: { feature } })
      expect(changesOf(proxy)).toEqual([])
    })

    test('any other setting that it refuses is named', async () => {
      const { url } = await imitate(serverless())
      const es = clientFor(item('@@settings({ max_result_window: 5 })'), { url })
      expect(await failureOf(es.$connect())).toMatchObject({
        code: 'UNSUPPORTED',
        meta: { feature: 'index.max_result_window' },
      })
    })

    test('an index that only a clone could keep is refused before the copy', async () => {
      const proxy = await imitate(serverless())
      const properties = { id: { type: 'keyword' }, n: { type: 'integer' } }
      const place = await foreignIndex({ mappings: { properties } }, numbered(3))
      const es = place.client(item('n Keyword'), { url: proxy.url, sync: 'manual' })
      const fitting = place.client(item('n Int'), { url: proxy.url, sync: 'manual' })
      for (const call of [
        () => es.$schema.push({ keepOld: true }),
        () => fitting.item.reload({ data: [] }),
      ])
        expect(await failureOf(call)).toMatchObject({
          code: 'UNSUPPORTED',
          meta: { feature: '_clone' },
        })
      expect(changesOf(proxy)).toEqual([])
      expect((await pull(place.prefix, { url: proxy.url })).text).not.toContain('@@settings')
      await es.$schema.push()
      expect(await es.item.count({ where: { n: '2' } })).toBe(1)
    })

    test('import works, with and without --replace', async () => {
      const { url } = await imitate(serverless({ monitor: false }))
      const project = await createProject({
        'schema.es': item(
          'n Int',
          `datasource d {\n prefix = "${newPrefix()}"\n url = "${url}"\n}`,
        ),
        'rows.csv': 'id,n\na,1\nb,2\n',
      })
      for (const flags of [[], ['--replace']])
        expect(await project.run(['import', 'Item', 'rows.csv', ...flags])).toMatchObject({
          code: 0,
        })
    })
  },
)
