import { mappingType } from '../mapping-types.js'
import type { ResolvedField } from '../resolved-model.js'

const INTEGER_BITS = new Map([
  ['byte', 8n],
  ['short', 16n],
  ['integer', 32n],
])
const LARGEST_FLOAT = new Map([
  ['half_float', 65_504],
  ['float', 3.4028234663852886e38],
])

/** The whole numbers that a field's mapping holds, less those that a JavaScript number would round. */
export function integerRange(field: ResolvedField): { min: bigint; max: bigint } {
  const type = mappingType(field.mapping)
  const half = 1n << ((INTEGER_BITS.get(type) ?? 64n) - 1n)
  const [min, max] = type === 'unsigned_long' ? [0n, 2n * half - 1n] : [-half, half - 1n]
  if (field.traits.jsType !== 'number') return { min, max }
  const safe = BigInt(Number.MAX_SAFE_INTEGER)
  return { min: min < -safe ? -safe : min, max: max > safe ? safe : max }
}

/** `integerRange` for the parameters of a script, where only text keeps every digit. */
export function integerRangeAsText(field: ResolvedField): { min: string; max: string } {
  const { min, max } = integerRange(field)
  return { min: String(min), max: String(max) }
}

/** The largest magnitude that a floating-point field holds. */
export function largestFloat(field: ResolvedField): number {
  return LARGEST_FLOAT.get(mappingType(field.mapping)) ?? Number.MAX_VALUE
}
