import { isDate, isUint8Array } from 'node:util/types'
import { childPath, expected, isPlainObject } from '@es-schema/core'
import type { JsonValue } from '@es-schema/schema'

/** A value as `toJson` gives it. */
export type Jsonified<Value> = JsonValue extends Value ? Value : JsonOf<Value>

type JsonOf<Value> = Value extends bigint | Date | Uint8Array
  ? string
  : Value extends { toJSON(): infer Json }
    ? Jsonified<Json>
    : Value extends readonly (infer Item)[]
      ? Jsonified<Item>[]
      : Value extends object
        ? { [Key in keyof Value]: Jsonified<Value[Key]> }
        : Value

/**
 * A copy of a row or of a whole result that `JSON.stringify` writes without loss. A `bigint`
 * becomes a string of its digits, whatever its size, a `Date` ISO 8601, and bytes base64.
 *
 * @example
 * import { toJson } from './generated/es-client/index.js'
 *
 * const response = Response.json(toJson(await es.article.paginate()))
 */
export function toJson<Value>(value: Value): Jsonified<Value> {
  return jsonOf(value, 'value') as Jsonified<Value>
}

function jsonOf(value: unknown, path: string): unknown {
  if (typeof value === 'bigint') return value.toString()
  if (typeof value === 'number' && !Number.isFinite(value))
    throw expected(path, 'a finite number', value)
  if (typeof value !== 'object' || value === null) return value
  if (isUint8Array(value)) return Buffer.from(value).toString('base64')
  if (Array.isArray(value)) return value.map((item, at) => jsonOf(item, `${path}[${at}]`))
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString()
  // `JSON.stringify` would turn a Map or a Promise into `{}`.
  if (!isPlainObject(value)) throw expected(path, 'a value that JSON can hold', value)
  if (typeof value.toJSON === 'function') return jsonOf((value.toJSON as () => unknown)(), path)
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, jsonOf(item, childPath(path, key))]),
  )
}
