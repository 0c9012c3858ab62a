import {
  integerRange,
  largestFloat,
  lengthProblem,
  vectorProblem,
  vectorRules,
} from '@es-schema/schema'
import {
  expectBoolean,
  expectInteger,
  expectList,
  expectNumber,
} from '../arguments/expect-argument.js'
import { expected } from '../arguments/invalid.js'
import { throwIfProblem, type CodecFactory, type Stored } from './value-codec.js'

const NUMBER_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*$/

export function decodeNumber(stored: Stored | undefined): number | undefined {
  if (typeof stored === 'number') return stored
  return typeof stored === 'bigint' || (typeof stored === 'string' && NUMBER_TEXT.test(stored))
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
      return storedInteger(value)
    },
    decode: decodeBigInt,
  }
}

/** A number is faster to serialize than a bigint, and is the same JSON. */
export function storedInteger(value: bigint | number): Stored {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value
}

export function decodeBigInt(stored: Stored): bigint | undefined {
  if (typeof stored === 'bigint') return stored
  const digits =
    typeof stored === 'string' ? /^\s*([+-]?\d+)(\.0*)?\s*$/.exec(stored)?.[1] : undefined
  if (digits !== undefined) return BigInt(digits)
  const number = decodeNumber(stored)
  return number !== undefined && Number.isSafeInteger(number) ? BigInt(number) : undefined
}

export const booleanCodec: CodecFactory = () => ({
  encode: expectBoolean,
  decode: decodeBoolean,
  decodeIndexed: (indexed) =>
    typeof indexed === 'number' ? indexed !== 0 : decodeBoolean(indexed),
})

function decodeBoolean(stored: Stored): boolean | undefined {
  if (stored === true || stored === 'true') return true
  return stored === false || stored === 'false' || stored === '' ? false : undefined
}

export const vectorCodec: CodecFactory = ({ mapping }) => {
  const rules = vectorRules(mapping)
  return {
    encode(value, path) {
      const numbers = Array.from(expectList(value, path), (item, position) =>
        expectNumber(item, `${path}[${position}]`),
      )
      throwIfProblem(vectorProblem(numbers, rules) ?? lengthProblem(numbers, mapping), path)
      return numbers
    },
    decode(stored) {
      const numbers = Array.isArray(stored) ? stored.map(decodeNumber) : [undefined]
      return numbers.includes(undefined) ? undefined : numbers
    },
    isOneValue: (stored) => !Array.isArray(stored[0]),
  }
}
