import { describe, expect, test } from 'vitest'
import { clientFor, failureOf, http, newPrefix } from '../support/client.js'
import { startFaultProxy } from '../support/fault-proxy.js'
import { hasFeature, hasVectors, server } from '../support/server-features.js'
import { foreignIndex, indexWith, item, numbered, placeAt } from './support/indexes.js'
import { before, STEP } from './support/steps.js'

const OLD = item('n Int')
const NEW = item('n Keyword')
const ROWS = numbered(2)

async function requestsOf(es, work = () => es.$connect()) {
  const requests = []
  const stop = es.$on('request', ({ method }) => requests.push(method))
  await work()
  stop()
  return requests
}

describe.concurrent('when nothing differs', () => {
  test('a second push with an n-gram tokenizer finds nothing and writes nothing', async () => {
    const schema = item(
      'title Text @analyzer(parts); @@alias("also"); @@template("item-*")',
      'tokenizer grams {\n type = "ngram"\n min_gram = 2\n max_gram = 3\n}\nanalyzer parts {\n tokenizer = grams\n}',
    )
    const place = await indexWith(schema)
    const es = place.client(schema)

    expect(await requestsOf(es)).toEqual(['GET', 'GET'])
    const requests = await requestsOf(es, async () =>
      expect((await es.$schema.push()).hasChanges).toBe(false),
    )
    expect(new Set(requests)).toEqual(new Set(['GET']))
    expect(Object.keys(await place.indexes())).toEqual([`${place.name}_v1`])
  })

  test('a connect with 500 models costs two requests', async () => {
    const place = await foreignIndex({ mappings: { properties: { id: { type: 'keyword' } } } })
    const names = Array.from({ length: 500 }, (_, n) => `model_with_a_long_name_${n}`)
    const actions = names.map((name) => ({
      add: { index: place.name, alias: place.prefix + name },
    }))
    await http('POST', '/_aliases', { actions })
    const schema = names
      .map((name, n) => `model M${n} {\n id String @id\n @@map("${name}")\n}`)
      .join('\n')

    expect(await requestsOf(place.client(schema))).toEqual(['GET', 'GET'])
  })
})

describe.concurrent('the modes', () => {
  test('smooth adds a field and a sub-field in place, and old rows become findable', async () => {
    const place = await indexWith(item('title Text'), [{ id: 'a', title: 'Running foxes' }])
    const es = place.client(
      item(
        'title String @subfield(stem, analyzer: english) @copyTo(all); all Text @searchOnly; n Int?',
      ),
    )
    const where = {
      title: { equals: 'Running foxes', match: { query: 'run', subfield: 'stem' } },
      all: { match: 'foxes' },
    }

    expect(await es.item.count({ where })).toBe(1)
    expect((await place.live()).index).toBe('item_v1')
    await place.expectTidy()
  })

  test('verify throws the plan and changes nothing, and manual does not even look', async () => {
    const place = await indexWith(OLD, ROWS)
    const stored = await place.indexes()
    const error = await failureOf(
      place.client(`${NEW}\nmodel Other {\n id String @id\n}`, { sync: 'verify' }).$connect(),
    )

    expect(error).toMatchObject({
      code: 'SCHEMA_DRIFT',
      message: expect.stringContaining('n: type Int → Keyword'),
    })
    expect(error.meta.plan.models.map(({ action }) => action)).toEqual(['rebuild', 'create'])
    expect(await requestsOf(place.client(NEW, { sync: 'manual' }))).toEqual(['GET'])
    expect(await requestsOf(place.client(OLD, { sync: 'verify' }))).toEqual(['GET', 'GET'])
    expect(await place.indexes()).toEqual(stored)
  })

  test('recreate keeps the rows of a change in place, and drops them otherwise, with a warning', async () => {
    const place = await indexWith(OLD, ROWS)
    expect(await place.client(item('n Int; m Int?'), { sync: 'recreate' }).item.count()).toBe(2)

    const es = place.client(item('n Ip; m Int?'), { sync: 'recreate' })
    expect(await es.item.count()).toBe(0)
    expect(es.warnings).toEqual([expect.stringContaining('dropped the index')])
    expect((await place.plan(item('n Ip; m Int?'))).action).toBe('none')
    await place.expectTidy()
  })

  test('in the background, the client works during the rebuild, new fields included', async () => {
    const place = await indexWith(OLD, ROWS)
    await using proxy = await startFaultProxy()
    const es = place.client(item('n Keyword; kind Keyword @default("old")'), {
      url: proxy.url,
      sync: { background: true },
    })
    let release
    const held = proxy.once(
      STEP.copy,
      before(() => new Promise((resolve) => (release = resolve))),
    )
    await es.item.create({ data: { id: 'z', n: '9', kind: 'new' } })
    await held
    expect((await place.live()).index).toBe('item_v1')
    release()
    await es.$schema.settled()

    expect((await place.live()).index).toBe('item_v2')
    expect((await place.sources()).map(({ n, kind }) => n + kind)).toEqual(['0old', '1old', '9new'])
  })

  test('a failure in the background is a warning, and settled() throws it', async () => {
    const place = await indexWith(OLD, ROWS)
    const es = place.client(item('n Ip'), { sync: { background: true } })
    await es.$connect()

    expect((await failureOf(es.$schema.settled())).code).toBe('SYNC_REFUSED')
    expect(es.warnings).toEqual([expect.stringContaining('background sync failed')])
  })

  test('lock: false rebuilds without an index of locks', async () => {
    const place = await indexWith(OLD, ROWS)
    await place.client(NEW, { sync: { lock: false } }).$connect()

    expect((await place.live()).index).toBe('item_v2')
    expect((await http('HEAD', `/${place.prefix}es_schema_locks`)).status).toBe(404)
  })

  test.each([
    ['smoth', 'sync'],
    [{ mod: 'verify' }, 'sync.mod'],
    [{ timeout: -1 }, 'sync.timeout'],
    [{ lock: { index: 'Locks' } }, 'sync.lock.index'],
  ])('the option %j is refused', async (sync, path) => {
    expect(await failureOf(() => clientFor(OLD, { sync }))).toMatchObject({
      code: 'VALIDATION',
      meta: { path },
    })
  })
})

describe.concurrent('a rolling deploy', () => {
  test('an old instance warns and does not sync back; push rolls back, and the new one is then old', async () => {
    const place = await indexWith(OLD, ROWS)
    await place.client(NEW).$connect()
    const expectOld = async (schema, sync) => {
      const es = place.client(schema, { sync })
      expect(await requestsOf(es)).toEqual(['GET', 'GET'])
      expect(es.warnings).toEqual([expect.stringContaining('later definition')])
    }
    await expectOld(OLD, 'smooth')
    await expectOld(OLD, 'verify')

    expect((await place.push(OLD)).models).toMatchObject([
      { action: 'rebuild', rollback: true, changes: [{ breaking: true }] },
    ])
    expect(await place.sources()).toEqual(ROWS)
    await expectOld(NEW, 'smooth')
  })

  test('@@renamedFrom moves the rows by push, and an old instance starts no empty index', async () => {
    const place = await indexWith(OLD, ROWS)
    const renamed = item('n Int; @@map("thing"); @@renamedFrom("item")')
    expect((await failureOf(place.client(renamed).$connect())).code).toBe('SYNC_REFUSED')
    await place.push(renamed)

    expect(await place.client(renamed).item.count()).toBe(2)
    const old = place.client(OLD)
    await old.$connect()
    expect(old.warnings).toEqual([expect.stringContaining('later definition')])
    expect(Object.keys(await place.indexes())).toEqual([`${place.prefix}thing_v1`])

    await place.push(OLD)
    expect(await place.sources()).toEqual(ROWS)
    expect(Object.keys(await place.indexes())).toHaveLength(1)
  })

  test('a record in a later format is refused', async () => {
    const place = await indexWith(OLD)
    await http('PUT', `/${place.name}/_mapping`, { _meta: { es_schema: { format: 2 } } })
    expect(await failureOf(place.client(OLD).$connect())).toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('Upgrade'),
    })
  })
})

describe.concurrent('changes made by hand', () => {
  test('to what the schema declares are found and undone; others are kept', async () => {
    const schema = item(
      'n Keyword @mapping({ ignore_above: 10 }); @@alias("also"); @@settings({ max_terms_count: 50 })',
    )
    const place = await indexWith(schema)
    const { _meta } = (await place.live()).mappings
    const properties = { n: { type: 'keyword' }, theirs: { type: 'long' } }
    await http('PUT', `/${place.name}/_mapping`, {
      dynamic: true,
      properties,
      _meta: { ..._meta, team: 'search' },
    })
    await http('PUT', `/${place.name}/_settings`, {
      max_terms_count: 7,
      auto_expand_replicas: false,
    })
    await http('DELETE', `/${place.name}_v1/_alias/${place.prefix}also`)

    const paths = (await place.push(schema)).models[0].changes.map(({ path }) => path)
    expect(paths).toEqual([
      'mappings.dynamic',
      'n',
      'settings.max_terms_count',
      `aliases.${place.prefix}also`,
    ])
    expect(await place.live()).toMatchObject({
      mappings: {
        dynamic: 'strict',
        _meta: { team: 'search' },
        properties: { n: { ignore_above: 10 }, theirs: {} },
      },
      settings: { 'index.max_terms_count': '50', 'index.auto_expand_replicas': 'false' },
    })
  })

  test('an alias that was removed is put back, and no empty index hides the rows', async () => {
    const place = await indexWith(OLD, ROWS)
    await http('DELETE', `/${place.name}_v1/_alias/${place.name}`)
    expect(await place.client(OLD).item.count()).toBe(2)
  })
})

describe.concurrent('aliases, templates and other indexes of a model', () => {
  test('come and go with the schema', async () => {
    const place = await indexWith(item('n Int; @@alias("a"); @@template("item-*")'))
    const typeOfN = async (suffix) => {
      await http('PUT', `/${place.name}-${suffix}`)
      const { body } = await http('GET', `/${place.name}-${suffix}/_mapping`)
      return Object.values(body)[0].mappings.properties?.n.type
    }
    expect(await typeOfN(1)).toBe('integer')

    await place.push(item('n Keyword; @@alias("b"); @@template("item-*")'))
    expect(await place.aliases()).toEqual([`${place.prefix}b`, place.name])
    expect(await typeOfN(2)).toBe('keyword')

    await place.push(NEW)
    expect(await place.aliases()).toEqual([place.name])
    expect(await typeOfN(3)).toBeUndefined()
  })

  test('a write through a further alias leaves that alias in place', async () => {
    const schema = item('n Int; @@alias("also")')
    const place = await indexWith(schema)
    await place.client(schema).item.withIndex('also').create({ data: ROWS[0] })
    expect(await place.sources()).toEqual([ROWS[0]])
  })

  test('withIndex syncs on the first write, and push takes the same name', async () => {
    const place = await placeAt(newPrefix())
    await place.client(OLD).item.withIndex('item-2026').create({ data: ROWS[0] })
    const renamed = item('m Int @renamedFrom("n")')
    await place.push(renamed, { index: 'item-2026' })

    const es = place.client(renamed, { sync: 'manual' })
    expect(await es.item.withIndex('item-*').findMany()).toEqual([{ id: ROWS[0].id, m: 0 }])
  })
})

test('a type that the server lacks is UNSUPPORTED, and names the field', async (context) => {
  const lacking = server.engine === 'opensearch' ? 'Vector? @dims(2)' : 'GeoShape?'
  if (await (server.engine === 'opensearch' ? hasVectors() : hasFeature('geo_shape')))
    context.skip('this server has every type')
  const place = await indexWith(OLD, ROWS)
  const schemas = ['n Int', 'n Keyword', 'n Int; @@map("new")'].map((rest) =>
    item(`part Part?; ${rest}`, `type Part {\n odd ${lacking}\n}`),
  )
  for (const schema of schemas)
    expect(await failureOf(place.push(schema))).toMatchObject({
      code: 'UNSUPPORTED',
      meta: { field: 'part.odd' },
    })
  await place.expectTidy()
})

test('runtime fields change in place, or are UNSUPPORTED', async () => {
  const place = await indexWith(OLD, ROWS)
  const schema = (factor) => item(`n Int; more Int @runtime("emit(doc['n'].value * ${factor})")`)
  if (server.engine === 'opensearch')
    return expect(await failureOf(place.push(schema(2)))).toMatchObject({
      code: 'UNSUPPORTED',
      meta: { field: 'more' },
    })
  for (const factor of [2, 3])
    expect(await place.client(schema(factor)).item.count({ where: { more: factor } })).toBe(1)
  await place.push(OLD)
  expect((await place.live()).mappings.runtime).toBeUndefined()
  expect((await place.live()).index).toBe('item_v1')
})
