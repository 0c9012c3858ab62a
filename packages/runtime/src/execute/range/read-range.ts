import type { Stored } from '@es-schema/core'
import { collapseOn } from '../../query/order/distinct.js'
import { sortClauses } from '../../query/order/sort-clauses.js'
import type { ReadOptions } from '../../query/read/read-options.js'
import { hitBody, matchingBody, type RowSearch } from '../../query/read/row-search.js'
import type { CheckedResponse, SearchBody } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { runSearch } from '../read/send-search.js'
import { readFarRange } from './read-deep-range.js'
import { narrowWindow, resultWindow } from './result-window.js'

/** A stretch of the rows of a search. */
export interface RowRange {
  /** Sort values; the stretch starts behind them. */
  readonly after?: readonly Stored[] | undefined
  readonly skip: number
  /** Infinity for all. */
  readonly take: number
  /** Also count all matching rows, and ask for the search's summary. */
  readonly withTotal?: boolean
}

/** The rows of a range: by one search where that can reach them, and else from a snapshot. */
export async function readRange(
  context: ModelContext,
  search: RowSearch,
  range: RowRange,
  call: ReadOptions,
): Promise<CheckedResponse> {
  const window = resultWindow(context)
  try {
    const near = nearSearch(context, search, range)
    if (near) {
      const response = await runSearch(context, near.body, call)
      const isWhole = range.skip + range.take <= window || response.hits.length < near.size
      if (isWhole)
        return range.after ? { ...response, hits: response.hits.slice(range.skip) } : response
    }
    return await readFarRange(context, search, range, call)
  } catch (error) {
    if (!narrowWindow(context, error, window)) throw error
    return readRange(context, search, range, call)
  }
}

/** The search for as much of a range as lies within the window, if it could be all of it. */
export function nearSearch(
  context: ModelContext,
  search: RowSearch,
  { after, skip, take, withTotal = false }: RowRange,
): { body: SearchBody; size: number } | undefined {
  const window = resultWindow(context)
  const collapse = search.distinct?.length ? collapseOn(context, search.distinct) : {}
  if (skip >= window || !collapse || (after && search.distinct?.length)) return undefined
  // The server takes no `from` beside `search_after`.
  const from = after ? 0 : skip
  const size = Math.min(skip + take, window) - from
  // Spreading these parts into one literal takes several times as long.
  const body = Object.assign(
    {},
    matchingBody(search),
    { sort: sortClauses(context, search.order) },
    after && { search_after: after },
    from > 0 && { from },
    { size, track_total_hits: withTotal },
    collapse,
    hitBody(search),
    withTotal && search.summary,
  ) as SearchBody
  return { body, size }
}
