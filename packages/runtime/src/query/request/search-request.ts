import { addressed, type EsRequest } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import type { ReadCallOptions } from '../read/read-options.js'

/** The body of a search, or some of its keys. */
export type SearchBody = Readonly<Record<string, unknown>>

export interface CompiledSearch {
  readonly kind: 'search'
  readonly body: SearchBody
  readonly options: ReadCallOptions
}

export function searchRequest(
  context: QueryContext,
  search: SearchBody,
  options: ReadCallOptions,
): EsRequest {
  const body = withoutSkipping(search)
  const { routing, requestCache, searchType, terminateAfter } = options
  const preference = body.pit
    ? undefined
    : preferenceOf(context, options, context.expectsFreshRows())
  const { readAddress, fences } = context.view
  const query: Record<string, string | boolean> = {}
  if (routing !== undefined) query.routing = routing
  if (preference !== undefined) query.preference = preference
  if (requestCache !== undefined) query.request_cache = requestCache
  if (searchType !== undefined) query.search_type = searchType
  // A boost of 1 changes no score, but the search fails if one of these names has gone.
  const checked =
    fences.length === 0 || body.pit
      ? body
      : { ...body, indices_boost: fences.map((fence) => ({ [fence]: 1 })) }
  return {
    method: 'POST',
    ...addressed(context.index, readAddress, '_search'),
    query,
    body: terminateAfter === undefined ? checked : { ...checked, terminate_after: terminateAfter },
  }
}

/**
 * Under an order by a number, OpenSearch skips the rows that the index says cannot reach the page.
 * In a list of objects it looks for those values in the row itself, and so skips rows that belong
 * there. Any `post_filter` turns the skipping off.
 */
function withoutSkipping(body: SearchBody): SearchBody {
  const first: unknown = Array.isArray(body.sort) ? body.sort[0] : undefined
  const [options] = isRecord(first) ? Object.values(first) : []
  return isRecord(options) && options.nested ? { post_filter: { match_all: {} }, ...body } : body
}

/** The caller's own, or else the primaries where replicas can lag and the rows must be fresh. */
export function preferenceOf(
  { view }: QueryContext,
  { preference }: ReadCallOptions,
  mustBeFresh: boolean,
): string | undefined {
  return preference ?? (view.hasLaggingReplicas && mustBeFresh ? '_primary' : undefined)
}
