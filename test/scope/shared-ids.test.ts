import { expect, test } from 'vitest'
import { clientFor, failureOf, http } from '../support/client.js'
import { hasIngest, requireVectors } from '../support/server-features.js'
import { event, seriesWith } from '../sync/support/series.js'

// An id names one row only within a shard, so another tenant's row can have the same.

const codeOf = async (call) => (await failureOf(call)).code

test('a vector search gives no row that has a candidate’s id under another routing value', async (context) => {
  await requireVectors(context)
  const es = clientFor(`
    model Doc {
      id     Int     @id
      tenant Keyword @routing
      title  String
      v      Vector  @dims(2)

      @@settings({ number_of_shards: 2 })
    }`)
  const data = [...'abcdef'].map((tenant) => ({ id: 1, tenant, title: 'x', v: [1, 1] }))
  // One for each shard.
  expect(await es.doc.createMany({ data, skipDuplicates: true })).toEqual({ count: 2 })
  const knn = { field: 'v', vector: [1, 1], k: 2 }
  for (const more of [{}, { query: 'x' }, { boost: [{ where: { id: 1 }, by: 2 }] }]) {
    const { doc } = es.$scope({ doc: { tenant: 'a' } })
    const { hits, facets } = await doc.search({ knn, facets: { tenant: true }, ...more })
    expect(hits.map(({ item }) => item.tenant)).toEqual(['a'])
    expect(facets.tenant).toEqual([{ value: 'a', count: 1 }])
  }
})

test('an id in two indexes of a series is each tenant’s own row, and none to a third', async () => {
  const series = await seriesWith([{ id: 'x', n: 0, tag: 'a' }])
  await series.roll()
  await http('PUT', `/${series.name}/_doc/x`, { id: 'x', n: 10, tag: 'b' })
  const es = series.client(event())
  const of = (tag) => es.$scope({ item: { tag } }).item
  const [where, data] = [{ id: 'x' }, { n: { increment: 1 } }]
  for (const tag of ['a', 'b', { startsWith: 'a' }, { startsWith: 'b' }])
    await of(tag).update({ where, data })
  expect(await series.rows()).toEqual(expect.arrayContaining(['x:2@1', 'x:12@2']))

  expect(await of('c').findUnique({ where })).toBeNull()
  expect([
    await codeOf(of('c').update({ where, data })),
    await codeOf(of('c').upsert({ where, create: { n: 0 }, update: data })),
    await codeOf(of('c').save({ data: { id: 'x', n: 0 } })),
    await codeOf(of('c').delete({ where })),
    await codeOf(of('c').create({ data: { id: 'x', n: 0 } })),
    await codeOf(of({ in: ['a', 'b'] }).findUnique({ where })),
  ]).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND', 'ALREADY_EXISTS', 'CONFLICT'])

  await of('a').save({ data: { id: 'x', n: 5 } })
  expect(await of('b').delete({ where })).toMatchObject({ n: 12 })
  expect(await series.rows()).toEqual(['x:5@1'])
})

test('a create that a pipeline sends elsewhere does not give back the row that has its id', async (context) => {
  if (!(await hasIngest())) context.skip('this build has no ingest processors')
  const es = clientFor('model Doc {\n id Int @id\n tenant Keyword\n}')
  await es.doc.create({ data: { id: 1, tenant: 'b' } })
  await es.doc.withIndex('archive').create({ data: { id: 2, tenant: 'b' } })
  await es.$disconnect()
  const name = `${es.prefix}away`
  const processors = [{ set: { field: '_index', value: `${es.prefix}archive` } }]
  await http('PUT', `/_ingest/pipeline/${name}`, { processors })
  await http('PUT', `/${es.prefix}doc/_settings`, { default_pipeline: name })
  const { doc } = es.$scope({ doc: { tenant: 'a' } })
  await es.$connect()
  expect(await doc.create({ data: { id: 1 } })).toEqual({ id: 1, tenant: 'a' })
  expect(es.warnings.join()).toContain('as it was sent')
})
