import { decodeRow } from '@es-schema/core'
import { encodeCursor, sortsAsNull } from '../../query/order/cursor.js'
import type { Order } from '../../query/order/order.js'
import type { ParsedPaging } from '../../query/order/paging.js'
import type { PaginateOperation } from '../../query/read/paginate.js'
import type { CompiledRange } from '../../query/request/range-request.js'
import type { CheckedResponse, RawHit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { countDistinct } from '../range/count-distinct.js'
import { readRange } from '../range/read-range.js'

interface PageOfHits extends CheckedResponse {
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

export async function executePaginate(
  context: ModelContext,
  compiled: CompiledRange,
  { rows, paging }: PaginateOperation,
) {
  const { hits, total, pageInfo } = await readPage(context, compiled, rows.order, paging)
  return {
    items: hits.map((hit) => decodeRow(context.model, rows.selection, hit)),
    total,
    pageInfo,
  }
}

/**
 * One page with its exact total. Within the result window and without `distinct`, it is one
 * request. `order` is the caller's, which a page before a cursor is read against.
 */
export async function readPage(
  context: ModelContext,
  compiled: CompiledRange,
  order: Order,
  paging: ParsedPaging,
): Promise<PageOfHits> {
  const { search, options } = compiled
  const reading = readRange(context, compiled)
  const [response, distinctCount] = search.distinct?.length
    ? await Promise.all([reading, countDistinct(context, search, options)])
    : [await reading]
  const { page, pageSize, isBackwards } = paging
  const total = distinctCount ?? response.total
  const hits = response.hits.slice(0, pageSize)
  if (isBackwards) hits.reverse()
  if (paging.hasCursors) warnOfMissingId(context, order, hits)

  // A search for the total and the facets alone has no pages to turn.
  const hasPages = pageSize > 0
  const hasAhead =
    hasPages && (page === null ? response.hits.length > pageSize : page * pageSize < total)
  const isAtStart = page === null ? paging.position === undefined : page === 1
  const hasBehind = hasPages && !isAtStart && total > response.hits.length
  const [hasNextPage, hasPreviousPage] = isBackwards ? [hasBehind, hasAhead] : [hasAhead, hasBehind]
  const cursorAt = (hit: RawHit | undefined) =>
    paging.hasCursors ? encodeCursor(order, hit?.sort ?? [], paging.reading) : null
  const pageInfo = {
    page,
    pageSize,
    pageCount: hasPages ? Math.ceil(total / pageSize) : 0,
    hasNextPage,
    hasPreviousPage,
    nextCursor: hasNextPage ? cursorAt(hits.at(-1)) : null,
    previousCursor: hasPreviousPage ? cursorAt(hits[0]) : null,
  }
  const { maxScore, aggregations, suggest, partial } = response
  return { hits, total, maxScore, aggregations, suggest, partial, pageInfo }
}

/** Another writer may keep the id in `_id` alone. Such rows tie, and a cursor passes over ties. */
function warnOfMissingId(context: ModelContext, order: Order, hits: readonly RawHit[]): void {
  const { model } = context
  const position = order.findIndex(
    (key) => key.kind === 'field' && model.idFields.includes(key.field),
  )
  if (!hits.some((hit) => sortsAsNull(hit.sort?.[position]))) return
  const message = `Some rows of ${model.name} do not store their id, so a cursor can pass over them. Page by number, or declare the id as @id(stored: false).`
  context.warn(message)
}
