import { backOff, isEsError, RetryBudget } from '@es-schema/core'
import { contextAfter } from '../view/view-change.js'
import type { BatchRound, BatchTries } from './batch-round.js'
import { INDEX_REPLACED } from './bulk-action.js'
import { indexMissing, openDestination, type Destination } from './destination.js'
import { fitBatch } from './fit-batch.js'
import { waitOutBlock } from './held-writes.js'
import type { PendingWrite } from './pending-write.js'
import { sendRound } from './send-round.js'
import { giveUp } from './writes-in-doubt.js'

interface BatchResult extends Pick<BatchTries, 'refusedBytes'> {
  /** The error that stopped the batch as a whole, which its open writes got too. */
  readonly stop?: { readonly error: unknown }
}

/** Sends one batch, as often as is needed and safe, until each of its writes is settled. */
export async function sendBatch(
  destination: Destination,
  writes: readonly PendingWrite[],
  shouldStagger: () => boolean,
): Promise<BatchResult> {
  const { context: own, call } = destination
  const policy = { retries: own.settings.retries, signal: call.signal, isRetryable: () => true }
  const retries = new RetryBudget(policy)
  const tries = { retries, races: 0, badRequests: 0, viewChanges: 0, refusedBytes: Infinity }
  let open = writes
  try {
    for (;;) {
      const opened = await openDestination(destination)
      const context = await fitBatch(destination, opened, open, (write, error) =>
        giveUp(own, write, error),
      )
      const kind = context.view.kind ?? opened
      const round = { destination, context, kind, tries, shouldStagger, reasons: {} }
      await sendRound(round, open)
      open = open.filter((write) => write.isOpen)
      if (open.length === 0) return { refusedBytes: tries.refusedBytes }
      await recover(round, open)
    }
  } catch (error) {
    for (const write of open) giveUp(own, write, error)
    return { refusedBytes: tries.refusedBytes, stop: { error } }
  }
}

/** Waits until the writes that a round has left open can go again. */
async function recover(round: BatchRound, open: readonly PendingWrite[]): Promise<void> {
  const { destination, context, tries } = round
  const { signal } = destination.call
  const { failure, block, race, fenced } = round.reasons
  const { view, views } = context
  if (fenced !== undefined) {
    if (destination.kind) throw indexMissing(context)
    await contextAfter(context, fenced, signal, tries.viewChanges++)
  }
  // A lifecycle policy may have made an index of the series read-only since the last look.
  if (block && view.series) await views.lookAgain(view, signal)
  if (block && (!view.series || views.current === view))
    await waitOutBlock(destination, open, block, (write, error) =>
      giveUp(destination.context, write, error),
    )
  // A block ends in a swap, of which only a fence would tell.
  if (block && view.reach) await views.lookAgain(view, signal)
  if (block || isEsError(failure, 'INDEX_MISSING'))
    for (const write of open) if (write.action.isPinned) write.succeed(INDEX_REPLACED)
  if (race && tries.races++ > 0) await backOff(0, signal)
  if (failure !== undefined) await tries.retries.waitOrThrow(failure)
}
