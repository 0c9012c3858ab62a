import type { ModelContext } from '../client/model-context.js'
import { backOff, indexPath, type EsRequest } from '../connection/index.js'
import { isEsError } from '../errors/index.js'
import type { ReadCall } from './read-call.js'
import type { RawSearchAnswer, SearchAnswer, SearchBody } from './search-answer.js'
import { blameQuery, isShardGone, partialResult } from './search-failure.js'

export function searchRequest(context: ModelContext, body: SearchBody, call: ReadCall): EsRequest {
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
  call: ReadCall,
): Promise<SearchAnswer> {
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
  call: ReadCall,
): Promise<RawSearchAnswer> {
  try {
    return await connection.request<RawSearchAnswer>(request, call)
  } catch (error) {
    throw blameQuery(error)
  }
}

export function answerOf(raw: RawSearchAnswer, call: ReadCall): SearchAnswer {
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
  { signal }: ReadCall,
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
