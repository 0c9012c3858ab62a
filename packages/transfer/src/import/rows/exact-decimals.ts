import { memoize } from '@es-schema/core'
import { allFields, isRecord, own, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { Cell, reparsed, type SourceRecord } from '../input/source-record.js'
import type { Columns } from './columns.js'
import { matchOf } from './match-field.js'

// `JSON.parse` makes a double of every number, which changes 12345678901234567.89. So JSON that has
// such a number is parsed a second time with its numbers in quotes, and Decimals are taken from that.

/** 16 digits, or an exponent that a double may not reach. Any other number survives as a double. */
const MAY_BE_ROUNDED = /[\d.]{16}|\d[eE][+-]?\d{3}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g

/** A JSON number as it was written. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

const hasDecimals = memoize((set: FieldSet) => allFields(set).some(isDecimal))

function isDecimal({ traits }: ResolvedField): boolean {
  return traits.number === 'decimal'
}

/** The values of a row's JSON object, with a `JsonNumber` for each number that fills a Decimal. */
export function exactRowValues(columns: Columns, record: SourceRecord): readonly unknown[] {
  const { model } = columns
  const { names, values } = record
  const quoted = hasDecimals(model) && !(values[0] instanceof Cell) && quotedNumbers(record)
  if (!quoted) return values
  return names.map((name, position) =>
    restoreIn(model, columns.nameOf(name), values[position], own(quoted, name)),
  )
}

/** The row's object with its numbers as they were written. Undefined if none can have been rounded. */
export function quotedNumbers(record: SourceRecord): Record<string, unknown> | undefined {
  const quoted = MAY_BE_ROUNDED.test(record.raw) ? reparsed(record, parseQuoted) : undefined
  return isRecord(quoted) ? quoted : undefined
}

/** The same for the list or object of one field, which was parsed from `json` if that is text. */
export function exactFieldValue(field: ResolvedField, json: unknown, value: unknown): unknown {
  const isParsed = typeof json === 'string' && typeof value === 'object'
  const isAffected = field.embedded ? hasDecimals(field.embedded) : isDecimal(field)
  if (!isParsed || !isAffected || !MAY_BE_ROUNDED.test(json)) return value
  return restore(field, value, parseQuoted(json))
}

function parseQuoted(json: string): unknown {
  return JSON.parse(
    json.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${token}"` : token)),
  )
}

function restoreIn(set: FieldSet, name: string, value: unknown, quoted: unknown): unknown {
  const match = matchOf(set, name)
  if (!match) return value
  const { field, rest } = match
  if (rest === undefined) return restore(field, value, quoted)
  return field.embedded ? restoreIn(field.embedded, rest, value, quoted) : value
}

function restore(field: ResolvedField, value: unknown, quoted: unknown): unknown {
  const { embedded } = field
  if (!embedded && !isDecimal(field)) return value
  if (Array.isArray(value) && Array.isArray(quoted))
    return value.map((item, position) => restore(field, item, quoted[position]))
  if (!embedded)
    return typeof value === 'number' && typeof quoted === 'string' ? new JsonNumber(quoted) : value
  if (!isRecord(value) || !isRecord(quoted)) return value
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => [
      name,
      restoreIn(embedded, name, inner, own(quoted, name)),
    ]),
  )
}
