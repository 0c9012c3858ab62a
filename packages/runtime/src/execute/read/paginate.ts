import type { EsRequest } from '@es-schema/core'
import { encodeCursor, sortsAsNull } from '../../query/order/cursor.js'
import { reverseOrder, type Order } from '../../query/order/order.js'
import type { Paging } from '../../query/order/paging.js'
import type { ReadOptions } from '../../query/read/read-options.js'
import type { RowSearch } from '../../query/read/row-search.js'
import { rangeRequest } from '../../query/request/range-request.js'
import type { Hit, CheckedResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { countDistinct } from '../range/count-distinct.js'
import { readRange, type RowRange } from '../range/read-range.js'

export interface Page extends CheckedResponse {
  readonly pageInfo: {
    readonly page: number | null
    readonly pageSize: number
    readonly pageCount: number
    readonly hasNextPage: boolean
    readonly hasPreviousPage: boolean
    readonly nextCursor: string | null
    readonly previousCursor: string | null
  }
}

/** One page with its exact total. Within the window and without `distinct`, it is one request. */
export async function readPage(
  context: ModelContext,
  search: RowSearch,
  paging: Paging,
  call: ReadOptions,
): Promise<Page> {
  const reading = readRange(context, directed(search, paging), rangeOf(paging), call)
  const [response, kinds] = search.distinct?.length
    ? await Promise.all([reading, countDistinct(context, search, call)])
    : [await reading]
  const { page, pageSize, isBackwards } = paging
  const total = kinds ?? response.total
  const hits = response.hits.slice(0, pageSize)
  if (isBackwards) hits.reverse()
  if (paging.hasCursors) warnOfMissingId(context, search.order, hits)

  const hasAhead = page === null ? response.hits.length > pageSize : page * pageSize < total
  const isAtStart = page === null ? paging.position === undefined : page === 1
  const hasBehind = !isAtStart && total > response.hits.length
  const [hasNextPage, hasPreviousPage] = isBackwards ? [hasBehind, hasAhead] : [hasAhead, hasBehind]
  const cursorAt = (hit: Hit | undefined) =>
    paging.hasCursors ? encodeCursor(search.order, hit?.sort ?? []) : null
  const pageInfo = {
    page,
    pageSize,
    pageCount: Math.ceil(total / pageSize),
    hasNextPage,
    hasPreviousPage,
    nextCursor: hasNextPage ? cursorAt(hits.at(-1)) : null,
    previousCursor: hasPreviousPage ? cursorAt(hits[0]) : null,
  }
  const { maxScore, aggregations, suggest, partial } = response
  return { hits, total, maxScore, aggregations, suggest, partial, pageInfo }
}

/** The first search of `readPage`, for `inspect`. */
export function pageRequest(
  context: ModelContext,
  search: RowSearch,
  paging: Paging,
  call: ReadOptions,
): EsRequest {
  return rangeRequest(context, directed(search, paging), rangeOf(paging), call)
}

/** Another writer may keep the id in `_id` alone. Such rows tie, and a cursor passes over ties. */
function warnOfMissingId(
  { model, events }: ModelContext,
  order: Order,
  hits: readonly Hit[],
): void {
  const position = order.findIndex(
    (key) => key.kind === 'field' && model.idFields.includes(key.field),
  )
  if (!hits.some((hit) => sortsAsNull(hit.sort?.[position]))) return
  const message = `Some rows of ${model.name} do not store their id, so a cursor can pass over them. Page by number, or declare the id as @id(stored: false).`
  events.warn(message, model.name)
}

function directed(search: RowSearch, { isBackwards }: Paging): RowSearch {
  return isBackwards ? { ...search, order: reverseOrder(search.order) } : search
}

/** Under a cursor, only one row too many shows whether another page follows. */
function rangeOf({ page, pageSize, position }: Paging): RowRange {
  return page === null
    ? { after: position, skip: 0, take: pageSize + 1, withTotal: true }
    : { skip: (page - 1) * pageSize, take: pageSize, withTotal: true }
}
