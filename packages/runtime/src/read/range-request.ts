import type { ModelContext } from '../client/model-context.js'
import type { EsRequest } from '../connection/index.js'
import type { ReadCall } from './read-call.js'
import { nearSearch, type RowRange } from './read-range.js'
import { resultWindow } from './result-window.js'
import { matchingBody, type RowSearch } from './row-search.js'
import { searchRequest } from './run-search.js'
import { sortClauses } from './sort-clauses.js'

/**
 * The first search of `readRange`, for `inspect`. One in a snapshot is shown on the index itself,
 * since the snapshot's id does not exist yet.
 */
export function rangeRequest(
  context: ModelContext,
  search: RowSearch,
  range: RowRange,
  call: ReadCall,
): EsRequest {
  const body = nearSearch(context, search, range)?.body ?? {
    ...matchingBody(search),
    sort: sortClauses(context, search.order),
    ...(range.after && { search_after: range.after }),
    size: resultWindow(context),
    track_total_hits: false,
    _source: false,
  }
  return searchRequest(context, body, call)
}
