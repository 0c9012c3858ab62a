import { describe, expect, test } from 'vitest'
import { expectNoChanges, pull } from '../pull/pull.js'
import { failureOf, http } from '../support/client.js'
import { describeEachRelease } from '../support/release.js'
import { hasVectors, server } from '../support/server-features.js'
import { foreignIndex, indexWith, item } from './support/indexes.js'

const isOpenSearch = server.engine === 'opensearch'
const idsOf = ({ hits }) => hits.map((hit) => hit.item.id)

describe.skipIf(!(await hasVectors()))('one schema with vectors, on every server', () => {
  const exact = '@mapping({ index_options: { type: "hnsw", m: 20, ef_construction: 90 } })'
  const PART = `type Part {\n at Vector? @dims(2, similarity: l2_norm) ${exact}\n}`
  const schema = (n) =>
    item(
      `n ${n}; parts Part[]; plain Vector? @dims(2) @mapping({ index: false })
      ${['cosine', 'dot_product', 'l2_norm', 'max_inner_product']
        .map((name) => `${name} Vector? @dims(2, similarity: ${name}) ${exact}`)
        .join(';')}
      @@settings({ number_of_shards: 2 }); @@template("item-*")`,
      PART,
    )
  const POINTS = { a: [1, 0], b: [0.6, 0.8], c: [-0.6, 0.8], d: [-1, 0], e: [0.8, 0.6] }
  const rows = Object.entries(POINTS).map(([id, at], n) => ({
    ...{ id, n, plain: [0, 0], parts: [{ at: [9, 9] }, { at }] },
    ...{ cosine: at, dot_product: at, l2_norm: at, max_inner_product: at },
  }))
  const SCORES = {
    cosine: [1, 0.9, 0.8, 0.2],
    dot_product: [1, 0.9, 0.8, 0.2],
    l2_norm: [1, 1 / 1.4, 1 / 1.8, 1 / 4.2],
    max_inner_product: [2, 1.8, 1.6, 1 / 1.6],
    'parts.at': [1, 1 / 1.4, 1 / 1.8, 1 / 4.2],
  }

  async function expectScores(es) {
    for (const [field, scores] of Object.entries(SCORES)) {
      const knn = { field, vector: [1, 0], k: 4 }
      const { hits, total } = await es.item.search({ knn })
      expect([field, total, hits.map(({ item, score }) => [item.id, score])]).toEqual([
        field,
        4,
        scores.map((score, at) => ['aebc'[at], expect.closeTo(score, 5)]),
      ])
      const some = { knn, where: { id: { not: 'a' } }, minScore: scores[2] - 0.01 }
      expect(idsOf(await es.item.search(some))).toEqual(['e', 'b'])
    }
  }

  test('scores, plans, updates, a rebuild and pull agree', async () => {
    const place = await indexWith(schema('Int'))
    const es = place.client(schema('Int'))
    await es.item.createMany({ data: rows })
    await expectNoChanges(es)
    await es.item.update({ where: { id: 'a' }, data: { n: { increment: 1 } } })
    await es.item.update({ where: { id: 'b' }, data: { n: 7 } })
    await es.item.updateMany({ where: { id: 'c' }, data: { n: 8 } })
    await expectScores(es)
    const long = { field: 'dot_product', vector: [2, 0], k: 1 }
    expect((await failureOf(es.item.search({ knn: long }))).message).toContain('length 1')

    await place.push(schema('Int; more Int?'))
    expect((await place.live()).index).toBe('item_v1')
    await place.push(schema('Keyword; more Int?'))
    expect((await place.live()).index).toBe('item_v2')
    const pulled = await pull(place.prefix)
    expect(pulled.text).not.toMatch(/knn|es_schema_vector/)
    await expectNoChanges(pulled.es)
    await expectScores(pulled.es)
    expect(pulled.es.warnings).toEqual([])
  })

  test('a first vector is added to an index with rows, and then changed', async () => {
    const place = await indexWith(item(), [{ id: 'old' }])
    const cosine = item('at Vector? @dims(2)')
    expect((await place.plan(cosine)).action).toBe(isOpenSearch ? 'rebuild' : 'update')
    const es = place.client(cosine)
    const far = { id: 'far', at: [9000, 0] }
    await es.item.createMany({
      data: [far, { id: 'near', at: [1, 1] }, { id: 'mid', at: [0, 8000] }],
    })
    const knn = { field: 'at', vector: [1, 0], k: 5 }
    expect(idsOf(await es.item.search({ knn }))).toEqual(['far', 'near', 'mid'])
    expect(await es.item.findMany({ where: { at: null } })).toEqual([{ id: 'old' }])

    const byDistance = item('at Vector? @dims(2, similarity: l2_norm); other Vector? @dims(3)')
    await place.push(byDistance)
    const after = place.client(byDistance)
    expect(idsOf(await after.item.search({ knn }))).toEqual(['near', 'mid', 'far'])
    await expectNoChanges(after)
  })

  describe.skipIf(!isOpenSearch)("another program's knn_vector (needs OpenSearch)", () => {
    const method = { name: 'hnsw', engine: 'lucene', space_type: 'l2', parameters: { m: 24 } }
    const at = { type: 'knn_vector', dimension: 2, method }
    const make = () =>
      foreignIndex(
        { settings: { knn: true }, mappings: { properties: { id: { type: 'keyword' }, at } } },
        [{ id: 'a', at: [1, 2] }],
      )

    test('is pulled as a Vector, and stays as it is when a field is added', async () => {
      const place = await make()
      const { es, text, lines } = await pull(place.prefix)
      expect(lines.find((line) => line.startsWith('at '))).toMatch(
        /Vector\? @dims\(2, similarity: l2_norm\)/,
      )
      expect(text).not.toContain('knn')
      await expectNoChanges(es)
      await place.push(item('at Vector? @dims(2, similarity: l2_norm); more Vector? @dims(2)'))
      const { index, mappings } = await place.live()
      expect([index, mappings.properties.at]).toEqual(['item', at])
      expect(idsOf(await es.item.search({ knn: { field: 'at', vector: [0, 0], k: 1 } }))).toEqual([
        'a',
      ])
    })

    test('needs no rebuild where a schema maps it itself', async () => {
      const place = await make()
      const own = item(`at Json? @mapping(${JSON.stringify(at)})`)
      await place.push(own)
      await expectNoChanges(place.client(own))
      await place.client(item('more Int?')).$connect()
      expect((await http('GET', `/${place.name}`)).body[place.name].mappings.properties.at).toEqual(
        at,
      )
    })
  })
})

describeEachRelease('a Vector that a newer schema adds', async (release) => {
  test.skipIf(!(await hasVectors()))('is kept by a released instance that connects', async () => {
    const place = await indexWith(item('n Int?'))
    const next = item('n Int?; at Vector? @dims(2)')
    await place.push(next)
    await place.client(next).item.create({ data: { id: 'a', at: [1, 0] }, refresh: true })
    const { index } = await place.live()
    const old = release.clientFor(item('n Int?'), { prefix: place.prefix })
    await old.item.update({ where: { id: 'a' }, data: { n: 1 }, refresh: true })
    expect((await place.live()).index).toBe(index)
    const knn = { field: 'at', vector: [1, 0], k: 1 }
    expect((await place.client(next).item.search({ knn })).hits).toMatchObject([{ item: { n: 1 } }])
  })
})
