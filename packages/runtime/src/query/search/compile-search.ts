import { knnBody, limitsNeighbours, type ServerInfo } from '@es-schema/core'
import { byMatchingElements } from '../order/matching-elements.js'
import { parseOrder } from '../order/order.js'
import { sortClauses } from '../order/sort-clauses.js'
import type { QueryContext } from '../query-context.js'
import { compilePage } from '../read/paginate.js'
import type { RowSearch } from '../read/row-search.js'
import type { CompiledFusion } from '../request/compiled-query.js'
import type { CompiledRange } from '../request/range-request.js'
import type { CompiledSearch, SearchBody } from '../request/search-request.js'
import type { Query } from '../where/condition.js'
import { compileWhere, matchesAll, ranksRows, type Filter } from '../where/parse-where.js'
import { boosted } from './boosts.js'
import { compileFacets, selectedFilter } from './compile-facets.js'
import { compileText } from './compile-text.js'
import { ticksOf } from './facets.js'
import { compileHitDetails } from './hit-details.js'
import { idsQuery, scoredIds, type ScoredId } from './scored-ids.js'
import type { SearchOperation } from './search.js'

const MATCH_ALL = { match_all: {} }

/** What execution can learn that changes the request. */
export interface SearchVariant {
  readonly server?: ServerInfo | undefined
}

/**
 * One request, unless a vector comes with text or boosts. The server's own fusion needs a paid
 * licence and cannot boost `knn`, so then the candidates are found first, and fused by the client.
 * They are also found first where the server would give `k` rows for each shard.
 */
export function compileSearch(
  context: QueryContext,
  operation: SearchOperation,
  variant: SearchVariant = {},
): CompiledRange | CompiledFusion {
  const { knn, text, boosts, rows, options } = operation
  if (!knn || (!(text ?? boosts) && limitsNeighbours(variant.server)))
    return compileHits(context, operation, variant)
  const where = compileWhere(context, rows.where)
  const candidatesOf = (matching: SearchBody): CompiledSearch => {
    const body = {
      ...matching,
      size: knn.k,
      sort: sortClauses(context, parseOrder(context, undefined, true)),
      track_total_hits: false,
      _source: false,
      ...(options.explain && { explain: true }),
    }
    return { kind: 'search', body, options }
  }
  const byVector = candidatesOf(
    knnBody(variant.server, knn, matchesAll(rows.where) ? undefined : where),
  )
  if (!text) return { kind: 'fusion', searches: [byVector] }
  const { query } = compileText(text)
  const byText = candidatesOf({ query: filtered(query, rows.where, where) })
  return { kind: 'fusion', searches: [byVector, byText] }
}

/**
 * The search that pages, counts and highlights. `candidates` finds and scores the rows that a
 * fusion chose, and then stands for the text, the vector and `where`.
 */
export function compileHits(
  context: QueryContext,
  operation: SearchOperation,
  { server }: SearchVariant,
  candidates?: Query,
): CompiledRange {
  const { rows, boosts, knn, isRanked, minScore, facets, options } = operation
  const where = compileWhere(context, rows.where)
  const text = operation.text && compileText(operation.text)
  // Filters score 0, which no boost could raise.
  const base = text?.query ?? (boosts && !ranksRows(rows.where) ? MATCH_ALL : undefined)
  const query = candidates ?? (knn ? undefined : filtered(base, rows.where, where))
  const marks = [...(text ? [text.marks] : []), ...(ranksRows(rows.where) ? [where] : [])]
  const selected = selectedFilter(context, facets, rows.where.condition)
  const search: RowSearch = {
    order: byMatchingElements(rows.order, rows.where.condition, ticksOf(facets)),
    selection: rows.selection,
    distinct: rows.distinct,
    query: boosts && query ? boosted(query, boosts) : query,
    matching: {
      ...(knn && !candidates && knnBody(server, knn, matchesAll(rows.where) ? undefined : where)),
      ...(selected && { post_filter: selected }),
      ...(isRanked && minScore !== undefined && { min_score: Math.max(0, minScore) }),
    },
    perHit: {
      ...(isRanked && !startsWithBest(operation) && { track_scores: true }),
      ...(options.explain && { explain: true }),
      ...compileHitDetails(context, operation, { text: text?.marks, marks, selected }, server),
    },
    aggs: compileFacets(context, facets, rows.where.condition),
  }
  return compilePage(search, operation.paging, options)
}

/**
 * Finds and scores the rows that the first searches chose. Rows chosen by a vector alone are scored
 * by the server again, since `scoredIds` rounds a score that is far below the best. `where` applies
 * again, since a row under another routing value or in another index of an alias may have the same id.
 */
export function compileCandidates(
  context: QueryContext,
  { knn, text, boosts, rows: { where } }: SearchOperation,
  { server }: SearchVariant,
  rows: readonly ScoredId[],
): Query {
  const narrowed = (query: Query): Query =>
    matchesAll(where) ? query : { bool: { must: query, filter: compileWhere(context, where) } }
  const body = knn && !(text ?? boosts) ? knnBody(server, knn, narrowed(idsQuery(rows))) : undefined
  return body && 'query' in body ? body.query : narrowed(scoredIds(rows))
}

/** If so, the first hit has the highest score, and the server need not keep track of it. */
export function startsWithBest({ rows: { order }, paging }: SearchOperation): boolean {
  return paging.page === 1 && order[0]?.kind === '_score' && order[0].sort === 'desc'
}

/** `where` is the compiled `filter`. */
function filtered(query: Query | undefined, filter: Filter, where: Query): Query {
  if (!query) return where
  if (matchesAll(filter)) return query
  return { bool: ranksRows(filter) ? { must: [query, where] } : { must: query, filter: where } }
}
