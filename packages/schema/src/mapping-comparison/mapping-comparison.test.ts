import { expect, test } from 'vitest'
import {
  canonicalJson,
  isIdenticalMapping,
  isSameMapping,
  parameterDefault,
  parameterNeedsChange,
  parseLiveValue,
  satisfiesDeclared,
  withoutServerAdditions,
} from './index.js'

test('canonical JSON keeps the text that stored hashes were made from', () => {
  expect(canonicalJson({ b: [1, undefined, 'x"'], a: { d: null, c: true } })).toBe(
    '{"a":{"c":true,"d":null},"b":[1,undefined,"x\\""]}',
  )
})

test('only booleans and safe integers are read out of strings', () => {
  const values = ['true', '-12', '007', '1.5', '1s', '9007199254740993']
  expect(values.map(parseLiveValue)).toEqual([true, -12, '007', '1.5', '1s', '9007199254740993'])
})

test.each([
  ['5', 5, true],
  ['1.0', 1, true],
  ['6', 5, false],
  [['all'], 'all', true],
  [['a', 'b'], ['b', 'a'], false],
  [{ source: 'emit(1)', lang: 'painless' }, 'emit(1)', true],
  [{ a: '1', added: 2 }, { a: 1 }, true],
  [{}, { a: 1 }, false],
  [undefined, null, true],
])('live %j satisfies declared %j: %s', (live, declared, expected) => {
  expect(satisfiesDeclared(live, declared)).toBe(expected)
})

test('with mayOmit a live value may lack keys, but not contradict them', () => {
  expect(satisfiesDeclared({ a: {} }, { a: { b: 1 } }, { mayOmit: true })).toBe(true)
  expect(satisfiesDeclared({ a: { b: 2 } }, { a: { b: 1 } }, { mayOmit: true })).toBe(false)
})

test('a default follows the field, its object and the index settings', () => {
  const inherited = { dynamic: 'strict', settings: { 'mapping.coerce': 'false' } }
  expect(parameterDefault('doc_values', { type: 'keyword' })).toBe(true)
  expect(parameterDefault('doc_values', { type: 'text' })).toBe(false)
  expect(parameterDefault('search_analyzer', { type: 'text', analyzer: 'english' })).toBe('english')
  expect(parameterDefault('dynamic', {}, inherited)).toBe('strict')
  expect(parameterDefault('coerce', { type: 'long' }, inherited)).toBe('false')
  expect(parameterDefault('constructor', {})).toBeUndefined()
})

test('what the server adds is taken out, in sub-fields too', () => {
  const suggest = { type: 'completion', analyzer: 'simple', max_input_length: 20 }
  const live = { type: 'text', analyzer: 'default', search_analyzer: 'simple', fields: { suggest } }
  expect(withoutServerAdditions(live)).toEqual({
    type: 'text',
    search_analyzer: 'simple',
    fields: { suggest: { type: 'completion', max_input_length: 20 } },
  })
})

const keyword = { type: 'keyword' }
const vector = { type: 'dense_vector', dims: 3 }

test.each([
  [{ ...keyword, index: true, norms: false }, keyword, true],
  [{ ...keyword, index: false }, keyword, false],
  [keyword, { ...keyword, ignore_above: 256 }, false],
  [{ type: 'object', dynamic: false }, { dynamic: 'false' }, true],
  [{ _routing: { required: false } }, {}, true],
  [{ _meta: { boost: 1 } }, { _meta: {} }, false],
  [vector, { ...vector, index: true, similarity: 'cosine', index_options: { m: 16 } }, true],
  [vector, { ...vector, similarity: 'l2_norm' }, false],
  [{ copy_to: 'all' }, { copy_to: ['all'] }, true],
])('declared %j is the same as live %j: %s', (declared, live, expected) => {
  expect(isSameMapping(declared, live)).toBe(expected)
})

test('identical mappings differ only in key order and the type of an object', () => {
  const declared = { type: 'object', properties: { a: keyword, b: vector } }
  expect(isIdenticalMapping(declared, { properties: { b: vector, a: keyword } })).toBe(true)
  expect(isIdenticalMapping(declared, { properties: { a: keyword } })).toBe(false)
  expect(isIdenticalMapping(keyword, { ...keyword, ignore_above: 5 })).toBe(false)
})

test.each([
  ['is newly declared', 'ignore_above', [5, undefined, undefined], true],
  ['is newly declared at its default', 'store', [false, undefined, undefined], false],
  ['has left the schema', 'ignore_above', [undefined, 5, 5], true],
  ['no schema has mentioned', 'ignore_above', [undefined, 5, undefined], false],
  ['was changed by hand', 'ignore_above', [5, 9, 5], true],
  ['the server respells', 'null_value', ['A', 'a', 'A'], false],
  ['has lost an inner key', 'meta', [{ a: 1 }, { a: 1, b: 2 }, { a: 1, b: 2 }], true],
])('a parameter that %s', (_, key, values, expected) => {
  const [desired, live, applied] = values.map((value) =>
    value === undefined ? keyword : { ...keyword, [key]: value },
  )
  const inherited = { dynamic: true, settings: {} }
  expect(parameterNeedsChange(key, { desired, live, applied }, inherited)).toBe(expected)
})

test("in someone else's index, an undeclared parameter counts only if it breaks the client", () => {
  const live = { ...keyword, index: false, store: true }
  const versions = { desired: keyword, live, applied: undefined }
  const inherited = { dynamic: true, settings: {} }
  expect(parameterNeedsChange('index', versions, inherited)).toBe(true)
  expect(parameterNeedsChange('store', versions, inherited)).toBe(false)
})
