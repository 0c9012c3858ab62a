import { isPlainObject } from '../arguments/expect-argument.js'
import { withHiddenKeys } from '../arguments/hidden-keys.js'
import { expected, invalid } from '../arguments/invalid.js'
import { expectText } from './text-codecs.js'
import type { CodecFactory, Stored } from './value-codec.js'

/** The server's parser stops at 1,000 levels; a value that refers to itself gets here first. */
const MAX_DEPTH = 500

export const jsonCodec: CodecFactory = () => ({
  encode: (value, path) => encodeJson(value, path, 0),
  decode: decodeJson,
  isOneValue: () => true,
})

/** Refuses whatever `JSON.stringify` would quietly change: NaN, dates, maps, holes. */
function encodeJson(value: unknown, path: string, depth: number): Stored {
  if (value === null || typeof value === 'boolean') return value
  if (typeof value === 'string') return expectText(value, path)
  if (typeof value === 'number' && Number.isFinite(value)) return value
  if (typeof value === 'bigint' && !fitsNumber(value)) return value
  if (depth > MAX_DEPTH) {
    throw invalid(
      path.slice(0, 80),
      `The value is more than ${MAX_DEPTH} levels deep, or refers to itself.`,
    )
  }
  if (Array.isArray(value))
    return Array.from(value, (item, position) =>
      encodeJson(item, `${path}[${position}]`, depth + 1),
    )
  if (!isPlainObject(value)) throw expected(path, 'a JSON value', value)
  const entries = Object.entries(withHiddenKeys(value)).filter(([, item]) => item !== undefined)
  return Object.fromEntries(
    entries.map(([key, item]) => [
      expectText(key, path),
      encodeJson(item, `${path}.${key}`, depth + 1),
    ]),
  )
}

/** An integer that another writer stored and that no number can hold stays a bigint, never rounded. */
function decodeJson(stored: Stored): Stored {
  if (typeof stored === 'bigint') return fitsNumber(stored) ? Number(stored) : stored
  if (typeof stored !== 'object' || stored === null) return stored
  if (Array.isArray(stored)) return stored.map(decodeJson)
  return Object.fromEntries(Object.entries(stored).map(([key, item]) => [key, decodeJson(item)]))
}

function fitsNumber(value: bigint): boolean {
  return String(Number(value)) === String(value)
}
