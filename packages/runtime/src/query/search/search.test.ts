import { expect, test } from 'vitest'
import { offlineModel } from '../../../../../test/support/offline-model.js'

const post = offlineModel()
const note = offlineModel(`
  model Note {
    id     String     @id
    text   Text
    name   Completion
    vector Vector     @dims(2)
  }`)
const knn = { field: 'vector', vector: [1, 0], k: 3 }

test('a search with no text is a page of all rows', () => {
  expect(post.body('search')).toEqual(post.body('paginate'))
})

test('text looks in each full-text field with its boost, and where does not score', () => {
  const { query, sort } = post.body('search', {
    query: { text: 'a -b', mode: 'simple' },
    where: { views: 1 },
  })
  expect(query.bool).toMatchObject({
    must: { simple_query_string: { query: 'a -b', fields: ['title^3', 'body'] } },
    filter: { bool: { filter: [{ term: { views: 1 } }] } },
  })
  expect(sort[0]).toEqual({ _score: 'desc' })
})

test('words tolerate typos unless fuzziness is 0', () => {
  const textOf = (query) => JSON.stringify(post.body('search', { query }))
  expect(textOf('serch')).toContain('"fuzziness":"AUTO"')
  expect(textOf({ text: 'serch', fuzziness: 0 })).not.toContain('fuzziness')
})

test("a facet counts under the other facets' selections, not its own", () => {
  const body = post.body('search', { facets: { tags: { selected: ['a'] }, status: true } })
  const selected = { bool: { filter: [{ term: { tags: 'a' } }] } }
  expect(body.post_filter).toEqual(selected)
  expect(body.aggs).toEqual({
    a0: { terms: { field: 'tags', size: 10 } },
    a1: { filters: { filters: [selected] } },
    a2: {
      filter: selected,
      aggs: { inner: { terms: { field: 'status', missing: 'DRAFT', size: 10 } } },
    },
  })
})

test('a facet inside a list of objects counts rows', () => {
  expect(post.body('search', { facets: { 'comments.author': true } }).aggs.a0).toMatchObject({
    nested: { path: 'comments' },
    aggs: { inner: { aggs: { inner: { reverse_nested: {} } } } },
  })
})

test('highlights are escaped as HTML', () => {
  expect(post.body('search', { query: 'a', highlight: { body: true } }).highlight).toMatchObject({
    encoder: 'html',
    fields: { body: {} },
  })
})

test('a boost multiplies the score of all rows when there is no text', () => {
  expect(post.body('search', { boost: [{ where: { tags: { has: 'a' } }, by: 2 }] }).query).toEqual({
    function_score: {
      query: { match_all: {} },
      functions: [{ filter: { bool: { filter: [{ term: { tags: 'a' } }] } }, weight: 2 }],
    },
  })
})

test('a vector alone is one search, and with text it first finds candidates', () => {
  expect(note.body('search', { knn })).toMatchObject({
    knn: { query_vector: [1, 0], k: 3 },
    size: 20,
  })
  expect(note.body('search', { knn, query: 'a' })).toMatchObject({
    knn: { k: 3 },
    size: 3,
    _source: false,
  })
})

test('suggest completes a prefix, or corrects a text', () => {
  expect(note.body('suggest', { field: 'name', prefix: 'ab' }).suggest.found).toEqual({
    prefix: 'ab',
    completion: { field: 'name', size: 5, skip_duplicates: true },
  })
  expect(note.body('suggest', { field: 'text', text: 'a b' }).suggest.found).toMatchObject({
    text: 'a b',
    term: { field: 'text' },
  })
})

test.each([
  [{ query: { text: 'a', fields: { views: 1 } } }, 'query.fields.views'],
  [{ query: { text: 'a', mode: 'phrase', fuzziness: 1 } }, 'query.fuzziness'],
  [{ facets: { body: true } }, 'facets.body'],
  [{ facets: { tags: { interval: 5 } } }, 'facets.tags.interval'],
  [{ boost: [{ where: { veiws: 1 }, by: 2 }] }, 'boost[0].where.veiws'],
])('%j is refused', (args, path) => {
  expect(post.refusedAt('search', args)).toBe(path)
})
