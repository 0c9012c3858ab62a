import { isRecord, tagValues, untagValues, type ResolvedField } from '@es-schema/schema'
import { fromBase64, toBase64 } from '../../wire.js'
import { ApiError } from './call-api.js'
import { printJson } from './print-value.js'

export function isWrittenAsJson({ traits }: ResolvedField): boolean {
  return traits.jsType === 'object' && traits.kind !== 'geoPoint' && traits.kind !== 'object'
}

/** The values to choose among, for a field that has only a few. */
export function choicesOf(field: ResolvedField): string[] | undefined {
  return field.traits.kind === 'boolean'
    ? ['true', 'false']
    : field.enum?.values.map(({ name }) => name)
}

/** One value as the user types it. `fromText` reads it back unchanged. */
export function toText(field: ResolvedField, value: unknown): string {
  if (field.target) return printJson(tagValues(value), 60)
  if (isWrittenAsJson(field))
    return printJson(value, field.traits.kind === 'vector' ? Infinity : 60)
  if (value instanceof Date) return value.toISOString().replace('T00:00:00.000Z', '')
  if (value instanceof Uint8Array) return toBase64(value)
  return isRecord(value) ? `${String(value.lat)}, ${String(value.lon)}` : String(value)
}

/** Parses what the user typed. The client checks later that the value fits its field. */
export function fromText(field: ResolvedField, text: string, path: string): unknown {
  switch (field.traits.jsType) {
    case 'number':
      return parseNumber(text, path)
    case 'bigint':
      if (!/^\s*-?\d+\s*$/.test(text)) throw validationError(path, 'Enter a whole number.')
      return BigInt(text)
    case 'boolean':
      if (text !== 'true' && text !== 'false') throw validationError(path, 'Choose true or false.')
      return text === 'true'
    case 'Uint8Array':
      return attempt(() => fromBase64(text), path, 'Enter base64.')
    case 'object':
      if (field.target) return untagValues(parseJson(text, path))
      return isWrittenAsJson(field) ? parseJson(text, path) : parsePoint(text.split(','), path)
    case 'decimalString':
      return text.trim()
    case 'string':
    case 'Date':
      return text
  }
}

export function parsePoint(parts: readonly string[], path: string): { lat: number; lon: number } {
  const [lat, lon] = parts
  if (lat === undefined || lon === undefined || parts.length > 2)
    throw validationError(path, 'Enter "latitude, longitude".')
  return { lat: parseNumber(lat, path), lon: parseNumber(lon, path) }
}

export function parseJson(text: string, path: string): unknown {
  const keepDigits = (_key: string, value: unknown, context?: { source?: string }) => {
    if (!Number.isInteger(value) || Number.isSafeInteger(value)) return value
    if (context?.source === undefined)
      throw validationError(path, 'This browser would round a large integer here.')
    return /^-?\d+$/.test(context.source) && context.source !== String(value)
      ? BigInt(context.source)
      : value
  }
  return attempt(() => JSON.parse(text, keepDigits) as unknown, path, 'Enter valid JSON.')
}

export function validationError(path: string, message: string): ApiError {
  return new ApiError({ code: 'VALIDATION', message, path })
}

function parseNumber(text: string, path: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw validationError(path, 'Enter a number.')
  return Number(text)
}

function attempt<T>(read: () => T, path: string, message: string): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof ApiError ? error : validationError(path, message)
  }
}
