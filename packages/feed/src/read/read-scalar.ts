import { codecOf, describeValue, type Stored } from '@es-schema/core'
import {
  formatDecimal,
  minorUnits,
  parseDecimal,
  parseIso,
  type ResolvedField,
} from '@es-schema/schema'

/** A value does not fit its field. The message is a whole sentence. */
export class BadValue extends Error {}

/** Takes note that a field holds less of a value than the database does. `loss` is a whole sentence. */
export type OnLoss = (loss: string) => void

const SHORT_INTEGER = /^-?\d{1,15}$/
const BELOW_MILLISECOND = /(?<=:\d\d\.\d{3})\d+/
const POINT = /^\(([^,]+),([^,]+)\)$/
const BOOLEANS = new Map([
  ...['t', 'true', '1'].map((text) => [text, true] as const),
  ...['f', 'false', '0'].map((text) => [text, false] as const),
])

/** One value in Postgres's text form, as the client takes it for the field. Its limits are checked later. */
export function readScalar(field: ResolvedField, text: string, onLoss: OnLoss): unknown {
  const { traits } = field
  switch (traits.kind) {
    case 'text':
    case 'completion':
    case 'ip':
      return text
    case 'enum':
      return field.enum?.values.find(({ storedName }) => storedName === text)?.name ?? text
    case 'boolean':
      return BOOLEANS.get(text.toLowerCase()) ?? refuse(field, text)
    case 'number':
      if (traits.number === 'floating') return readFloat(text, onLoss) ?? refuse(field, text)
      return traits.number === 'whole' ? readWhole(field, text) : readDecimal(field, text)
    case 'date':
      return readDate(field, text, onLoss)
    case 'bytes':
      return text.startsWith('\\x') ? Buffer.from(text.slice(2), 'hex') : refuse(field, text)
    case 'geoPoint': {
      const [, x, y] = POINT.exec(text) ?? []
      return x ? { lon: Number(x), lat: Number(y) } : decoded(field, parsedOrText(text), text)
    }
    case 'geoShape':
    case 'vector':
      return decoded(field, parsedOrText(text), text)
    case 'json':
    case 'query':
    case 'object':
      return refuse(field, text)
  }
}

/** Undefined where the nearest `number` would be another whole number, or there is none. */
export function readFloat(text: string, onLoss: OnLoss): number | undefined {
  const number = Number(text)
  if (text === String(number)) return Number.isFinite(number) ? number : undefined
  const [exact, held] = [parseDecimal(text), parseDecimal(String(number))]
  if (!exact || !held) return undefined
  if (exact.units === held.units && exact.scale === held.scale) return number
  if (exact.scale === 0) return undefined
  onLoss('It has fractions with more digits than a 64-bit float holds, which are rounded.')
  return number
}

/** What the field's own decoder makes of a point, a shape or a vector in any form that the server takes. */
export function decoded(field: ResolvedField, value: unknown, shown = value): unknown {
  return codecOf(field).decode(value as Stored) ?? refuse(field, shown)
}

export function refuse({ type, path }: ResolvedField, value: unknown): never {
  // Within a JSON column, the column's name does not tell which value is meant.
  const place = path.includes('.') ? `, for the field ${path}` : ''
  throw new BadValue(`${describeValue(value)} is not a value of type ${type.name}${place}.`)
}

function readWhole(field: ResolvedField, text: string): number | bigint {
  if (SHORT_INTEGER.test(text)) return Number(text)
  const exact = parseDecimal(text)
  const whole = exact && minorUnits(exact, 0)
  if (whole === undefined) return refuse(field, text)
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
}

function readDecimal(field: ResolvedField, text: string): string {
  const exact = parseDecimal(text)
  return exact ? formatDecimal(exact.units, exact.scale) : refuse(field, text)
}

/** A time with no zone is in UTC, as Prisma writes it. */
function readDate(field: ResolvedField, text: string, onLoss: OnLoss): Date {
  const time = parseIso(text)
  if (time === undefined) return refuse(field, text)
  if (Number(BELOW_MILLISECOND.exec(text)?.[0]) > 0)
    onLoss('It has times finer than a millisecond, which a DateTime does not hold. They are cut.')
  return new Date(time)
}

function parsedOrText(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text
  } catch {
    return text
  }
}
