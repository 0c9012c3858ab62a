import { abortable, isEsError, letOthersSend } from '@es-schema/core'
import type { CompiledBulk } from '../../query/request/bulk-request.js'
import { compileRowOperation } from '../../query/write/compile-row-operation.js'
import { parseLoadItem, type LoadInput } from '../../query/write/load-input.js'
import type { LoadOperation, ReloadOperation } from '../../query/write/load.js'
import { limitsOfLoad } from '../../query/write/queue-limits.js'
import { actionOf } from '../actions/action-of.js'
import { openDestination, type Destination } from '../bulk/destination.js'
import type { ModelContext } from '../model-context.js'
import { refreshAfter } from '../refresh/refresh-after.js'
import { BulkRun } from './bulk-run.js'
import { RowBatches } from './row-batches.js'
import { originOrRow } from './row-origin.js'

/** `createMany`, `saveMany` and `bulk`. */
export async function executeLoad(
  context: ModelContext,
  compiled: CompiledBulk,
  operation: LoadOperation,
): Promise<{ count: number }> {
  const { options } = operation
  const { refresh } = compiled
  try {
    return await load(
      { context, call: options.call, refresh, stopsAtDrift: true },
      compiled,
      operation,
    )
  } finally {
    if (refresh === 'auto') await refreshAfter(context, options)
  }
}

/** Writes the whole input, reading it no faster than the server takes it. */
export async function load(
  destination: Destination,
  compiled: CompiledBulk,
  { input, listeners }: LoadOperation | ReloadOperation,
): Promise<{ count: number }> {
  const { context, call } = destination
  call.signal?.throwIfAborted()
  if (input.length === 0) return { count: 0 }
  const isArray = input.length !== undefined
  const run = new BulkRun(destination, listeners, limitsOfLoad(input.length))
  const feeding = openDestination(destination).then(() =>
    enqueueAll(destination, run, compiled, input),
  )
  const done = abortable(feeding, call.signal)
    .catch((error) => run.halt(error))
    .then(() => run.drain())
  // An iterable may never end, so only what was read from it can be waited for.
  const withdraw = context.onDisconnect(() => (isArray ? done : run.drain()))
  await done
  withdraw()
  return run.result(isArray ? 'The call stopped early:' : 'The rest of the input was not read:')
}

/** Once the run has stopped, each row that is left of an array is a failure. */
async function enqueueAll(
  destination: Destination,
  run: BulkRun,
  compiled: CompiledBulk,
  input: LoadInput,
): Promise<void> {
  const [context, { call }] = [destination.context.own(), destination]
  const { queue, counter } = run
  let position = -1
  function enqueue(item: unknown): 'next' | 'wait' | 'end' {
    if (call.signal?.aborted) return 'end'
    const { stop } = run
    const data = originOrRow(item)
    let isRefused = false
    try {
      const write =
        input.head[++position] ?? parseLoadItem(context.model, item, input.path, input.format)
      if (stop) counter.fail(position, write.id, data, stop.error)
      else {
        const action = actionOf(
          context,
          compiled.actions[position] ?? compileRowOperation(write),
          write,
        )
        queue.add(action, counter.callbacks(position, write.id, data))
      }
    } catch (error) {
      if (!isEsError(error)) throw error
      counter.fail(position, undefined, data, error)
      isRefused = true
    }
    if (stop && input.length === undefined) return 'end'
    return isRefused || queue.isFull ? 'wait' : 'next'
  }
  // `for await` costs several promises for each row, so it is used only where there is no other way.
  if (Array.isArray(input.items) || input.items instanceof RowBatches) {
    const { items } = input
    for await (const batch of items instanceof RowBatches ? items.batches : [items]) {
      for (const item of batch) {
        const then = enqueue(item)
        if (then === 'end') return
        if (then === 'wait') await run.waitForRoom()
        // A full batch goes out only when this loop pauses. Until then the server would have no work.
        if (then === 'next' && (position + 1) % run.limits.maxRows === 0) await letOthersSend()
      }
    }
    return
  }
  for await (const item of input.items) {
    const then = enqueue(item)
    if (then === 'end') return
    if (then === 'wait') await run.waitForRoom()
  }
}
