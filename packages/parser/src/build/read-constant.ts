import { isIP } from 'node:net'
import { isJsonObject, type Field, type JsonValue, type ScalarName } from '@es-schema/schema'
import type { Value } from '../syntax/syntax-tree.js'
import { isGeometry, isPosition } from './is-geometry.js'
import { parseInstant } from './parse-instant.js'
import { JSON_WORDS, readJson } from './read-json.js'
import type { Scope } from './scope.js'

const KEYWORD_BYTES = 32_766
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/
const INTEGER_BITS = new Map(Object.entries({ byte: 8n, short: 16n, integer: 32n, long: 64n }))
const LARGEST_FLOATS = new Map(Object.entries({ half_float: 65_504, float: 3.4028234e38 }))

/** What a type expects, in words, and the constant if the value is such. */
type Reading = readonly [expected: string, constant: JsonValue | undefined]

/** One constant of a scalar type, in the form that `FieldDefault` describes. */
export function readConstant(value: Value, type: ScalarName, field: Field, scope: Scope) {
  const [expected, constant] = read(value, type, field, scope)
  if (constant === undefined && !scope.reporter.hasErrorAt(value)) {
    const message = `This default does not fit the type ${type}.`
    scope.reporter.error('invalid-default', value, message, { help: `Give ${expected}.` })
  }
  return constant
}

function read(value: Value, type: ScalarName, field: Field, scope: Scope): Reading {
  if (type === 'Int' || type === 'BigInt') return readInteger(value, type, field)
  const isStrayWord = value.kind === 'name' && !JSON_WORDS.has(value.text)
  const json = isStrayWord ? undefined : readJson(value, scope, 'data')
  const text = typeof json === 'string' ? json : undefined
  const input = (fits: boolean) => (fits ? json : undefined)
  switch (type) {
    case 'String':
    case 'Keyword':
      return [
        `a string in double quotes, of at most ${KEYWORD_BYTES} bytes`,
        input(text !== undefined && Buffer.byteLength(text) <= KEYWORD_BYTES),
      ]
    case 'Text':
    case 'Completion':
      return ['a string in double quotes', text]
    case 'Float': {
      const largest = LARGEST_FLOATS.get(storedType(field)) ?? Infinity
      const fits = typeof json === 'number' && Math.abs(json) <= largest
      return [largest === Infinity ? 'a number' : `a number within ±${largest}`, input(fits)]
    }
    case 'Boolean':
      return ['true or false', input(typeof json === 'boolean')]
    case 'DateTime':
      return ['now(), or an ISO date such as "2026-01-31T12:00:00Z"', parseInstant(text ?? '')]
    case 'Json':
      return ['a JSON value', json]
    case 'Bytes':
      return [
        'base64 text',
        input(text !== undefined && text.length % 4 === 0 && BASE64.test(text)),
      ]
    case 'Ip':
      return ['an IPv4 or IPv6 address in quotes', input(isIP(text?.replace('%', '!') ?? '') > 0)]
    case 'GeoPoint':
      return ['{ lat: -90 to 90, lon: -180 to 180 }', input(isPoint(json))]
    case 'GeoShape':
      return ['a GeoJSON geometry', input(isGeometry(json))]
    case 'Vector':
      return readVector(json, field)
  }
}

function readInteger(value: Value, type: 'Int' | 'BigInt', field: Field): Reading {
  const [least, most] = integerRange(type, storedType(field))
  const expected = `a whole number from ${least} to ${most}`
  const isLiteral = value.kind === 'number' || (value.kind === 'string' && type === 'BigInt')
  if (!isLiteral || !/^-?\d{1,40}$/.test(value.text)) return [expected, undefined]
  const number = BigInt(value.text)
  if (number < least || number > most) return [expected, undefined]
  return [expected, type === 'Int' ? Number(number) : String(number)]
}

function integerRange(type: 'Int' | 'BigInt', stored: string): [bigint, bigint] {
  const half = 2n ** ((INTEGER_BITS.get(stored) ?? (type === 'Int' ? 32n : 64n)) - 1n)
  const [least, most] = stored === 'unsigned_long' ? [0n, 2n ** 64n - 1n] : [-half, half - 1n]
  const safe = BigInt(Number.MAX_SAFE_INTEGER)
  return type === 'Int' && most > safe ? [least < 0n ? -safe : least, safe] : [least, most]
}

function readVector(json: JsonValue | undefined, { dims, similarity }: Field): Reading {
  const isNumbers = Array.isArray(json) && json.every((item) => typeof item === 'number')
  // The cosine of a vector of zeros is undefined, and the server refuses the row.
  const needsLength = (similarity ?? 'cosine') === 'cosine'
  const fits =
    isNumbers && json.length === (dims ?? json.length) && (!needsLength || json.some(Boolean))
  return [
    `a list of ${dims ?? 'some'} numbers${needsLength ? ', not all zero' : ''}`,
    fits ? json : undefined,
  ]
}

function isPoint(json: JsonValue | undefined): boolean {
  if (!isJsonObject(json) || Object.keys(json).length !== 2) return false
  return isPosition([json.lon ?? null, json.lat ?? null])
}

function storedType({ mapping }: Field): string {
  return typeof mapping?.type === 'string' ? mapping.type : ''
}
