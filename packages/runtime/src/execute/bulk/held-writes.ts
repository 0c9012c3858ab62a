import { EsError, memoize, type ServerErrorBody } from '@es-schema/core'
import type { Destination } from './destination.js'
import type { PendingWrite } from './pending-write.js'

/** When a queue's writes first met the block that still holds them, by `performance.now()`. */
const holdOf = memoize<Destination, { since?: number | undefined }>(() => ({}))

/**
 * Waits until writes that met a block should be sent again. Each is held for at most its timeout,
 * and then goes to `giveUp`. The time counts from when the queue met the block, so that a write
 * which was queued behind a held one does not wait twice.
 */
export async function waitOutBlock(
  destination: Destination,
  writes: readonly PendingWrite[],
  block: ServerErrorBody,
  giveUp: (write: PendingWrite, error: EsError) => void,
): Promise<void> {
  const { context, call } = destination
  const timeout = call.timeout ?? context.settings.timeout
  const hold = holdOf(destination)
  const since = (hold.since ??= performance.now())
  const deadlineOf = ({ addedAt }: PendingWrite) => Math.max(addedAt, since) + timeout
  const first = writes.reduce((time, write) => Math.min(time, deadlineOf(write)), Infinity)
  const wait = new AbortController()
  const stop = () => wait.abort()
  const timer = setTimeout(stop, first - performance.now())
  call.signal?.addEventListener('abort', stop)
  try {
    call.signal?.throwIfAborted()
    await context.sync.waitOutBlock(context.views.current.index, block, wait.signal)
  } catch (error) {
    call.signal?.throwIfAborted()
    if (!wait.signal.aborted) throw error
    const message = `A sync has held the writes to "${context.index}" for longer than this call's timeout of ${timeout} ms, so this one was not made. \`es-schema status\` shows the sync.`
    const now = Math.max(first, performance.now())
    const late = new EsError('TIMEOUT', message, { timeout })
    for (const write of writes) if (deadlineOf(write) <= now) giveUp(write, late)
    if (!writes.some(({ isOpen }) => isOpen)) throw late
  } finally {
    clearTimeout(timer)
    call.signal?.removeEventListener('abort', stop)
  }
}

/** Call when a request has met no block. */
export function endHold(destination: Destination): void {
  holdOf(destination).since = undefined
}
