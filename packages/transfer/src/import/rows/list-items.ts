import type { ResolvedField } from '@es-schema/schema'
import { Cell } from '../input/source-record.js'
import type { Conventions } from './conventions.js'
import { exactFieldValue } from './exact-decimals.js'
import { fromJsonText, holdsText } from './read-scalar.js'

/** The elements of a list, still to be read: from a JSON array, divided text, or a lone value. */
export function listItems(
  input: unknown,
  field: ResolvedField,
  conventions: Conventions,
): readonly unknown[] {
  const isCell = input instanceof Cell
  const text = isCell ? input.text : input
  const array =
    isCell && field.traits.jsType !== 'object'
      ? conventions.arrays.itemsOf(input.text, field, conventions)
      : undefined
  if (array) return array
  // In JSON a string is one value, unless the user says otherwise.
  const separator = conventions.listSeparator ?? (isCell ? undefined : 'none')
  const isText = !isCell && (holdsText(field) || field.traits.kind === 'json')
  const value = isText || isBracedText(text, field) ? text : fromJsonText(text)
  if (Array.isArray(value)) return exactFieldValue(field, text, value) as unknown[]
  if (typeof value !== 'string' || separator === 'none') return [value]
  if (separator !== undefined) {
    return value
      .split(separator)
      .map((item) => item.trim())
      .filter((item) => item !== '')
  }
  // A single object, such as a point, contains commas itself.
  if (/[,;|]/.test(value) && field.traits.jsType !== 'object') {
    conventions.reportAmbiguous({ flag: '--list-separator', field, text: value })
  }
  return [value]
}

/**
 * Whether this is plain text that starts with a bracket, such as `[draft]`, and not an attempt at a
 * JSON array.
 */
function isBracedText(text: unknown, field: ResolvedField): boolean {
  return typeof text === 'string' && holdsText(field) && !/^\s*\[\s*(?:["'\]\d]|$)/.test(text)
}
