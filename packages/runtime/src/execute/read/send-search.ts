import { isEsError, withRetries, type EsRequest } from '@es-schema/core'
import { isFence } from '@es-schema/sync'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import { searchRequest, type SearchBody } from '../../query/request/search-request.js'
import type { CheckedResponse, SearchResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { checkReach } from '../view/view-change.js'
import { excuseEmptyShards } from './empty-shards.js'
import { isShardGone, partialResult, toValidationError } from './search-failure.js'

/** One search that sees this client's own writes, and is whole unless the call allows otherwise. */
export async function sendSearch(
  context: ModelContext,
  body: SearchBody,
  options: ReadCallOptions,
): Promise<CheckedResponse> {
  await context.readable(options.signal)
  await context.refreshTracker.beforeSearch(context.index, options)
  const request = searchRequest(context, body, options)
  return retryAcrossSwaps(context, options, async () => {
    const raw = await postSearch(context, request, options)
    context.views.isConfirmed = true
    if (context.view.reach)
      await checkReach(context, raw.hits?.hits ?? [], raw._shards?.total ?? 0, options.signal)
    if (!raw._shards?.failed) return checkResponse(raw, options)
    const search = (other: SearchBody) =>
      postSearch(context, searchRequest(context, other, options), options)
    return checkResponse(await excuseEmptyShards(context, raw, search), options)
  })
}

/** The bare request, which neither connects nor refreshes first. */
export async function postSearch(
  { connection }: ModelContext,
  request: EsRequest,
  options: ReadCallOptions,
): Promise<SearchResponse> {
  try {
    return await connection.request<SearchResponse>(request, options)
  } catch (error) {
    throw toValidationError(error)
  }
}

export function checkResponse(raw: SearchResponse, options: ReadCallOptions): CheckedResponse {
  const failure = partialResult(raw)
  if (failure && options.allowPartial !== true) throw failure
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
export function retryAcrossSwaps<T>(
  context: ModelContext,
  { signal }: ReadCallOptions,
  send: () => Promise<T>,
): Promise<T> {
  const isRetryable = (error: unknown) => mayBeSwapping(context, error)
  return withRetries({ retries: context.settings.retries, signal, isRetryable }, send)
}

/** If the very name that was asked for is missing, or its fence, trying the same again is no use. */
export function mayBeSwapping({ index }: ModelContext, error: unknown): boolean {
  if (isEsError(error, 'INDEX_MISSING'))
    return !isFence(error.meta.index) && !index.split(',').includes(error.meta.index)
  return isShardGone(error)
}
