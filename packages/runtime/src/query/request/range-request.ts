import type { EsRequest } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { nearSearch, type RowRange } from '../../execute/range/read-range.js'
import { resultWindow } from '../../execute/range/result-window.js'
import { searchRequest } from '../../execute/read/send-search.js'
import { sortClauses } from '../order/sort-clauses.js'
import type { ReadOptions } from '../read/read-options.js'
import { matchingBody, type RowSearch } from '../read/row-search.js'

/**
 * The first search of `readRange`, for `inspect`. One in a snapshot is shown on the index itself,
 * since the snapshot's id does not exist yet.
 */
export function rangeRequest(
  context: ModelContext,
  search: RowSearch,
  range: RowRange,
  call: ReadOptions,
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
