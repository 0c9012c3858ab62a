import { describe, expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { describeEachRelease } from '../support/release.js'
import { hitsOf, item, placeAt } from './support/indexes.js'
import { before, STEP } from './support/steps.js'

const OTHER = 'model Other {\n id String @id\n n Int\n}'
const [OLD, NEW] = [item('n Int', OTHER), item('n Keyword', OTHER)]
const ROW = { id: 'a', n: 1 }

const actionsOf = ({ models }, prefix) =>
  models.map(({ model, index, action }) => `${model} ${index.slice(prefix.length)} ${action}`)

async function writeTo(es, names, model = 'item') {
  for (const name of names) await es[model].withIndex(name).create({ data: ROW })
  return placeAt(es.prefix)
}

describe.concurrent('the indexes that a model made through withIndex', () => {
  test('are planned, pushed, shown and pruned with it, and those of others are not', async () => {
    const old = clientFor(OLD)
    const place = await writeTo(old, ['item-1', 'tenant-item'])
    const { prefix } = place
    await writeTo(old, ['item-2'], 'other')
    await writeTo(clientFor(OLD, { prefix: `${prefix}staging-` }), ['item-1'])
    const es = place.client(NEW)
    await es.$connect()

    const stale = [
      'Other other none',
      'Other item-2 none',
      'Item item none',
      'Item item-1 rebuild',
      'Item tenant-item rebuild',
    ]
    expect(actionsOf(await es.$schema.plan(), prefix)).toEqual(stale)
    const { models } = await es.$schema.status({ models: ['Item'] })
    expect(models.map(({ drift }) => drift)).toEqual([[], ['n'], ['n']])
    expect(actionsOf(await es.$schema.push({ index: 'te*-*m', keepOld: true }), prefix)).toEqual(
      stale.slice(-1),
    )
    await es.$schema.push()

    expect((await es.$schema.plan()).hasChanges).toBe(false)
    expect(await hitsOf(`${prefix}item-1`)).toMatchObject([{ _source: { n: '1' } }])
    expect(await es.$schema.prune()).toEqual({ dropped: [`${prefix}tenant-item_v1`] })
    for (const call of [
      es.$schema.plan({ index: 'staging-*' }),
      es.$schema.drop({ index: 'item*' }),
    ].map(failureOf))
      expect(await call).toMatchObject({ code: 'VALIDATION', meta: { path: 'index' } })
  })

  test('stay with a model that is renamed, and cost a connect no request', async () => {
    const place = await writeTo(clientFor(item('n Int')), ['item-1', 'item-2'])
    await place.push(item('n Int; @@map("thing"); @@renamedFrom("item")'))
    const es = place.client(item('n Int; @@map("thing")'))
    const requests = []
    es.$on('request', ({ method }) => requests.push(method))
    await es.$connect()

    expect(requests).toEqual(['GET', 'GET'])
    expect((await es.$schema.status()).models).toHaveLength(3)
  })

  test('are not made again by a push that they were deleted under', async () => {
    const place = await writeTo(clientFor(item('n Int')), ['item-1'])
    await using proxy = await startFaultProxy()
    proxy.once(
      STEP.lock,
      before(() => http('DELETE', `/${place.name}-1_v1`)),
    )
    await place.client(item('n Int; m Int?'), { url: proxy.url }).$schema.push({ repair: true })

    expect(Object.keys(await place.indexes())).toEqual([`${place.name}_v1`])
  })

  test('are joined by those of its template, once a pattern names them', async () => {
    const schema = item('n Int; @@template("item-*")')
    const place = await placeAt(newPrefix())
    await place.push(schema)
    for (const name of ['item-1', 'item_prices']) await http('PUT', `/${place.prefix}${name}`)
    const { $schema } = place.client(schema)
    await $schema.push({ index: 'item*' })

    expect(actionsOf(await $schema.plan(), place.prefix)).toEqual([
      'Item item none',
      'Item item-1 none',
    ])
  })
})

describeEachRelease('the indexes that a model made through withIndex', (release) => {
  test('are found by their definition, and left out with a warning where that is not enough', async () => {
    const old = release.clientFor(OLD)
    const place = await writeTo(old, ['item-1', 'either'])
    const { prefix } = place
    await writeTo(old, ['other-1'], 'other')
    await writeTo(release.clientFor(item('n Int'), { prefix: `${prefix}staging-` }), ['item-1'])
    const es = place.client(NEW)
    await es.$connect()
    const args = { models: ['Item'] }

    expect(actionsOf(await es.$schema.push(args), prefix)).toEqual([
      'Item item none',
      'Item item-1 rebuild',
    ])
    expect(es.warnings).toEqual([
      expect.stringMatching(/Left out: .*either.*staging-item.*staging-item-1/),
    ])
    await es.$schema.push({ ...args, index: 'ei*' })
    expect(actionsOf(await es.$schema.plan(args), prefix)).toContain('Item either none')
    expect(await hitsOf(`${prefix}staging-item-1`)).toMatchObject([{ _source: ROW }])
  })
})
