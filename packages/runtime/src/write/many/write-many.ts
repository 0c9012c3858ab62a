import type { ModelContext } from '../../client/model-context.js'
import type { EsRequest } from '../../connection/index.js'
import { invalid } from '../../errors/index.js'
import { DEFAULT_LIMITS } from '../engine/bulk-queue.js'
import { inspectRequest } from '../engine/bulk-request.js'
import type { Input } from './input.js'
import { load } from './load.js'
import type { Operation } from '../engine/operation.js'
import type { Load } from './parse-load.js'
import { modeOfEachRequest, refreshAfter } from './refresh-after.js'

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
function firstRequest({ head }: Input): Operation[] {
  const first = new Map<string, Operation>()
  let bytes = 0
  for (const operation of head) {
    bytes += Buffer.byteLength(operation.lines)
    const isFull = bytes > DEFAULT_LIMITS.maxBytes
    if (first.has(operation.id) || (isFull && first.size > 0)) break
    first.set(operation.id, operation)
  }
  return [...first.values()]
}
