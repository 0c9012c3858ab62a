import { codecOf, type Stored } from '@es-schema/core'
import {
  isRecord,
  untagValues,
  type NumberKind,
  type ResolvedField,
  type ValueKind,
} from '@es-schema/schema'
import { parseJson } from '../input/json/json-record.js'
import { unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'
import { enumValue } from './enum-value.js'
import { fromExtendedJson } from './extended-json.js'
import { readDate } from './read-date.js'
import { readDecimal, readFloat, readInteger } from './read-number.js'
import { readPoint } from './read-point.js'

type ScalarReader = (value: unknown, field: ResolvedField, conventions: Conventions) => unknown

/** These include the words that spreadsheets in other languages save. */
const TRUE =
  /^(?:true|t|yes|y|on|1|1\.0|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar|s[iíì]|sim)$/i
const FALSE = /^(?:false|f|no|n|off|0|0\.0|falsch|nein|faux|non|falso|onwaar|nee|não)$/i

const NUMBER_READERS: Record<NumberKind, ScalarReader> = {
  whole: readInteger,
  floating: readFloat,
  decimal: readDecimal,
}

const READERS: Record<Exclude<ValueKind, 'number' | 'enum' | 'object'>, ScalarReader> = {
  text: readText,
  completion: readText,
  ip: readText,
  boolean: readBoolean,
  date: readDate,
  bytes: readBytes,
  json: (value, field) => codecOf(field).decode(value as Stored),
  query: (value) => untagValues(fromJsonText(value)),
  geoPoint: (value, field, conventions) => readPoint(fromJsonText(value), field, conventions),
  geoShape: readShape,
  vector: readVector,
}

/** Whether any text at all is a value of the field. */
export function holdsText({ traits }: ResolvedField): boolean {
  return traits.kind === 'text' || traits.kind === 'completion'
}

/** One value of a scalar or enum field, from text or from JSON, as the client takes it. */
export function readScalar(
  input: unknown,
  field: ResolvedField,
  conventions: Conventions,
): unknown {
  const { traits } = field
  const mayBeWrapped =
    typeof input === 'object' && traits.kind !== 'json' && traits.kind !== 'query'
  const value = mayBeWrapped ? unwrapped(input, field) : input
  if (field.enum) return enumValue(field.enum, readText(value)) ?? value
  if (traits.kind === 'object' || traits.kind === 'enum')
    throw new TypeError(`${field.path} is not a scalar.`)
  const isLiteral = typeof value !== 'string' || holdsText(field) || field.traits.kind === 'json'
  const read = traits.kind === 'number' ? NUMBER_READERS[traits.number] : READERS[traits.kind]
  return read(isLiteral ? value : value.trim(), field, conventions)
}

/** Takes off MongoDB's wrappers. A UUID becomes text there, which a `Bytes` field does not want. */
function unwrapped(value: unknown, { traits }: ResolvedField): unknown {
  const binary = traits.kind === 'bytes' && isRecord(value) ? value.$binary : undefined
  return isRecord(binary) ? binary.base64 : fromExtendedJson(value)
}

function readText(value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value === 'bigint' || typeof value === 'boolean' || Number.isSafeInteger(value))
    return String(value)
  // A JSON fraction is refused as text: parsing has already turned 1.10 into 1.1, which is
  // different text.
  throw unexpectedValue('text', value, typeof value === 'number' ? 'Put it in quotes.' : undefined)
}

function readBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : ''
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text)
  throw unexpectedValue('true or false (or yes, no, 1, 0)', value)
}

function readBytes(value: unknown, field: ResolvedField): unknown {
  // Postgres writes a bytea in hex.
  if (typeof value === 'string' && /^\\x[\da-f]*$/i.test(value) && value.length % 2 === 0)
    return new Uint8Array(Buffer.from(value.slice(2), 'hex'))
  const isWhole = typeof value === 'string' && value.replace(/[\s=]/g, '').length % 4 !== 1
  const bytes = isWhole ? codecOf(field).decode(value) : undefined
  if (bytes === undefined) throw unexpectedValue('base64', value)
  return bytes
}

function readShape(value: unknown, field: ResolvedField): unknown {
  const shape = codecOf(field).decode(fromJsonText(value) as Stored)
  if (shape === undefined) throw unexpectedValue('a GeoJSON geometry or well-known text', value)
  return shape
}

function readVector(value: unknown, field: ResolvedField): unknown {
  const items =
    typeof value === 'string'
      ? value.replace(/^[[{]\s*|\s*[\]}]$/g, '').split(/\s*[,;|]\s*|\s+/)
      : value
  const vector = codecOf(field).decode(items as Stored)
  if (vector === undefined) throw unexpectedValue('a list of numbers', value)
  return vector
}

/** An object or a list that is written as JSON inside text. Anything else stays as it is. */
export function fromJsonText(value: unknown): unknown {
  return typeof value === 'string' && /^\s*[[{]/.test(value) ? parseJson(value) : value
}
