import { beforeAll, describe, expect, test } from 'vitest'
import { clientFor, failureOf } from '../support/client.js'
import { hasVectors } from '../support/server-features.js'

const SCHEMA = `model Note {
  id     Int     @id
  text   Text
  kind   Keyword
  vector Vector? @dims(2, similarity: l2_norm) @mapping({ index_options: { type: "flat" } })
}`
const withVectors = await hasVectors()
const es = clientFor(SCHEMA, withVectors ? {} : { sync: 'manual' })

const knn = { field: 'vector', vector: [0, 0], k: 3 }
const idsOf = ({ hits }) => hits.map((hit) => hit.item.id)

test.skipIf(withVectors)('a server without vectors is named (this one has it)', async () => {
  expect(await failureOf(es.note.search({ knn }))).toMatchObject({
    code: 'UNSUPPORTED',
    meta: { field: 'vector' },
  })
})

test.each([
  [{ vector: [1] }, 'knn.vector'],
  [{ field: 'text' }, 'knn.field'],
  [{ k: 10_001 }, 'knn.k'],
  [{ candidates: 2 }, 'knn.candidates'],
])('%j is refused', async (change, path) => {
  expect(await failureOf(es.note.search({ knn: { ...knn, ...change } }))).toMatchObject({
    meta: { path },
  })
})

describe.skipIf(!withVectors)('knn (needs vectors)', () => {
  const TEXTS = { 2: 'apple pie tart', 50: 'apple', 60: 'apple pie', 70: 'apple pie tart cake' }
  const COUNT = 1500

  beforeAll(() =>
    es.note.createMany({
      data: Array.from({ length: COUNT }, (_, id) => ({
        id,
        text: TEXTS[id] ?? 'plum',
        kind: id % 2 === 0 ? 'even' : 'odd',
        vector: [id, 0],
      })),
    }),
  )

  test('gives the k nearest', async () => {
    const result = await es.note.search({ knn, facets: { kind: true } })
    expect(result.hits.map(({ item, score }) => [item.id, score])).toEqual([
      [0, 1],
      [1, 0.5],
      [2, 0.2],
    ])
    expect(result.total).toBe(3)
    expect(result.facets.kind).toEqual([
      { value: 'even', count: 2 },
      { value: 'odd', count: 1 },
    ])
    expect(es.note.inspect('search', { knn }).body).toMatchObject({ knn: { k: 3 }, size: 20 })
  })

  test('where applies before the k are chosen', async () => {
    expect(idsOf(await es.note.search({ knn, where: { kind: 'odd' } }))).toEqual([1, 3, 5])
  })

  test('pages by cursor, and takes minScore and boost', async () => {
    const first = await es.note.search({ knn, pageSize: 2 })
    expect(idsOf(await es.note.search({ knn, after: first.pageInfo.nextCursor }))).toEqual([2])
    expect(idsOf(await es.note.search({ knn, minScore: 0.4 }))).toEqual([0, 1])
    const boosted = await es.note.search({ knn, boost: [{ where: { kind: 'odd' }, by: 4 }] })
    expect([idsOf(boosted), boosted.maxScore]).toEqual([[1, 0, 2], 2])
  })

  describe('with a query', () => {
    const hybrid = { query: 'apple', knn }

    test('the top k of each are fused by rank', async () => {
      const result = await es.note.search({
        ...hybrid,
        facets: { kind: true },
        highlight: { text: true },
      })
      expect([idsOf(result), result.total]).toEqual([[2, 0, 50, 1, 60], 5])
      expect(result.hits[0].score).toBeCloseTo(2 / 63, 7)
      expect(result.hits[1].score).toBeCloseTo(1 / 61, 7)
      expect(result.hits.slice(0, 2).map((hit) => hit.highlight)).toEqual([
        { text: ['<mark>apple</mark> pie tart'] },
        {},
      ])
      expect(result.facets.kind).toEqual([
        { value: 'even', count: 4 },
        { value: 'odd', count: 1 },
      ])
    })

    test('it pages by number only', async () => {
      const page = await es.note.search({ ...hybrid, page: 2, pageSize: 2 })
      expect(idsOf(page)).toEqual([50, 1])
      expect(page.pageInfo).toMatchObject({ pageCount: 3, hasNextPage: true, nextCursor: null })
      await expect(es.note.search({ ...hybrid, after: 'x' })).rejects.toThrow(
        'A hybrid search pages by number only',
      )
    })

    test('where holds for both, and may leave nothing', async () => {
      expect(idsOf(await es.note.search({ ...hybrid, where: { id: { gte: 60 } } }))).toEqual([
        60, 61, 70, 62,
      ])
      expect((await es.note.search({ ...hybrid, where: { id: -1 } })).total).toBe(0)
    })

    test('the explanation gives both places', async () => {
      const { hits } = await es.note.search({ ...hybrid, options: { explain: true } })
      expect(hits[0].explanation.details.map((each) => each.description)).toEqual([
        'place 3 by vector',
        'place 3 by text',
      ])
    })

    test('more rows than the server allows clauses keep their order', async () => {
      const result = await es.note.search({
        query: 'zebra',
        knn: { ...knn, k: COUNT },
        pageSize: COUNT,
      })
      expect(idsOf(result)).toEqual(Array.from({ length: COUNT }, (_, id) => id))
      expect(new Set(result.hits.map((hit) => hit.score)).size).toBe(COUNT)
    })

    test('one id in two indexes is two rows', async () => {
      await es.note
        .withIndex('other')
        .create({ data: { id: 0, text: 'apple', kind: 'x', vector: [900, 0] } })
      const result = await es.note
        .withIndex(['note', 'other'])
        .search({ ...hybrid, where: { id: 0 } })
      expect(result.hits.map((hit) => hit.item.kind)).toEqual(['x', 'even'])
    })
  })
})
