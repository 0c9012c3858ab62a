import { abortable, isEsError } from '@es-schema/core'
import type { Input } from '../../query/write/load-input.js'
import { openDestination, type Destination } from '../bulk/destination.js'
import { BulkRun, type RunListeners } from './bulk-run.js'

/** Writes the whole input, reading it no faster than the server takes it. */
export async function load(
  destination: Destination,
  input: Input,
  listeners: RunListeners,
): Promise<{ count: number }> {
  const { context, call } = destination
  call.signal?.throwIfAborted()
  if (input.length === 0) return { count: 0 }
  const isArray = input.length !== undefined
  const run = new BulkRun(destination, listeners)
  const feeding = openDestination(destination).then(() => feed(run, input, call.signal))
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
async function feed(run: BulkRun, input: Input, signal: AbortSignal | undefined): Promise<void> {
  const { queue, tally } = run
  let position = -1
  function take(item: unknown): 'next' | 'wait' | 'end' {
    if (signal?.aborted) return 'end'
    const { stop } = run
    let isRefused = false
    try {
      const operation = input.head[++position] ?? input.build(item, input.path)
      if (stop) tally.fail(position, operation.id, item, stop.error)
      else queue.add(operation, tally.receiver(position, operation.id, item))
    } catch (error) {
      if (!isEsError(error)) throw error
      tally.fail(position, undefined, item, error)
      isRefused = true
    }
    if (stop && input.length === undefined) return 'end'
    return isRefused || queue.isFull ? 'wait' : 'next'
  }

  if (Array.isArray(input.items)) {
    // `for await` would cost several promises for each row.
    for (const item of input.items) {
      const then = take(item)
      if (then === 'end') return
      if (then === 'wait') await run.room()
    }
    return
  }
  for await (const item of input.items) {
    const then = take(item)
    if (then === 'end') return
    if (then === 'wait') await run.room()
  }
}
