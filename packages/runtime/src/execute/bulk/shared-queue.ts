import { abortable, memoize } from '@es-schema/core'
import { DEFAULT_LIMITS, type QueueLimits } from '../../query/write/queue-limits.js'
import type { WriteCallOptions } from '../../query/write/write-options.js'
import type { ModelContext } from '../model-context.js'
import type { BulkAction, WriteOutcome } from './bulk-action.js'
import { BulkQueue } from './bulk-queue.js'

const BATCHED: QueueLimits = { ...DEFAULT_LIMITS, concurrency: 8, interval: 0 }
const UNBATCHED: QueueLimits = { ...BATCHED, maxRows: 1, concurrency: Infinity }

/** Calls share a request only if they agree on what applies to all of it. Idle queues are dropped. */
const queuesOf = memoize<ModelContext, Map<string | boolean, BulkQueue>>(() => new Map())

/** Sends a single call's action, together with the others of this tick. */
export function submit(
  context: ModelContext,
  action: BulkAction,
  options: WriteCallOptions,
): Promise<WriteOutcome> {
  const { signal } = options.call
  const outcome = new Promise<WriteOutcome>((resolve, reject) =>
    sharedQueue(context, options).add(action, { resolve, reject, signal }),
  )
  return abortable(outcome, signal)
}

function sharedQueue(context: ModelContext, { refresh, call }: WriteCallOptions): BulkQueue {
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
