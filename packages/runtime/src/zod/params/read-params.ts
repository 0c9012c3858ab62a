import { expected, isPlainObject } from '@es-schema/core'

/** More than any parameter has: a path of embedded objects, an operator and a position. */
const MAX_DEPTH = 32

/** One value of one parameter. `spelling` is the name as it was given. */
export interface GivenParam {
  readonly key: string
  readonly spelling: string
  readonly text: string
}

/** The same for each spelling of a name: `a.b[in]`, `a[b][in]`, `a.b[in][]` and `a.b[in][0]`. */
export function keyOf(name: string): string {
  return name.replace(/\[\d*\]$/, '').replace(/\[([^\]]*)\]/g, '.$1')
}

/** The values in a query string, less the empty ones, which a form sends for a blank control. */
export function readParams(input: unknown, path: string): GivenParam[] {
  return pairsOf(input, path)
    .filter(([, text]) => text !== '')
    .map(([spelling, text]) => ({ key: keyOf(spelling), spelling, text }))
}

function pairsOf(input: unknown, path: string): [string, string][] {
  if (typeof input === 'string') return [...new URLSearchParams(input)]
  // By tag, since a framework or a test runner may bring its own classes.
  const tag = Object.prototype.toString.call(input)
  if (tag === '[object URL]') return [...(input as URL).searchParams]
  if (tag === '[object URLSearchParams]') return [...(input as URLSearchParams)]
  if (input === null || input === undefined) return []
  if (!isPlainObject(input)) throw expected(path, 'a query string or its parameters', input)
  return Object.entries(input).flatMap(([name, value]) =>
    flatten(name, value, `${path}.${name}`, 0),
  )
}

/** Undoes what a framework's parser did: it may have made lists, objects, numbers and booleans. */
function flatten(name: string, value: unknown, path: string, depth: number): [string, string][] {
  if (value === null || value === undefined) return []
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint')
    return [[name, String(value)]]
  // A larger one has lost digits already.
  if (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER)
    return [[name, String(value)]]
  if (depth < MAX_DEPTH && Array.isArray(value))
    return value.flatMap((item) => flatten(name, item, path, depth + 1))
  if (depth < MAX_DEPTH && isPlainObject(value)) {
    return Object.entries(value).flatMap(([key, item]) =>
      flatten(`${name}[${key}]`, item, path, depth + 1),
    )
  }
  throw expected(path, 'text', value)
}
