import { constantDefault, encodeValue, memoize, type Stored } from '@es-schema/core'
import { isIndexedAsNumber, type ResolvedField } from '@es-schema/schema'

/** A constant default, in the forms in which the server takes a stand-in for a missing value. */
interface MissingValue {
  /** For an aggregation, which reads it as it would a row's value. */
  readonly stored: Stored
  /** For a sort or a script: dates as milliseconds, and booleans as 0 or 1. */
  readonly indexed: Stored
}

/**
 * What a row that has no value counts as in orders and aggregates, since that is what it reads as.
 * Undefined unless the field is required: where null is a value, the index cannot tell it from none.
 */
export function missingValue(field: ResolvedField): MissingValue | undefined {
  return (field.declared.default?.kind === 'constant' && missingValueOf(field)) || undefined
}

/** The `missing` option of an aggregation on the field. */
export function missingOption(field: ResolvedField): { missing: Stored } | undefined {
  const missing = missingValue(field)
  return missing && { missing: missing.stored }
}

const missingValueOf = memoize((field: ResolvedField): MissingValue | false => {
  const { arity, origin, mayLackParent, traits } = field
  if (arity !== 'required' || origin !== 'source' || mayLackParent) return false
  const value = constantDefault(field)
  const stored = encodeValue(field, value, field.path)
  const isNumbered =
    (traits.kind === 'date' || traits.kind === 'boolean') && isIndexedAsNumber(field)
  // An aggregation would take a number for milliseconds, whatever the field's format.
  const text = traits.kind === 'date' && typeof stored === 'number' ? String(stored) : stored
  return { stored: text, indexed: isNumbered ? Number(value) : stored }
})
