import { expect, test } from 'vitest'
import { parseSchema } from './parse-schema.js'
import { printSchema } from './print/print-schema.js'

const model = (line) => `model A {\n  id Int @id\n\n  ${line}\n}\n`
const fromFile = (text) =>
  parseSchema(model('@@synonyms(file: "s.txt")'), (path) => ({ path, text }))

test('a file has a rule on each line, and comments', () => {
  const { schema } = fromFile(
    '# Shop\r\n\r\n tv => television # one way\rc#, c sharp\n1\\,5 l, big\n',
  )
  expect(schema.models[0].synonyms).toEqual([
    { file: 's.txt', rules: ['tv => television', 'c#, c sharp', '1\\,5 l, big'] },
  ])
})

test.each([
  ['sofa', 1, /two or more terms/],
  ['sofa,, couch', 6, /term is missing/],
  ['sofa =>', 8, /term is missing/],
  ['a => b => c', 8, /at most one/],
  ['sofa; couch', 5, /Expected a comma/],
  ['sofa\tcouch', 5, /found a tab/],
  ['tv -> television, telly', 5, /Expected "=>"/],
])('%j is refused where it goes wrong', (rule, column, message) => {
  const { schema, diagnostics } = fromFile(`a, b\n${rule}\n`)
  expect(schema).toBeUndefined()
  expect(diagnostics).toMatchObject([
    { path: 's.txt', line: 2, column, message: expect.stringMatching(message) },
  ])
})

test.each([
  ['@@synonyms(["a, b", "c,, d"])', 26, 'invalid-value'],
  ['@@synonyms("s.txt")', 14, 'invalid-argument'],
  ['@@synonyms(file: "gone.txt")', 20, 'invalid-value'],
  ['@@language(englisch)', 14, 'invalid-value'],
])('%s is refused', (line, column, code) => {
  const { diagnostics } = parseSchema(model(line), () => new Error('No such file.'))
  expect(diagnostics).toMatchObject([{ line: 4, column, code }])
})

test('they are printed as they were written', () => {
  const text = model('@@language(none)\n  @@synonyms(["a, b"])\n  @@synonyms(file: "s.txt")')
  expect(printSchema(parseSchema(text).schema)).toBe(text)
})
