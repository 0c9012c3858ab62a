import type { ResolvedField } from '@es-schema/schema'
import { DATABASE_NULL } from '../../cell-text.js'
import { Cell } from '../input/source-record.js'
import { POINT_NUMBER } from '../rows/read-number.js'
import { holdsText } from '../rows/read-scalar.js'
import type { RowPlan } from '../rows/row-plan.js'

const ISO_TIME = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{1,3})?Z?)?$/
const WHOLE_NUMBER = /^-?\d+$/

/** A pattern for the plain values of a field. `anyText` is that for any text, in the file's format. */
export function plainTextPattern({ traits }: ResolvedField, anyText: string): string | undefined {
  if (traits.kind === 'date') return unanchored(ISO_TIME)
  if (traits.kind === 'number') return unanchored(WHOLE_NUMBER)
  return traits.kind === 'text' || hasOneReading(traits) ? anyText : undefined
}

export function unanchored({ source }: RegExp): string {
  return source.slice(1, -1)
}

export function escapePattern(text: string): string {
  return text.replace(/[^\w"]/g, '\\$&')
}

function hasOneReading({ kind }: ResolvedField['traits']): boolean {
  return kind === 'boolean' || kind === 'enum' || kind === 'ip'
}

/**
 * Lets the first pass skip converting a row. That pass only looks for ambiguous values, for values
 * that settle them, and for what deserves a warning, and most rows have none of these.
 */
export class PlainRows {
  /** The fields that have had a value which shows their convention. A second one shows no more. */
  readonly #shown = new Set<ResolvedField>()

  /** If this says no, the row must be read. */
  isPlain({ slots, unknown, isStored }: RowPlan, values: readonly unknown[]): boolean {
    let isPlain = unknown.length === 0
    for (const { field, whole, parts } of slots) {
      const isOpen = parts.length > 0 || (isStored && field.traits.number === 'decimal')
      if (isOpen || (whole && !this.#isPlainValue(field, values[whole.position]))) isPlain = false
    }
    return isPlain
  }

  /** Whether fractions in this field, or JSON arrays if it is a list, are plain by now. */
  hasShown(field: ResolvedField): boolean {
    return this.#shown.has(field)
  }

  #isPlainValue(field: ResolvedField, value: unknown): boolean {
    const isCell = value instanceof Cell
    const text = isCell ? value.text : value
    if (typeof text !== 'string')
      return typeof text !== 'object' || text === null || holdsText(field)
    if (text === '') return true
    if (field.arity === 'list')
      return holdsText(field) && text.startsWith('["') && this.#wasShown(field)
    const { kind } = field.traits
    if (kind === 'text') return text.length > 4 || !DATABASE_NULL.test(text)
    if (kind === 'date') return ISO_TIME.test(text)
    if (kind !== 'number') return hasOneReading(field.traits)
    return WHOLE_NUMBER.test(text) || (POINT_NUMBER.test(text) && this.#wasShown(field))
  }

  #wasShown(field: ResolvedField): boolean {
    if (this.#shown.has(field)) return true
    this.#shown.add(field)
    return false
  }
}
