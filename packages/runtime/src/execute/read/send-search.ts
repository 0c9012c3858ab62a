import { backOff, indexPath, isEsError, type EsRequest } from '@es-schema/core'
import type { ReadOptions } from '../../query/read/read-options.js'
import type {
  SearchResponse,
  CheckedResponse,
  SearchBody,
} from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { toValidationError, isShardGone, partialResult } from './search-failure.js'

export function searchRequest(
  context: ModelContext,
  body: SearchBody,
  call: ReadOptions,
): EsRequest {
  const { routing, preference, requestCache, searchType, terminateAfter } = call
  const query: Record<string, string | boolean> = {}
  if (routing !== undefined) query.routing = routing
  if (preference !== undefined) query.preference = preference
  if (requestCache !== undefined) query.request_cache = requestCache
  if (searchType !== undefined) query.search_type = searchType
  return {
    method: 'POST',
    path: indexPath(context.index, '_search'),
    query,
    body: terminateAfter === undefined ? body : { ...body, terminate_after: terminateAfter },
  }
}

/** One search that sees this client's own writes, and is whole unless the call allows otherwise. */
export async function runSearch(
  context: ModelContext,
  body: SearchBody,
  call: ReadOptions,
): Promise<CheckedResponse> {
  await context.ready(call.signal)
  await context.freshness.beforeSearch(call)
  const request = searchRequest(context, body, call)
  return acrossSwaps(context, call, async () =>
    answerOf(await sendSearch(context, request, call), call),
  )
}

export async function sendSearch(
  { connection }: ModelContext,
  request: EsRequest,
  call: ReadOptions,
): Promise<SearchResponse> {
  try {
    return await connection.request<SearchResponse>(request, call)
  } catch (error) {
    throw toValidationError(error)
  }
}

export function answerOf(raw: SearchResponse, call: ReadOptions): CheckedResponse {
  const failure = partialResult(raw)
  if (failure && call.allowPartial !== true) throw failure
  return {
    hits: raw.hits?.hits ?? [],
    total: raw.hits?.total?.value ?? 0,
    maxScore: raw.hits?.max_score ?? null,
    aggregations: raw.aggregations,
    suggest: raw.suggest,
    partial: failure !== undefined,
  }
}

/** A request resolves its alias once, so a rebuild can drop the index that it is on its way to. */
export async function acrossSwaps<T>(
  context: ModelContext,
  { signal }: ReadOptions,
  send: () => Promise<T>,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await send()
    } catch (error) {
      if (attempt >= context.settings.retries || !isWorthRepeating(context, error)) throw error
      await backOff(attempt, signal)
    }
  }
}

/** If the very name that was asked for is missing, no swap is under way. */
export function isWorthRepeating({ index }: ModelContext, error: unknown): boolean {
  if (isEsError(error, 'INDEX_MISSING')) return !index.split(',').includes(error.meta.index)
  return isShardGone(error)
}
