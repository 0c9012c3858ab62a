import { expectInstant } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { comparable, compareValues } from '../aggregate/compare-values.js'

/** Compares a row's value with a checked operand as the index would: below 0 if the value is less. */
export function compareToIndexed(field: ResolvedField, value: unknown, operand: unknown): number {
  const formOf = (each: unknown) => {
    if (field.traits.kind === 'date') return expectInstant(each, field.path)
    return comparable(field, typeof each === 'string' ? normalized(field, each) : each) ?? 0
  }
  return compareValues(formOf(value), formOf(operand))
}

/** Only the server can run a normalizer. Nearly all of them lower the case, so that is assumed. */
export function normalized(field: ResolvedField, text: string): string {
  return field.exact?.mapping.normalizer === undefined || field.enum ? text : text.toLowerCase()
}
