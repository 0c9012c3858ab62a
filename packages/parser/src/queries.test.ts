import { expect, test } from 'vitest'
import { parseSchema, printSchema } from './index.js'

const model = (name, lines) => `model ${name} {\n  id String @id\n  ${lines}\n}\n`
const alert = (line, post = '') => model('Post', post) + model('Alert', line)
const codesOf = (text) => parseSchema(text).diagnostics.map(({ code }) => code)

test('a Query is read and printed', () => {
  const { schema } = parseSchema(alert('wanted Query? @for(Post)'))
  expect(schema.models[1].fields[1]).toMatchObject({ type: { name: 'Query' }, target: 'Post' })
  expect(parseSchema(printSchema(schema)).schema).toEqual(schema)
})

test('a schema may still have its own Query', () => {
  const { schema } = parseSchema(`enum Query { A }\n${alert('a Query\n b Query @for(Post)')}`)
  expect(schema.models[1].fields.map(({ type }) => type.kind)).toEqual(['scalar', 'enum', 'scalar'])
  expect(codesOf(model('Query', 'again Query? @for(Query)'))).toEqual([])
})

const DEFAULT = '@@settings({ analysis: { analyzer: { default: { type: "english" } } } })'

test.for([
  [alert('wanted Query'), 'missing-target'],
  [alert('wanted Query @for(Pots)'), 'unknown-type'],
  [alert('wanted Json @for(Post)'), 'misplaced-attribute'],
  [alert('wanted Query[] @for(Post)'), 'unsupported'],
  [`type T { wanted Query @for(Post) }\n${alert('t T')}`, 'unsupported'],
  [alert('wanted Query @for(Post) @default({})'), 'misplaced-attribute'],
  [alert('wanted Query @for(Post) @mapping({ enabled: false })'), 'misplaced-attribute'],
  [alert('wanted Query @for(Post) @map("a.b")'), 'invalid-name'],
  [alert('wanted Query @for(Post)', 'es_schema Int'), 'name-clash'],
  [alert('wanted Query @for(Post)', DEFAULT), 'name-clash'],
])('%j is refused with %s', ([text, code]) => {
  expect(codesOf(text)).toEqual([code])
})
