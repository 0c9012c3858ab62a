import {
  completionProblem,
  formatCount,
  formatDecimal,
  GEOMETRY_TYPES,
  geometryKeys,
  hasKeywordLimit,
  instantProblem,
  integerRange,
  isIpAddress,
  isJsonObject,
  isValidGeometry,
  isValidPosition,
  keywordProblem,
  largestFloat,
  MAX_DEGREES,
  MAX_KEYWORD_BYTES,
  parseIso,
  parseMinorUnits,
  resolveScalar,
  unicodeProblem,
  vectorProblem,
  vectorRules,
  type Field,
  type JsonValue,
  type NumberKind,
  type ResolvedField,
} from '@es-schema/schema'
import type { Value } from '../syntax/syntax-tree.js'
import { JSON_WORDS, readJson } from './read-json.js'
import type { SymbolTable } from './symbol-table.js'

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/

/** Midnight as 24:00, or an offset over 18 hours. A write takes neither, but schemas may use them. */
const UNUSUAL_TIME = /^\d{4}-\d\d-\d\dT(24:00[:.0]*(Z|[+-]\d\d:\d\d)?|[\d:.]+[+-](19|2\d):\d\d)$/

interface ConstantResult {
  /** What the type takes. It completes "Give …". */
  readonly expected: string
  /** Undefined if the value does not fit the type. */
  readonly constant: JsonValue | undefined
  /** Why a write would refuse the constant. That is only a warning, since reads can still use it. */
  readonly writeProblem?: string | undefined
}

/** One constant of a scalar field, in the form that `FieldDefault` describes. */
export function readConstant(
  value: Value,
  field: Field,
  symbols: SymbolTable,
): JsonValue | undefined {
  const { reporter } = symbols
  const { expected, constant, writeProblem } = read(value, resolveScalar(field), symbols)
  if (constant === undefined && !reporter.hasErrorAt(value)) {
    const message = `This default does not fit the type ${field.type.name}.`
    reporter.error('invalid-default', value, message, { help: `Give ${expected}.` })
  } else if (constant !== undefined && writeProblem !== undefined) {
    const message = 'A write that uses this default will be refused.'
    reporter.warn('invalid-default', value, message, { help: writeProblem })
  }
  return constant
}

function read(value: Value, field: ResolvedField, symbols: SymbolTable): ConstantResult {
  const { traits } = field
  if (traits.kind === 'number') return NUMBER_READERS[traits.number](value, field, symbols)
  const json = readData(value, symbols)
  const text = typeof json === 'string' ? json : undefined
  const accept = (expected: string, fits: boolean) => ({
    expected,
    constant: fits ? json : undefined,
  })
  switch (traits.kind) {
    case 'text':
      return readString(text, field)
    case 'completion':
      return {
        ...accept('a string in double quotes', text !== undefined),
        writeProblem: unicodeProblem(text ?? '') ?? completionProblem(text ?? ''),
      }
    case 'boolean':
      return accept('true or false', typeof json === 'boolean')
    case 'date':
      return {
        expected: 'now(), or an ISO date such as "2026-01-31T12:00:00Z"',
        constant: readInstant(text ?? ''),
      }
    // A rule refuses every default of a Query.
    case 'query':
    case 'json':
      return accept('a JSON value', true)
    case 'bytes':
      return accept('base64 text', text !== undefined && text.length % 4 === 0 && BASE64.test(text))
    case 'ip':
      return accept('an IPv4 or IPv6 address in quotes', isIpAddress(text ?? ''))
    case 'geoPoint': {
      const { lat, lon } = MAX_DEGREES
      return accept(`{ lat: -${lat} to ${lat}, lon: -${lon} to ${lon} }`, isPoint(json))
    }
    case 'geoShape':
      return {
        ...accept('a GeoJSON geometry', isValidGeometry(json)),
        writeProblem: extraKeyProblem(json),
      }
    case 'vector':
      return readVector(json, field)
    case 'enum':
    case 'object':
      throw new TypeError(`${field.name} is not a scalar field.`)
  }
}

/** A bare word other than `true`, `false` and `null` is no value: a string needs its quotes. */
function readData(value: Value, symbols: SymbolTable): JsonValue | undefined {
  const isBareWord = value.kind === 'name' && !JSON_WORDS.has(value.text)
  return isBareWord ? undefined : readJson(value, symbols, 'data')
}

const NUMBER_READERS: Record<NumberKind, typeof read> = {
  whole(value, field) {
    const { min, max } = integerRange(field)
    const expected = `a whole number from ${min} to ${max}`
    const isBig = field.traits.jsType === 'bigint'
    const isLiteral = value.kind === 'number' || (value.kind === 'string' && isBig)
    const number = isLiteral && /^-?\d{1,40}$/.test(value.text) ? BigInt(value.text) : undefined
    if (number === undefined || number < min || number > max)
      return { expected, constant: undefined }
    return { expected, constant: isBig ? String(number) : Number(number) }
  },
  floating(value, field, symbols) {
    const [json, largest] = [readData(value, symbols), largestFloat(field)]
    return {
      expected: largest === Number.MAX_VALUE ? 'a number' : `a number within ±${largest}`,
      constant: typeof json === 'number' && Math.abs(json) <= largest ? json : undefined,
    }
  },
  decimal(value, field) {
    const { scale } = field.declared
    // The missing scale is reported by itself, and without it no default can be judged.
    if (scale === undefined) return { expected: 'a number', constant: '0' }
    const { min, max } = integerRange(field)
    const isLiteral = value.kind === 'number' || value.kind === 'string'
    const units = isLiteral ? parseMinorUnits(value.text, scale) : undefined
    const fits = units !== undefined && units >= min && units <= max
    return {
      expected: `a number with at most ${formatCount(scale, 'decimal place')}, from ${formatDecimal(min, scale)} to ${formatDecimal(max, scale)}`,
      constant: fits ? formatDecimal(units, scale) : undefined,
    }
  },
}

function readString(text: string | undefined, field: ResolvedField): ConstantResult {
  const tooLong = hasKeywordLimit(field)
    ? keywordProblem(text ?? '', (each) => Buffer.byteLength(each))
    : undefined
  const writeProblem = tooLong ?? unicodeProblem(text ?? '')
  if (field.traits.text === 'fullText')
    return { expected: 'a string in double quotes', constant: text, writeProblem }
  return {
    expected: `a string in double quotes, of at most ${MAX_KEYWORD_BYTES} bytes`,
    constant: tooLong ? undefined : text,
    writeProblem,
  }
}

/** The instant in the form of `toISOString`. */
function readInstant(text: string): string | undefined {
  const isUnusual = UNUSUAL_TIME.test(text) && parseIso(text.slice(0, 10)) !== undefined
  const time = isUnusual ? Date.parse(text.replace(/T[\d:.]+$/, '$&Z')) : (parseIso(text) ?? NaN)
  return Number.isNaN(time) || instantProblem(time, text) ? undefined : new Date(time).toISOString()
}

function readVector(json: JsonValue | undefined, field: ResolvedField): ConstantResult {
  const { dims, similarity = 'cosine' } = field.declared
  const rules = vectorRules(field.mapping)
  const expected = `a list of ${rules.length || 'some'} numbers${rules.refusesZeros ? ', not all zero' : ''}`
  if (!Array.isArray(json) || !json.every((item) => typeof item === 'number'))
    return { expected, constant: undefined }
  const writeProblem = vectorProblem(json, rules)
  // A default that fits `@dims`, and is at odds only with `@mapping`, leaves the schema valid.
  const fits = !writeProblem || !vectorProblem(json, vectorRules({ dims: dims ?? 0, similarity }))
  return { expected, constant: fits ? json : undefined, writeProblem }
}

function isPoint(json: JsonValue | undefined): boolean {
  if (!isJsonObject(json) || Object.keys(json).length !== 2) return false
  return isValidPosition([json.lon ?? null, json.lat ?? null])
}

function extraKeyProblem(json: JsonValue | undefined): string | undefined {
  if (!isJsonObject(json)) return undefined
  const type = GEOMETRY_TYPES.find((known) => known === json.type)
  const extra =
    type && Object.keys(json).find((key) => !geometryKeys(type).some((known) => known === key))
  if (extra !== undefined) return `Remove "${extra}" from the geometry.`
  return Array.isArray(json.geometries)
    ? json.geometries.map(extraKeyProblem).find(Boolean)
    : undefined
}
