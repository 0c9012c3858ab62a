import { isJsonObject, type JsonObject } from '../json.js'
import type { ResolvedField } from '../resolved-model.js'

// A Decimal is stored as a whole number of minor units: with a scale of 2, 19.90 is 1990.

/** A `long` has 19 digits, and this leaves one before the point. */
export const MAX_SCALE = 18

/** The key of a mapping's `meta` that tells any reader of the index where the point belongs. */
export const SCALE_META_KEY = 'decimal_scale'

const NUMBER_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i
/** Bounds the work that one value can cause. */
const MAX_LENGTH = 1000

/** The number `units` × 10^-`scale`. */
export interface ExactNumber {
  readonly units: bigint
  readonly scale: number
}

/** The number that the text spells, in the smallest scale that holds it. Undefined if it is none. */
export function parseDecimal(text: string): ExactNumber | undefined {
  const parts = text.length > MAX_LENGTH ? null : NUMBER_TEXT.exec(text)
  if (!parts) return undefined
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = parts
  let units = BigInt(sign + whole + fraction)
  let scale = fraction.length - Number(exponent)
  for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n
  return scale < 0 ? { units: units * 10n ** BigInt(-scale), scale: 0 } : { units, scale }
}

/** Undefined if the number has more places than `scale`. */
export function minorUnits(number: ExactNumber, scale: number): bigint | undefined {
  return number.scale > scale ? undefined : number.units * 10n ** BigInt(scale - number.scale)
}

/** The minor units of the number that the text spells, if it is one and fits the scale. */
export function parseMinorUnits(text: string, scale: number): bigint | undefined {
  const number = parseDecimal(text)
  return number && minorUnits(number, scale)
}

/** With exactly `scale` places: `formatDecimal(-5n, 2)` is "-0.05". */
export function formatDecimal(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0')
  const point = digits.length - scale
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${scale > 0 ? '.' : ''}${digits.slice(point)}`
}

/** The places by which a field's stored numbers are shifted: 0 for any type but Decimal. */
export function scaleOf({ declared }: ResolvedField): number {
  return declared.scale ?? 0
}

export function isValidScale(scale: number): boolean {
  return Number.isInteger(scale) && scale >= 0 && scale <= MAX_SCALE
}

/** The scale that a mapping records. Undefined unless it is the mapping of a Decimal. */
export function mappedScale({ type, meta }: JsonObject): number | undefined {
  const text = type === 'long' && isJsonObject(meta) ? meta[SCALE_META_KEY] : undefined
  const scale = typeof text === 'string' && /^(0|[1-9]\d*)$/.test(text) ? Number(text) : NaN
  return isValidScale(scale) ? scale : undefined
}
