import { isRecord } from '@es-schema/schema'

/** The value that each wrapper of MongoDB's Extended JSON stands for. Undefined if it is not valid. */
const READERS = new Map<string, (inner: unknown) => unknown>([
  ['$oid', asString],
  ['$uuid', asString],
  ['$symbol', asString],
  ['$numberDecimal', asString],
  ['$numberInt', asInteger],
  ['$numberLong', asInteger],
  ['$numberDouble', (inner) => (Number.isFinite(Number(asString(inner))) ? Number(inner) : inner)],
  ['$date', asIsoDate],
  ['$binary', asBinary],
])

export function isExtendedJson(value: Record<string, unknown>): boolean {
  return READERS.has(Object.keys(value)[0] ?? '')
}

/** The value without the wrappers that mongoexport writes, such as `{"$oid":"…"}`, at any depth. */
export function fromExtendedJson(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(fromExtendedJson)
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value
  const entries = Object.entries(value)
  // Version 1 has the subtype of a binary value beside it, as `$type`.
  const [only, second] = entries.filter(([key]) => key !== '$type')
  const plain = only && !second ? READERS.get(only[0])?.(only[1]) : undefined
  return plain ?? Object.fromEntries(entries.map(([key, inner]) => [key, fromExtendedJson(inner)]))
}

function asString(inner: unknown): string | undefined {
  return typeof inner === 'string' ? inner : undefined
}

function asInteger(inner: unknown): number | bigint | undefined {
  if (typeof inner !== 'string' || !/^-?\d{1,19}$/.test(inner)) return undefined
  return Number.isSafeInteger(Number(inner)) ? Number(inner) : BigInt(inner)
}

function asIsoDate(inner: unknown): string | undefined {
  const time = fromExtendedJson(inner)
  if (typeof time !== 'number') return asString(time)
  return Number.isNaN(new Date(time).getTime()) ? undefined : new Date(time).toISOString()
}

/** Base64, or for the subtype of UUIDs their usual text. */
function asBinary(inner: unknown): string | undefined {
  const base64 = asString(isRecord(inner) ? inner.base64 : inner)
  if (base64 === undefined || !isRecord(inner) || Number(inner.subType) !== 4) return base64
  const hex = Buffer.from(base64, 'base64').toString('hex')
  return hex.length === 32 ? hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-') : base64
}
