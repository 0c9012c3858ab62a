import type { SearchBody } from '../../query/request/search-request.js'
import type { SearchResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { partialResult } from './search-failure.js'

/**
 * The index from a rollover may lack fields until a sync adds them, and its shards then fail on geo
 * filters, vectors, suggestions and stored queries. If the indexes that failed have no rows, none is
 * missing, and this gives the response as a whole one. `search` must reach the same indexes.
 */
export async function excuseEmptyShards(
  { view }: ModelContext,
  response: SearchResponse,
  search: (body: SearchBody) => Promise<SearchResponse>,
): Promise<SearchResponse> {
  const { total = 0, successful = 0, failed = 0, failures = [] } = response._shards ?? {}
  if (!view.series || failures.length === 0 || successful + failed < total) return response
  const indexes = failures.map(({ index }) => index)
  if (!indexes.every((index) => typeof index === 'string')) return response
  const rows = await search({ size: 1, _source: false, query: { terms: { _index: indexes } } })
  const areEmpty = !partialResult(rows) && !rows.hits?.hits?.length
  return areEmpty ? { ...response, _shards: { total, successful: total, failed: 0 } } : response
}
