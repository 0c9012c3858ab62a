import { describe, expect, test } from 'vitest'
import { failureOf, http, newPrefix } from '../support/client.js'
import { foreignIndex, indexWith, item, placeAt } from './support/indexes.js'

const MAPPINGS = {
  dynamic: 'strict',
  properties: { id: { type: 'keyword' }, n: { type: 'integer' } },
}
const FITS = item('n Int; @@external; @@settings({ number_of_shards: 3 })')
const DIFFERS = item('n Keyword; more Int @default(1); @@external')

describe.concurrent.each([
  ['another program', () => foreignIndex({ mappings: MAPPINGS })],
  ['another schema', () => indexWith(item('n Int; note Text?; @@alias("also")'))],
])('an @@external model on the index of %s', (_, make) => {
  test('reads and writes rows, and nothing changes the index', async () => {
    const place = await make()
    const stored = await place.indexes()
    const es = place.client(FITS)
    await es.item.create({ data: { id: 'a', n: 1 } })
    expect(await es.item.findMany()).toEqual([{ id: 'a', n: 1 }])
    await place.client(FITS, { sync: 'verify' }).$connect()
    expect(es.warnings).toEqual([])

    for (const schema of [FITS, DIFFERS]) {
      for (const sync of ['smooth', 'recreate', { background: true }])
        await place.client(schema, { sync }).$connect()
      const { $schema, item: model } = place.client(schema)
      const pushed = await $schema.push({ acceptDataLoss: true, repair: true })
      expect(pushed).toMatchObject({ hasChanges: false, models: [{ external: true }] })
      expect([await $schema.drop(), await $schema.prune()]).toEqual([
        { dropped: [] },
        { dropped: [] },
      ])
      for (const call of [
        () => $schema.drop({ models: ['Item'] }),
        () => model.reload({ data: [] }),
      ])
        expect((await failureOf(call)).message).toContain('is @@external')
    }
    expect(await place.indexes()).toEqual(stored)
    expect(await place.sources()).toEqual([{ id: 'a', n: 1 }])
  })

  test('is told what does not fit', async () => {
    const place = await make()
    const es = place.client(DIFFERS)
    await es.$connect()

    const told = [
      expect.stringContaining('`n`: the index differs'),
      expect.stringContaining('`more`'),
    ]
    expect(es.warnings).toEqual(told)
    expect(await place.plan(DIFFERS)).toMatchObject({ action: 'none', warnings: told })
    expect((await es.$schema.status()).models).toMatchObject([
      { external: true, drift: ['n', 'more'] },
    ])
    expect(await failureOf(place.client(DIFFERS, { sync: 'verify' }).$connect())).toMatchObject({
      code: 'SCHEMA_DRIFT',
      message: expect.stringMatching(/@@external.*n: the index differs/s),
    })
  })
})

test('an @@external model creates no index, and may read an alias of several', async () => {
  const place = await placeAt(newPrefix())
  const es = place.client(FITS)
  await es.$schema.push()
  for (const model of [es.item, es.item.withIndex('item-1')])
    expect((await failureOf(model.create({ data: { id: 'a', n: 1 } }))).code).toBe('INDEX_MISSING')
  expect((await failureOf(place.client(FITS, { sync: 'verify' }).$connect())).code).toBe(
    'SCHEMA_DRIFT',
  )
  expect(await place.indexes()).toEqual({})

  for (const suffix of [1, 2])
    await http('PUT', `/${place.name}-${suffix}`, {
      mappings: MAPPINGS,
      aliases: { [place.name]: {} },
    })
  for (const sync of ['smooth', 'verify'])
    expect(await place.client(FITS, { sync }).item.count()).toBe(0)
  expect((await es.$schema.push()).hasChanges).toBe(false)
})

test.each(['@@alias("a")', '@@template("a-*")', '@@renamedFrom("a")'])(
  '@@external does not go with %s',
  async (attribute) => {
    const error = await failureOf(indexWith(item(`@@external; ${attribute}`)))
    expect(error.message).toContain('which an @@external model never does')
  },
)
