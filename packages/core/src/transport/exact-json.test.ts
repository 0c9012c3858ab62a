import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseExact, stringifyExact } from './exact-json.js'

test('an integer beyond 2^53 keeps every digit, both ways', () => {
  const text = '{"a":9007199254740993,"b":[-9223372036854775808,9007199254740991]}'
  const value = { a: 9007199254740993n, b: [-9223372036854775808n, 9007199254740991] }
  expect(parseExact(text)).toEqual(value)
  expect(stringifyExact(value)).toBe(text)
})

test('digits in a string or a fraction are left alone', () => {
  const value = {
    a: '[9007199254740993]',
    b: 'x\\',
    c: '":9007199254740993,',
    d: 0.12345678901234568,
  }
  expect(parseExact(JSON.stringify(value))).toEqual(value)
})

test('any mix of text and large integers survives', () => {
  const large = fc.bigInt({ min: 2n ** 53n, max: 2n ** 64n })
  const text = fc
    .array(fc.constantFrom('"', '\\', ',', ']', ':', '9007199254740993', ' '))
    .map((parts) => parts.join(''))
  const value = fc.array(
    fc.oneof(
      large,
      text,
      fc.tuple(text, large).map(([key, item]) => ({ [key]: item })),
    ),
  )
  fc.assert(
    fc.property(value, (items) => void expect(parseExact(stringifyExact(items))).toEqual(items)),
    { seed: 1, numRuns: 500 },
  )
})

test("a program's own BigInt.prototype.toJSON does not round our values", () => {
  BigInt.prototype.toJSON = function () {
    return Number(this)
  }
  try {
    expect(stringifyExact([9007199254740993n])).toBe('[9007199254740993]')
  } finally {
    delete BigInt.prototype.toJSON
  }
})
