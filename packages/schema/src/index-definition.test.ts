import { parseSchema } from '@es-schema/parser'
import { expect, test } from 'vitest'
import { closestName, indexDefinition, resolveModel, snakeCase } from './index.js'

function modelOf(fields, rest = '') {
  const { schema, diagnostics } = parseSchema(`model M {\n id String @id\n ${fields}\n}\n${rest}`)
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  return resolveModel(schema, schema.models[0])
}
const fieldOf = (declaration) => modelOf(`f ${declaration}`).fieldsByName.get('f')

test('a model is strict, its id is a keyword, and its replicas follow the cluster', () => {
  expect(indexDefinition(modelOf('title String'))).toEqual({
    mappings: {
      dynamic: 'strict',
      properties: {
        id: { type: 'keyword' },
        title: { type: 'text', fields: { keyword: { type: 'keyword' } } },
      },
    },
    settings: { auto_expand_replicas: '0-1' },
    analysis: {},
  })
})

test('settings are the same in any spelling', () => {
  const { settings } = indexDefinition(
    modelOf('@@settings({ index: { number_of_replicas: 2 }, "index.refresh_interval": "5s" })'),
  )
  expect(settings).toEqual({ number_of_replicas: 2, refresh_interval: '5s' })
})

test('an index gets the analysis that it uses, through other blocks too, and no more', () => {
  const blocks = `
    filter grams {\n type = "edge_ngram"\n }
    filter spare {\n type = "lowercase"\n }
    analyzer typed {\n tokenizer = standard\n filter = [grams]\n }`
  const { analysis } = indexDefinition(modelOf('f Text @analyzer(typed)', blocks))
  expect(Object.keys(analysis.filter)).toEqual(['grams'])
  expect(Object.keys(analysis.analyzer)).toEqual(['typed'])
})

test('operators follow the final mapping', () => {
  expect(fieldOf('Text').operators).toEqual(['match', 'matchPhrase', 'matchPhrasePrefix'])
  expect(fieldOf('Int @mapping({ index: false })')).toMatchObject({ operators: [], sortable: true })
  expect(fieldOf('Keyword @mapping({ doc_values: false })').sortable).toBe(false)
  expect(fieldOf('Text @mapping({ fields: { raw: { type: "keyword" } } })')).toMatchObject({
    exact: { path: 'f.raw' },
    sortable: true,
  })
})

test("another type does not inherit the first one's parameters", () => {
  expect(fieldOf('Json @mapping({ type: "flattened" })').mapping).toEqual({ type: 'flattened' })
})

test('names', () => {
  expect(['BlogPost', 'HTTPLog', 'ÉtéChaud', 'v2Item'].map(snakeCase)).toEqual([
    'blog_post',
    'http_log',
    'été_chaud',
    'v2_item',
  ])
  expect(['titel', 'TITLE', 'body'].map((name) => closestName(name, ['title', 'tags']))).toEqual([
    'title',
    'title',
    undefined,
  ])
})
