import { randomUUID } from 'node:crypto'
import { isStringTooLong, jsonTooLargeError, responseTooLargeError } from './size-limit.js'

/** A large integer passes through `JSON` as a string with this prefix, which is random so that no data has it. */
const MARK = `bigint-${randomUUID()}:`
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g')
const LARGE_INTEGER = /(?<![\d.eE+"-])-?[1-9]\d{15,}(?=\s*(?:[,\]}]|$))/g
/** A fast path past `LARGE_INTEGER`. V8 skips through text for this pattern, but not for `\d{16}`. */
const SIXTEEN_DIGITS = new RegExp('\\d'.repeat(16))

/** `JSON.stringify`, with each `bigint` written as its exact digits. */
export function stringifyExact(value: unknown): string {
  try {
    return stringify(value)
  } catch (error) {
    throw isStringTooLong(error) ? jsonTooLargeError() : error
  }
}

function stringify(value: unknown): string {
  // Some programs give bigints a `toJSON`, which would hide them from the fast path.
  if (!('toJSON' in BigInt.prototype)) {
    try {
      return JSON.stringify(value)
    } catch (error) {
      // A bigint gives a TypeError. So does a cycle, which fails again below.
      if (error instanceof RangeError) throw error
    }
  }
  return JSON.stringify(value, markBigInt).replace(MARKED, '$1')
}

/** `JSON.parse`, with each integer that a `number` would round given as a `bigint`. */
export function parseExact(text: string): unknown {
  if (!SIXTEEN_DIGITS.test(text)) return JSON.parse(text)
  try {
    const marked = markLargeIntegers(text)
    return marked === text ? JSON.parse(text) : reviveBigInts(JSON.parse(marked))
  } catch (error) {
    // The marks make the text longer, so one that just fitted a string may no longer.
    if (isStringTooLong(error)) throw responseTooLargeError()
    // For a syntax error, this throws one with a position in the original text.
    JSON.parse(text)
    throw error
  }
}

function markBigInt(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key]
  return typeof original === 'bigint' ? `${MARK}${original}` : value
}

function markLargeIntegers(text: string): string {
  let quote = text.indexOf('"')
  let inString = false
  return text.replace(LARGE_INTEGER, (digits, offset: number) => {
    for (; quote !== -1 && quote < offset; quote = text.indexOf('"', quote + 1)) {
      if (!isEscaped(text, quote)) inString = !inString
    }
    return inString || Number.isSafeInteger(Number(digits)) ? digits : `"${MARK}${digits}"`
  })
}

function isEscaped(text: string, position: number): boolean {
  let start = position
  while (text[start - 1] === '\\') start--
  return (position - start) % 2 === 1
}

function reviveBigInts(value: unknown): unknown {
  if (typeof value === 'string')
    return value.startsWith(MARK) ? BigInt(value.slice(MARK.length)) : value
  if (typeof value !== 'object' || value === null) return value
  const container = value as Record<string, unknown>
  for (const key of Object.keys(container)) {
    const revived = reviveBigInts(container[key])
    if (typeof revived === 'bigint') container[key] = revived
  }
  return value
}
