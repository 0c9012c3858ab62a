import { expectBoolean, expectKeys, expectObject, invalid, optional } from '@es-schema/core'

/** A global symbol: JSON cannot hold one, and two installed copies of the package agree on it. */
const BRAND: unique symbol = Symbol.for('es-schema.raw')

/** Query DSL that stands wherever a filter can. Only `raw` makes one. */
export interface RawFilter {
  readonly [BRAND]: true
  /** Under a string key, so that a copy which lost the brand is refused, not taken for `{}`. */
  readonly $raw: { readonly query: Readonly<Record<string, unknown>>; readonly score: boolean }
}

/**
 * Query DSL as a filter. It names fields as they are stored, and scores only if asked to.
 *
 * @example
 * await es.article.findMany({ where: { AND: [{ status: 'DRAFT' }, raw({ term: { tags: 'news' } })] } })
 */
export function raw(query: object, options: { readonly score?: boolean } = {}): RawFilter {
  const clause = expectObject(query, 'raw')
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
