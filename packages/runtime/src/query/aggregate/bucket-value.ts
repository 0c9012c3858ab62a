import { decodeIndexed, fieldDriftError, type Stored } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'

/** A bucket's key, or a smallest or largest value, in the field's own type. */
export function bucketValue(field: ResolvedField, value: Stored, index: string): unknown {
  const isSingle = field.mapping.type === 'float' && typeof value === 'number'
  return decodeIndexed(field, isSingle ? shortestFloat(value) : value, index)
}

/** Rows without a value form a group, which a field that the schema requires cannot name. */
export function groupKey(field: ResolvedField, value: Stored, index: string): unknown {
  const isRequired = field.arity === 'required' && field.path === field.name
  if (value === null && isRequired && field.drift?.stored?.arity === 'optional')
    throw fieldDriftError(field, 'this client cannot read the group of rows that have no value')
  return bucketValue(field, value, index)
}

/** The server widens a 32-bit 0.1 to 0.10000000149. This finds the number as it was written. */
function shortestFloat(widened: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const candidate = Number(widened.toPrecision(digits))
    if (Math.fround(candidate) === widened) return candidate
  }
  return widened
}
