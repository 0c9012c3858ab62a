import { expect, test } from 'vitest'
import { formatSchema, parseSchema, printSchema } from './index.js'

const model = (lines = '') => `model Post {\n  id String @id\n  pipeline Keyword\n  ${lines}\n}\n`
const pipeline = (processors, name = 'tidy') => `pipeline ${name} { processors = ${processors} }\n`
const codesOf = (text) => parseSchema(text).diagnostics.map(({ code }) => code)

test('a pipeline is read, printed and formatted', () => {
  const text = `pipeline "my-tidy" {
  description = "Trims"
  processors  = [{ trim: { field: "title" } }, { pipeline: { name: "theirs" } }]
}

model Post {
  id String @id

  @@pipeline("my-tidy")
}
`
  const { schema } = parseSchema(text)
  expect(schema.models[0].pipeline).toBe('my-tidy')
  expect(schema.pipelines[0].body.processors).toHaveLength(2)
  expect(printSchema(schema)).toBe(text)
  expect(formatSchema(text.replace('  = [', '=[')).text).toBe(text)
})

test.for([
  [model('@@pipeline(tidy)'), 'unknown-pipeline'],
  [model('@@pipeline("theirs")'), 'unknown-pipeline'],
  [pipeline('[{ foreach: { processor: { pipeline: { name: tdy } } } }]'), 'unknown-pipeline'],
  [pipeline('[{ trim: { on_failure: [{ pipeline: { name: tidy } }] } }]'), 'invalid-value'],
  [pipeline('{ trim: {} }'), 'invalid-value'],
  [pipeline('[{ trim: {}, set: {} }]'), 'invalid-value'],
  [pipeline('[]', '"a,b"'), 'invalid-name'],
  [pipeline('[]', '_none'), 'invalid-name'],
  [pipeline('[]') + pipeline('[]'), 'duplicate'],
  ['pipeline tidy { description = "x" }', 'missing-key'],
  ['pipeline tidy {\n processors = []\n onFailure = []\n}', 'unknown-key'],
  [pipeline('[]') + model('@@pipeline(tidy)\n@@external'), 'conflicting-attributes'],
  [
    pipeline('[]') + model('@@pipeline(tidy)\n@@settings({ index: { default_pipeline: "x" } })'),
    'conflicting-attributes',
  ],
])('%j is refused with %s', ([text, code]) => {
  expect(codesOf(text)).toEqual([code])
})

test('a value that only looks like a call is none', () => {
  const set = '[{ set: { field: "x", value: { pipeline: { name: tidy } } } }]'
  expect(codesOf(pipeline(set) + model())).toEqual([])
})
