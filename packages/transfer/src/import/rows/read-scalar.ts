import { codecOf, memoize, type Stored } from '@es-schema/core'
import {
  isRecord,
  untagValues,
  type EnumType,
  type NumberKind,
  type ResolvedField,
  type ValueKind,
} from '@es-schema/schema'
import { parseJson } from '../input/json-record.js'
import { unexpectedValue } from './bad-value.js'
import type { Conventions } from './conventions.js'
import { readDate } from './read-date.js'
import { readDecimal, readFloat, readInteger } from './read-number.js'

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
  geoPoint: readPoint,
  geoShape: readShape,
  vector: readVector,
}

/** Whether any text at all is a value of the field. */
export function holdsText({ traits }: ResolvedField): boolean {
  return traits.kind === 'text' || traits.kind === 'completion'
}

/** One value of a scalar or enum field, from text or from JSON, as the client takes it. */
export function readScalar(
  value: unknown,
  field: ResolvedField,
  conventions: Conventions,
): unknown {
  if (field.enum) return enumValue(field.enum, readText(value)) ?? value
  const { traits } = field
  if (traits.kind === 'object' || traits.kind === 'enum')
    throw new TypeError(`${field.path} is not a scalar.`)
  const isLiteral = typeof value !== 'string' || holdsText(field) || field.traits.kind === 'json'
  const read = traits.kind === 'number' ? NUMBER_READERS[traits.number] : READERS[traits.kind]
  return read(isLiteral ? value : value.trim(), field, conventions)
}

/**
 * Matches an enum value by its name, else by its stored name, else by either with case ignored, and
 * spaces and hyphens taken as underscores.
 */
export function enumValue(type: EnumType, text: string): string | undefined {
  const { exact, loose } = enumTables(type)
  return exact.get(text) ?? loose.get(looseValue(text))
}

const enumTables = memoize(({ values }: EnumType) => {
  const exact = new Map([
    ...values.map(({ name, storedName }) => [storedName, name] as const),
    ...values.map(({ name }) => [name, name] as const),
  ])
  const loose = new Map<string, string | undefined>()
  for (const [spelling, name] of exact) {
    const key = looseValue(spelling)
    loose.set(key, loose.has(key) && loose.get(key) !== name ? undefined : name)
  }
  return { exact, loose }
})

function looseValue(text: string): string {
  return text
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/(?<=.)[\s_-](?=.)/g, '_')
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
  const isWhole = typeof value === 'string' && value.replace(/[\s=]/g, '').length % 4 !== 1
  const bytes = isWhole ? codecOf(field).decode(value) : undefined
  if (bytes === undefined) throw unexpectedValue('base64', value)
  return bytes
}

function readPoint(value: unknown, field: ResolvedField, conventions: Conventions): unknown {
  const input = fromJsonText(value)
  if (isRecord(input) && 'lat' in input && 'lon' in input) {
    const degrees = (part: unknown) =>
      readFloat(
        typeof part === 'string' ? part.replace(',', '.').replace(/\.\d{3}$/, '$&0') : part,
        field,
        conventions,
      )
    return { ...input, lat: degrees(input.lat), lon: degrees(input.lon) }
  }
  // The server would also take a word as a geohash, and pass over a third number.
  const isPoint =
    typeof input === 'string'
      ? /^(?:point\s*\(\s*\S+\s+[^\s)]+\s*\)|[^,]+,[^,]+)$/i.test(input)
      : [isRecord(input) ? input.coordinates : input].flat().length === 2
  const point = isPoint ? codecOf(field).decode(input as Stored) : undefined
  if (point === undefined)
    throw unexpectedValue('a point, such as "48.86,2.35" (latitude first)', value)
  return point
}

function readShape(value: unknown, field: ResolvedField): unknown {
  const shape = codecOf(field).decode(fromJsonText(value) as Stored)
  if (shape === undefined) throw unexpectedValue('a GeoJSON geometry or well-known text', value)
  return shape
}

function readVector(value: unknown, field: ResolvedField): unknown {
  const items =
    typeof value === 'string' ? value.replace(/^\[\s*|\s*\]$/g, '').split(/\s*[,;|]\s*|\s+/) : value
  const vector = codecOf(field).decode(items as Stored)
  if (vector === undefined) throw unexpectedValue('a list of numbers', value)
  return vector
}

/** An object or a list that is written as JSON inside text. Anything else stays as it is. */
export function fromJsonText(value: unknown): unknown {
  return typeof value === 'string' && /^\s*[[{]/.test(value) ? parseJson(value) : value
}
