import { expectMinorUnits } from '@es-schema/core'
import { scaleOf, type NumberKind, type ResolvedField } from '@es-schema/schema'
import { EXTRA_AVERAGE_PLACES } from './decimal-totals.js'

/** A value in a form that `<` and `===` compare as the server does. */
export type Comparable = number | bigint | string

const NUMBER_FORMS: Record<NumberKind, (value: unknown, field: ResolvedField) => Comparable> = {
  whole: (value, { traits }) =>
    traits.jsType === 'bigint' ? BigInt(value as bigint | number) : Number(value),
  floating: (value) => Number(value),
  decimal: (value, field) => comparableDecimal(field, value, field.path),
}

/** In units that are small enough for an average. A sum may be beyond the field's range. */
export function comparableDecimal(field: ResolvedField, value: unknown, path: string): bigint {
  return expectMinorUnits(value, path, scaleOf(field) + EXTRA_AVERAGE_PLACES)
}

/** `field` is undefined for a plain number, such as a count. */
export function comparable(field: ResolvedField | undefined, value: unknown): Comparable | null {
  if (value === null) return null
  if (field?.traits.kind === 'number') return NUMBER_FORMS[field.traits.number](value, field)
  if (typeof value !== 'string') return Number(value)
  if (field?.traits.kind === 'ip') return addressNumber(value)
  const stored = field?.enum?.values.find(({ name }) => name === value)?.storedName ?? value
  // The index orders by UTF-8 bytes, JavaScript by UTF-16 units.
  return Buffer.from(stored).toString('latin1')
}

export function compareValues(a: Comparable, b: Comparable): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** The 128 bits that the index holds, with IPv4 mapped into IPv6. */
function addressNumber(address: string): bigint {
  const { hostname } = new URL(`http://[${address.includes(':') ? '' : '::ffff:'}${address}]`)
  const [head = [], tail = []] = hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`)
}
