import {
  expectBoolean,
  expectKeys,
  expectObject,
  invalid,
  isPlainObject,
  optional,
  withHiddenKeys,
} from '@es-schema/core'

/** A global symbol: JSON cannot hold one, and two installed copies of the package agree on it. */
const BRAND: unique symbol = Symbol.for('es-schema.raw')

/** Far more than the server takes. A query that refers to itself gets here. */
const MAX_DEPTH = 1000

/** Query DSL that stands wherever a filter can. Only `raw` makes one. */
export interface RawFilter {
  readonly [BRAND]: true
  /** Under a string key, so that a copy which lost the brand is refused, not taken for `{}`. */
  readonly $raw: { readonly query: Readonly<Record<string, unknown>>; readonly score: boolean }
}

/**
 * Makes a filter from the server's query DSL, which can stand wherever a filter can. It names
 * fields as they are stored, and affects the ranking only with `{ score: true }`.
 *
 * @example
 * await es.article.findMany({ where: { AND: [{ status: 'DRAFT' }, raw({ term: { tags: 'news' } })] } })
 */
export function raw(
  query: object,
  options: {
    /** `true` lets the query count for the score. By default it only filters. */
    readonly score?: boolean
  } = {},
): RawFilter {
  const clause = plainCopy(expectObject(query, 'raw'), 0) as Record<string, unknown>
  if (Object.keys(clause).length !== 1)
    throw invalid('raw', 'Expected one query, such as `{ term: { … } }` or `{ bool: { … } }`.')
  const { score } = expectKeys(options, 'raw', ['score'], 'option')
  return {
    [BRAND]: true,
    $raw: { query: clause, score: optional(score, 'raw.score', expectBoolean) ?? false },
  }
}

export function isRaw(value: unknown): value is RawFilter {
  return typeof value === 'object' && value !== null && BRAND in value
}

/** `JSON.stringify` would leave out the getters of a class, and `{ bool: {} }` matches every row. */
function plainCopy(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH)
    throw invalid('raw', `The query is more than ${MAX_DEPTH} levels deep, or refers to itself.`)
  if (Array.isArray(value)) return value.map((item) => plainCopy(item, depth + 1))
  if (!isPlainObject(value) || typeof value.toJSON === 'function') return value
  const entries = Object.entries(withHiddenKeys(value))
  return Object.fromEntries(entries.map(([key, item]) => [key, plainCopy(item, depth + 1)]))
}
