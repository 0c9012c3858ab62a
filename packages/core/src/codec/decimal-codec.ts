import {
  formatCount,
  formatDecimal,
  integerRange,
  minorUnits,
  parseDecimal,
  scaleOf,
  type ExactNumber,
} from '@es-schema/schema'
import { expected } from '../arguments/invalid.js'
import { decodeBigInt, storedInteger } from './number-codecs.js'
import type { CodecFactory } from './value-codec.js'

/** A number of up to 15 digits comes back from a double as it was written. A longer one may not. */
const EXACT_IN_DOUBLE = 10n ** 15n

export const decimalCodec: CodecFactory = (field) => {
  const scale = scaleOf(field)
  const { min, max } = integerRange(field)
  return {
    encode(value, path) {
      const units = expectMinorUnits(value, path, scale)
      if (units >= min && units <= max) return storedInteger(units)
      const range = `from ${formatDecimal(min, scale)} up to ${formatDecimal(max, scale)}`
      throw expected(path, `a number ${range}`, value)
    },
    decode(stored) {
      const units = decodeBigInt(stored)
      return units === undefined ? undefined : formatDecimal(units, scale)
    },
  }
}

/** A decimal string, a bigint, or a number that cannot have been rounded on its way here. */
export function expectDecimal(value: unknown, path: string): ExactNumber {
  const isPlainText = typeof value === 'string' && !/e/i.test(value)
  const isNumeric = isPlainText || typeof value === 'number' || typeof value === 'bigint'
  const number = isNumeric ? parseDecimal(String(value)) : undefined
  if (!number) throw expected(path, 'a decimal number, such as "19.90"', value)
  const isLong = number.units >= EXACT_IN_DOUBLE || number.units <= -EXACT_IN_DOUBLE
  if (typeof value === 'number' && isLong && !Number.isSafeInteger(value))
    throw expected(path, 'a decimal string, or a number of at most 15 digits', value)
  return number
}

/** A decimal of at most `scale` places, in units of the last of them. Its range is not checked. */
export function expectMinorUnits(value: unknown, path: string, scale: number): bigint {
  const units = minorUnits(expectDecimal(value, path), scale)
  if (units !== undefined) return units
  throw expected(path, `a number with at most ${formatCount(scale, 'decimal place')}`, value)
}
