import { isRaw } from '../query/where/raw.js'

/**
 * A deep copy of arguments that have passed the checks. A call may have to parse them again later,
 * and its caller is free to reuse its objects as soon as the call has returned its promise.
 * Instances of classes, such as a signal, are kept as they are.
 */
export function copyArguments(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyArguments)
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype) return value instanceof Date ? new Date(value) : value
  if (isRaw(value)) return value
  const copy: Record<string, unknown> = { ...value }
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyArguments(copy[key])
  return copy
}
