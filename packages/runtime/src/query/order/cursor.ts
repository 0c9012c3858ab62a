import { hash } from 'node:crypto'
import { expectString, invalid, parseExact, stringifyExact, type Stored } from '@es-schema/core'
import { scaleOf } from '@es-schema/schema'
import type { Order, SortKey } from './order.js'

/**
 * A cursor is the base64url of `[format, order, values, checksum]`. Users keep cursors in links,
 * so every released format must stay readable. Format 2 has a search's reading after the values,
 * and is written only where there is one, so that earlier releases can read all other cursors.
 */
const FORMAT = 2
const MAX_LENGTH = 1_000_000

/** How a whole-number key sorts a null. A cursor holds it as a Float's null, so it stays valid if the field's type changes. */
const NULL_AS_LONG = new Map<Stored, bigint>([
  ['Infinity', 2n ** 63n - 1n],
  ['-Infinity', -(2n ** 63n)],
])
const NULL_AS_FLOAT = new Map<Stored, Stored>(
  [...NULL_AS_LONG].map(([float, long]) => [long, float]),
)

/** A position between rows: just beside the row with these sort values. No values is the far end. */
export function encodeCursor(
  order: Order,
  sortValues: readonly Stored[],
  reading?: unknown,
): string {
  const values = sortValues.slice(0, order.length).map((value) => NULL_AS_FLOAT.get(value) ?? value)
  return cursorText(signatureOf(order), values, reading)
}

export function decodeCursor(
  order: Order,
  input: unknown,
  path: string,
): { values: Stored[]; reading: unknown } {
  const text = expectString(input, path)
  const [format, signature, values, held] = partsOf(text)
  const reading = format === 1 ? undefined : held
  if (typeof format === 'number' && format > FORMAT)
    throw invalid(
      path,
      'The cursor was made by a later release of es-schema. Upgrade, or start from the first page.',
    )
  if (
    !isValueList(values) ||
    typeof signature !== 'string' ||
    cursorText(signature, values, reading) !== text
  )
    throw invalid(path, 'The cursor is damaged. Pass a `nextCursor` or `previousCursor` unchanged.')
  if (signature !== signatureOf(order) || ![0, order.length].includes(values.length))
    throw invalid(
      path,
      'The cursor belongs to another order. Keep `orderBy` the same, or start from the first page.',
    )
  const sortValues = values.map(
    (value, position) => (isWholeNumber(order[position]) && NULL_AS_LONG.get(value)) || value,
  )
  return { values: sortValues, reading }
}

export function sortsAsNull(value: Stored | undefined): boolean {
  return value === null || (value !== undefined && NULL_AS_FLOAT.has(value))
}

function cursorText(signature: string, values: readonly Stored[], reading: unknown): string {
  const parts = stringifyExact(
    reading === undefined ? [1, signature, values] : [2, signature, values, reading],
  )
  return Buffer.from(`${parts.slice(0, -1)},"${digest(parts)}"]`).toString('base64url')
}

function partsOf(text: string): unknown[] {
  if (text.length > MAX_LENGTH) return []
  try {
    const parts = parseExact(Buffer.from(text, 'base64url').toString())
    return Array.isArray(parts) ? parts : []
  } catch {
    return []
  }
}

function isValueList(values: unknown): values is Stored[] {
  return (
    Array.isArray(values) && values.every((value) => value === null || typeof value !== 'object')
  )
}

/** Identifies an order by the client's field names and broad types, so that a cursor outlives a rebuild. */
function signatureOf(order: Order): string {
  const keys = order.map((key) => {
    const parts: unknown[] = [key.kind, key.sort, key.nulls]
    if ('field' in key) parts.push(key.field.path, broadType(key))
    if ('origin' in key) parts.push(key.origin)
    if ('list' in key && key.list) parts.push(key.list.mode)
    if ('isInsensitive' in key) parts.push('insensitive')
    return parts
  })
  return digest(stringifyExact(keys))
}

/** Released cursors hold a digest of this, so it must not change for any type. */
function broadType({ field }: Extract<SortKey, { field: unknown }>): string {
  const { traits, type } = field
  // Its sort values are minor units, which mean another amount at another scale.
  if (traits.number === 'decimal') return `decimal ${scaleOf(field)}`
  if (traits.kind === 'text' || traits.kind === 'enum') return 'text'
  return traits.kind === 'number' ? 'number' : type.name
}

function isWholeNumber(key: SortKey | undefined): boolean {
  return key?.kind === 'field' && key.field.traits.docValues === 'long'
}

function digest(text: string): string {
  return hash('sha256', text, 'base64url').slice(0, 8)
}
