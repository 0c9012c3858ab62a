import { mappingType, type ResolvedField } from '@es-schema/schema'
import {
  expectBoolean,
  expectInteger,
  expectList,
  expectNumber,
} from '../arguments/expect-argument.js'
import { expected, invalid } from '../arguments/invalid.js'
import type { CodecFactory, Stored } from './value-codec.js'

const INTEGER_BITS = new Map([
  ['byte', 8n],
  ['short', 16n],
  ['integer', 32n],
])
const LARGEST_FLOAT = new Map([
  ['half_float', 65_504],
  ['float', 3.4028234663852886e38],
])
const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*$/

/** The whole numbers that a field takes: those of its mapping, and for `Int` only the exact ones. */
export function integerRange(field: ResolvedField): { min: bigint; max: bigint } {
  const type = mappingType(field.mapping)
  const half = 1n << ((INTEGER_BITS.get(type) ?? 64n) - 1n)
  const [min, max] = type === 'unsigned_long' ? [0n, 2n * half - 1n] : [-half, half - 1n]
  if (field.type.name !== 'Int') return { min, max }
  const safe = BigInt(Number.MAX_SAFE_INTEGER)
  return { min: min < -safe ? -safe : min, max: max > safe ? safe : max }
}

/** The largest magnitude that a `Float` field takes. */
export function largestFloat(field: ResolvedField): number {
  return LARGEST_FLOAT.get(mappingType(field.mapping)) ?? Number.MAX_VALUE
}

export function decodeNumber(stored: Stored | undefined): number | undefined {
  if (typeof stored === 'number') return stored
  return typeof stored === 'bigint' || (typeof stored === 'string' && DECIMAL.test(stored))
    ? Number(stored)
    : undefined
}

export const intCodec: CodecFactory = (field) => {
  const range = integerRange(field)
  const [min, max] = [Number(range.min), Number(range.max)]
  return {
    encode: (value, path) => expectInteger(value, path, min, max),
    decode(stored) {
      const number = decodeNumber(stored)
      return Number.isSafeInteger(number) ? number : undefined
    },
  }
}

export const floatCodec: CodecFactory = (field) => {
  const largest = largestFloat(field)
  return {
    encode(value, path) {
      const number = expectNumber(value, path)
      if (Math.abs(number) > largest) throw expected(path, `a number within ±${largest}`, value)
      return number
    },
    decode: decodeNumber,
  }
}

export const bigIntCodec: CodecFactory = (field) => {
  const { min, max } = integerRange(field)
  return {
    encode(value, path) {
      if (
        typeof value !== 'bigint' &&
        !(typeof value === 'number' && Number.isSafeInteger(value))
      ) {
        throw expected(path, 'a bigint, or a whole number small enough to be exact', value)
      }
      if (value < min || value > max)
        throw expected(path, `a whole number from ${min} up to ${max}`, value)
      // A number is faster to serialize, and is the same JSON.
      return Number.isSafeInteger(Number(value)) ? Number(value) : value
    },
    decode(stored) {
      if (typeof stored === 'bigint') return stored
      const digits =
        typeof stored === 'string' ? /^\s*([+-]?\d+)(\.0*)?\s*$/.exec(stored)?.[1] : undefined
      if (digits !== undefined) return BigInt(digits)
      const number = decodeNumber(stored)
      return number !== undefined && Number.isSafeInteger(number) ? BigInt(number) : undefined
    },
  }
}

export const booleanCodec: CodecFactory = () => ({
  encode: expectBoolean,
  decode(stored) {
    if (stored === true || stored === 'true') return true
    return stored === false || stored === 'false' || stored === '' ? false : undefined
  },
})

export const vectorCodec: CodecFactory = ({ mapping }) => {
  const dims = mapping.element_type === 'bit' ? Number(mapping.dims) / 8 : Number(mapping.dims)
  const isCosine =
    (mapping.similarity ?? 'cosine') === 'cosine' &&
    mapping.index !== false &&
    mapping.element_type !== 'bit'
  return {
    encode(value, path) {
      const numbers = Array.from(expectList(value, path), (item, position) =>
        expectNumber(item, `${path}[${position}]`),
      )
      if (dims > 0 && numbers.length !== dims)
        throw invalid(path, `Expected ${dims} numbers, but got ${numbers.length}.`)
      if (isCosine && numbers.every((number) => number === 0)) {
        throw invalid(
          path,
          'A vector of zeros has no direction, so cosine similarity cannot use it.',
        )
      }
      return numbers
    },
    decode(stored) {
      const numbers = Array.isArray(stored) ? stored.map(decodeNumber) : [undefined]
      return numbers.includes(undefined) ? undefined : numbers
    },
    isOneValue: (stored) => !Array.isArray(stored[0]),
  }
}
