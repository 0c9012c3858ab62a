import { abortable, memoize } from '@es-schema/core'
import type { WriteOptions } from '../../query/write/write-options.js'
import type { ModelContext } from '../model-context.js'
import type { BulkAction, Outcome } from './bulk-action.js'
import { BulkQueue, DEFAULT_LIMITS, type QueueLimits } from './bulk-queue.js'

const BATCHED: QueueLimits = { ...DEFAULT_LIMITS, concurrency: 8, interval: 0 }
const UNBATCHED: QueueLimits = { ...BATCHED, maxRows: 1, concurrency: Infinity }

/** Calls share a request only if they agree on what applies to all of it. Idle queues are dropped. */
const queuesOf = memoize<ModelContext, Map<string | boolean, BulkQueue>>(() => new Map())

/** Sends a single call's operation, together with the others of this tick. */
export function submit(
  context: ModelContext,
  operation: BulkAction,
  options: WriteOptions,
): Promise<Outcome> {
  const { signal } = options.call
  const outcome = new Promise<Outcome>((resolve, reject) =>
    sharedQueue(context, options).add(operation, { resolve, reject, signal }),
  )
  return abortable(outcome, signal)
}

function sharedQueue(context: ModelContext, { refresh, call }: WriteOptions): BulkQueue {
  const queues = queuesOf(context)
  const key = call.timeout === undefined ? refresh : `${refresh} ${call.timeout}`
  const known = queues.get(key)
  if (known) return known

  const limits = context.settings.batch ? BATCHED : UNBATCHED
  const queue: BulkQueue = new BulkQueue(
    { context, refresh, call: { timeout: call.timeout } },
    // One refresh at a time: the writes that arrive meanwhile share the next.
    refresh === true ? { ...limits, concurrency: 1 } : limits,
    () => {
      if (!queue.isEmpty) return
      queues.delete(key)
      withdraw()
    },
  )
  const withdraw = context.onDisconnect(() => queue.flush())
  queues.set(key, queue)
  return queue
}
