import type { RowKey, Stored } from '@es-schema/core'
import { collapseOn } from '../order/distinct.js'
import { sortClauses } from '../order/sort-clauses.js'
import type { QueryContext } from '../query-context.js'
import type { ReadCallOptions } from '../read/read-options.js'
import { hitBody, matchingBody, type RowSearch } from '../read/row-search.js'
import { keyQuery } from '../where/key-query.js'
import { batchBody } from './scan-request.js'
import type { SearchBody } from './search-request.js'

/** The name of the filter in `cursorRowBody`, which a hit lists if it matches. */
export const WHERE_NAME = 'es-schema.where'
/** Asks for the sort values of one row, and nothing else. */
export const ONE_POSITION = { size: 1, _source: false, track_total_hits: false }
/** Every write gives its row a higher sequence number, so these change when a matching row does. */
export const FINGERPRINT = { fingerprint: { stats: { field: '_seq_no' } } }

/** A stretch of the rows of a search. */
export interface RowRange {
  /** Sort values; the stretch starts behind them. */
  readonly after?: readonly Stored[] | undefined
  readonly skip: number
  /** Infinity for all. */
  readonly take: number
  /** Also count all matching rows, and ask for the search's `aggs`. */
  readonly withTotal?: boolean
}

/** Rows by position, which can lie beyond the reach of one search. */
export interface CompiledRange {
  readonly kind: 'range'
  readonly search: RowSearch
  readonly range: RowRange
  /** The row at which the range starts. Its sort values must be looked up first. */
  readonly cursor?: RowKey | undefined
  readonly options: ReadCallOptions
}

/** A search in a point in time is shown without it, since it does not exist yet. */
export function firstRangeBody(context: QueryContext, compiled: CompiledRange): SearchBody {
  const { search, range, cursor } = compiled
  if (cursor) return cursorRowBody(context, search, cursor)
  const shallow = shallowSearch(context, compiled)
  if (shallow) return shallow.body
  const sort = sortClauses(context, search.order)
  const size = context.facts.resultWindow
  return batchBody(matchingBody(search), sort, range.after, size, { _source: false })
}

/**
 * The one search for as much of a range as lies within the result window. Undefined if it could
 * not be all of it. Where the range may go on beyond the window, the search also takes a
 * fingerprint of the matching rows, by which its hits can be kept when the rest is read.
 */
export function shallowSearch(
  context: QueryContext,
  { search, range, options }: CompiledRange,
): { body: SearchBody; size: number } | undefined {
  const { after, skip, take, withTotal = false } = range
  const { resultWindow, hasSequenceNumbers } = context.facts
  const collapse = search.distinct?.length ? collapseOn(context, search.distinct) : {}
  if (skip >= resultWindow || !collapse || (after && search.distinct?.length)) return undefined
  // The server takes no `from` beside `search_after`.
  const from = after ? 0 : skip
  const size = Math.min(skip + take, resultWindow) - from
  const mayGoOn = skip + take > resultWindow && hasSequenceNumbers && options.allowPartial !== true
  const ownAggs = withTotal ? search.aggs : undefined
  const aggs = mayGoOn ? { ...ownAggs, ...FINGERPRINT } : ownAggs
  const body = {
    ...matchingBody(search),
    sort: sortClauses(context, search.order),
    ...(after && { search_after: after }),
    ...(from > 0 && { from }),
    size,
    track_total_hits: withTotal,
    ...collapse,
    ...hitBody(search),
    ...(aggs && { aggs }),
  }
  return { body, size }
}

/** The filter is optional here: it gives the row its score, and its name says whether it matched. */
export function cursorRowBody(
  context: QueryContext,
  { query, order }: RowSearch,
  cursor: RowKey,
): SearchBody {
  const where = { bool: { must: query, _name: WHERE_NAME } }
  return {
    query: { bool: { filter: keyQuery(cursor), should: where } },
    sort: sortClauses(context, order),
    ...ONE_POSITION,
  }
}
