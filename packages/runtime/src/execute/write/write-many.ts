import { invalid, type EsRequest } from '@es-schema/core'
import { inspectRequest } from '../../query/request/bulk-request.js'
import type { Input } from '../../query/write/load-input.js'
import type { Load } from '../../query/write/load.js'
import type { BulkAction } from '../bulk/bulk-action.js'
import { DEFAULT_LIMITS } from '../bulk/bulk-queue.js'
import type { ModelContext } from '../model-context.js'
import { modeOfEachRequest, refreshAfter } from '../refresh/refresh-after.js'
import { load } from './load.js'

/** `createMany`, `saveMany` and `bulk`. */
export async function writeMany(context: ModelContext, call: Load): Promise<{ count: number }> {
  const { input, options, listeners } = call
  const refresh = requestMode(context, call)
  try {
    return await load({ context, call: options.call, refresh }, input, listeners)
  } finally {
    if (refresh === 'auto') await refreshAfter(context, options.refresh, options.call)
  }
}

export function inspectMany(context: ModelContext, call: Load): EsRequest {
  const { input } = call
  if (input.length === undefined)
    throw invalid(input.path, 'Pass a list: inspecting would use an iterable up.')
  return inspectRequest(context, requestMode(context, call), firstRequest(input))
}

/** What fits into one request can leave the refresh to the server. */
function requestMode(context: ModelContext, { input, options: { refresh } }: Load) {
  if (refresh !== 'wait_for') return modeOfEachRequest(context, refresh)
  const isOneRequest = firstRequest(input).length === input.length
  return isOneRequest ? refresh : modeOfEachRequest(context, refresh)
}

/** The leading operations that are sure to share the first request. */
function firstRequest({ head }: Input): BulkAction[] {
  const first = new Map<string, BulkAction>()
  let bytes = 0
  for (const operation of head) {
    bytes += Buffer.byteLength(operation.lines)
    const isFull = bytes > DEFAULT_LIMITS.maxBytes
    if (first.has(operation.id) || (isFull && first.size > 0)) break
    first.set(operation.id, operation)
  }
  return [...first.values()]
}
