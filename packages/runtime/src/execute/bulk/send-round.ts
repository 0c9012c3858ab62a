import { failureKind, isEsError, isResponseTooLarge } from '@es-schema/core'
import { noteFence, type BatchRound } from './batch-round.js'
import type { BulkItem, WriteOutcome } from './bulk-action.js'
import type { PendingWrite } from './pending-write.js'
import { placeWrite } from './place-writes.js'
import { handleItem, readItems } from './read-items.js'
import { appendOnly } from './row-errors.js'
import { sendBulk, statusOf } from './send-bulk.js'
import { giveUp, markInDoubt } from './writes-in-doubt.js'

/** Enough to find a few rows that spoil a request. With more, the fault is not in the rows. */
const MAX_BAD_REQUESTS = 50

/** What the server answers to a create of an id that the index has. */
const DUPLICATE: BulkItem = { status: 409, error: { type: 'version_conflict_engine_exception' } }

/** Prepares the writes and sends them once. Those that must go again stay open. */
export async function sendRound(round: BatchRound, writes: readonly PendingWrite[]): Promise<void> {
  const { context } = round.destination
  const work: Promise<unknown>[] = []
  for (const write of writes) {
    const preparing = write.isOpen ? prepare(round, write) : undefined
    if (!preparing) continue
    const end = (outcome: WriteOutcome | void) => outcome && write.succeed(outcome)
    work.push(
      preparing.then(end, (error) => noteFence(round, error) || giveUp(context, write, error)),
    )
  }
  await Promise.all(work)
  if (round.reasons.fenced === undefined) await send(round, writes)
}

function prepare(round: BatchRound, write: PendingWrite): Promise<WriteOutcome | void> | void {
  const { context, call } = round.destination
  const { action, callbacks, inDoubt } = write
  const { series } = round.context.view
  write.place = undefined
  if (callbacks.signal?.aborted) return write.fail(callbacks.signal.reason)
  if (round.kind === 'dataStream' && !action.isAppend) return write.fail(appendOnly(context))
  if (!series) return action.prepare?.({ inDoubt, call })
  return placeWrite(round.context, series.indexes, write, call).then((exists) =>
    // An index that has become read-only would refuse the create for that, and not for its id.
    exists && action.isAppend
      ? handleItem(round, write, DUPLICATE)
      : action.prepare?.({ inDoubt, call }),
  )
}

async function send(round: BatchRound, candidates: readonly PendingWrite[]): Promise<void> {
  const writes = candidates.filter((write) => write.isOpen)
  if (writes.length === 0) return
  await sendBulk(round.destination, round.context, round.kind, writes).then(
    (items) => readItems(round, writes, items),
    (error) => readFailure(round, writes, error),
  )
}

async function readFailure(
  round: BatchRound,
  writes: readonly PendingWrite[],
  error: unknown,
): Promise<void> {
  if (noteFence(round, error)) return
  const { tries } = round
  const status = statusOf(error) ?? 0
  if (status === 413 && writes.length > 1) {
    const bytes = writes.reduce((sum, write) => sum + write.bytes, 0)
    tries.refusedBytes = Math.min(tries.refusedBytes, bytes)
  }
  if (status === 413 || (status === 400 && tries.badRequests++ < MAX_BAD_REQUESTS))
    return split(round, writes, error)
  const failure = failureKind(error)
  // A response that is too large to read is as good as lost.
  if (failure === 'unknown' || status >= 500 || isResponseTooLarge(error))
    markInDoubt(round.destination.context, writes, error)
  // After a timeout the request may still be running, and another try would race with it.
  if (failure === 'final' || isEsError(error, 'TIMEOUT')) throw error
  round.reasons.failure = error
}

/** The server refused the request whole, so halves find the size it takes, or the one bad row. */
async function split(
  round: BatchRound,
  writes: readonly PendingWrite[],
  error: unknown,
): Promise<void> {
  if (writes.length === 1)
    return writes.forEach((write) => giveUp(round.destination.context, write, error))
  const first = writes.slice(0, writes.length >> 1)
  await send(round, first)
  const held = new Set(first.filter(({ isOpen }) => isOpen).map(({ action }) => action.id))
  await send(
    round,
    writes.slice(first.length).filter(({ action }) => !held.has(action.id)),
  )
}
