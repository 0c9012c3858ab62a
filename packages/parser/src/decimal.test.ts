import { expect, test } from 'vitest'
import { parseSchema, printSchema } from './index.js'

const model = (fields, rest = '') =>
  `model A {\nid Int @id\n${fields.replaceAll(';', '\n')}\n}\n${rest}`
const fieldsOf = (text) => parseSchema(text).schema.models[0].fields.slice(1)

test.for([
  ['a Decimal @scale(19)', 'invalid-value'],
  ['a Decimal @scale(-1)', 'invalid-value'],
  ['a Decimal @scale(1.5) @default(1)', 'invalid-value'],
  ['a Float @scale(2)', 'misplaced-attribute'],
  ['a Decimal @scale(2) @routing', 'misplaced-attribute'],
  ['a Decimal @scale(2) @runtime("emit(1)")', 'misplaced-attribute'],
  ['a Decimal @default(1.005) @scale(2)', 'invalid-default'],
  ['a Decimal @scale(2) @default(92233720368547758.08)', 'invalid-default'],
  ['a Decimal @scale(2) @mapping({ type: "double" })', 'invalid-mapping'],
  ['a Decimal @scale(2) @mapping({ meta: { decimal_scale: "3" } })', 'invalid-mapping'],
  ['a Decimal @scale(2) @copyTo(b);b Text', 'invalid-copy'],
  ['a Decimal @scale(2) @copyTo(b);b Decimal @scale(3)', 'invalid-copy'],
])('%s is refused', ([fields, code]) => {
  expect(parseSchema(model(fields)).diagnostics).toMatchObject([{ code, severity: 'error' }])
})

test('a default keeps every digit, also when it is printed', () => {
  const text = model(`a Decimal @scale(2) @default(92233720368547758.07)
    b Decimal[] @scale(3) @default([1, "-0.5", 2.50000]);c Decimal @scale(0) @default(7)`)
  const defaults = ['92233720368547758.07', ['1.000', '-0.500', '2.500'], '7']
  expect(fieldsOf(text).map((field) => field.default.value)).toEqual(defaults)
  expect(fieldsOf(printSchema(parseSchema(text).schema))).toEqual(fieldsOf(text))
})

test.for([
  ['enum Decimal { X }', 'enum'],
  ['type Decimal { digits String }', 'embedded'],
])('beside %s, only a field with @scale has the built-in type', ([block, kind]) => {
  const fields = fieldsOf(model('own Decimal;price Decimal @scale(2)', block))
  expect(fields.map(({ type }) => type.kind)).toEqual([kind, 'scalar'])
})
