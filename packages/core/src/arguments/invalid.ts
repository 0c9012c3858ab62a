import { closestName } from '@es-schema/schema'
import { EsError } from '../errors/es-error.js'

/** A bad argument. `problem` is a whole sentence; `path` reads like `where.OR[0].title`. */
export function invalid(path: string, problem: string, suggestion?: string): EsError<'VALIDATION'> {
  const place = path === '' ? 'Invalid arguments' : `Invalid \`${path}\``
  if (suggestion === undefined) return new EsError('VALIDATION', `${place}: ${problem}`, { path })
  const message = `${place}: ${problem} Did you mean \`${suggestion}\`?`
  return new EsError('VALIDATION', message, { path, suggestion })
}

/** `wanted` completes "Expected …". */
export function expected(path: string, wanted: string, value: unknown): EsError<'VALIDATION'> {
  return invalid(path, `Expected ${wanted}, but got ${describeValue(value)}.`)
}

/** A name that is not among `known`. `what` is "field of Article", "operator" or the like. */
export function unknownName(
  path: string,
  name: string,
  what: string,
  known: Iterable<string>,
): EsError<'VALIDATION'> {
  const names = [...known]
  const suggestion = closestName(name, names)
  const shown = names.length > 20 ? [...names.slice(0, 20), '…'] : names
  const choices =
    suggestion === undefined && names.length > 0 ? ` Use one of: ${shown.join(', ')}.` : ''
  return invalid(path, `${describeValue(name)} is not a known ${what}.${choices}`, suggestion)
}

export function childPath(path: string, key: string): string {
  return path === '' ? key : `${path}.${key}`
}

/** A value as a message shows it: short, and never the inside of an object. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    return value.length > 60 ? `${JSON.stringify(value.slice(0, 60))}…` : JSON.stringify(value)
  }
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date'
  if (value instanceof Promise) return 'a Promise (is an `await` missing?)'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
