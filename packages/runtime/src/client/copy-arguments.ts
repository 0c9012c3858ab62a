import { hiddenKeys, isPlainObject } from '@es-schema/core'
import { isRaw } from '../query/where/raw.js'

/**
 * A deep copy of arguments, since their caller is free to reuse its objects while a call, a hook or
 * a scope still needs them. What a copy could not stand for is kept as it is: a signal, a stream, or
 * an object with getters, which the parser then reads or refuses.
 */
export function copyArguments(value: unknown, copies = new Map<object, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => copyArguments(item, copies))
  if (!isData(value)) return value instanceof Date ? new Date(value) : value
  // An object that refers to itself must reach the parser, which says what is wrong with it.
  if (copies.has(value)) return copies.get(value)
  const copy = { ...value }
  copies.set(value, copy)
  for (const key in copy)
    if (typeof copy[key] === 'object') copy[key] = copyArguments(copy[key], copies)
  const prototype = Object.getPrototypeOf(value) as object | null
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)
}

/** All that the object holds is in its own keys. */
function isData(value: object): value is Record<string, unknown> {
  const hasBehaviour =
    Symbol.iterator in value || Symbol.asyncIterator in value || 'toJSON' in value
  return !hasBehaviour && isPlainObject(value) && !isRaw(value) && hiddenKeys(value).length === 0
}
