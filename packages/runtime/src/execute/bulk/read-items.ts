import { letOthersSend, serverError, staggerFrom } from '@es-schema/core'
import { noteFence, type BatchRound } from './batch-round.js'
import type { ActionResult, BulkItem } from './bulk-action.js'
import { classifyItem } from './classify-item.js'
import { endHold } from './held-writes.js'
import { isPipelineFailure } from './ingest-items.js'
import type { PendingWrite } from './pending-write.js'
import { contended, outcomeUnknown } from './row-errors.js'
import { failOvertaken, giveUp, markInDoubt } from './writes-in-doubt.js'

/** Tries of an action that keeps losing the race for its row. */
const MAX_RACES = 30

/** Settles each write by its item of the response, or notes why it must go again. */
export async function readItems(
  round: BatchRound,
  writes: readonly PendingWrite[],
  items: readonly BulkItem[],
): Promise<void> {
  const { destination, reasons } = round
  const handling: Promise<void>[] = []
  const lost: PendingWrite[] = []
  const late = round.shouldStagger() ? staggerFrom(items.length) : items.length
  for (const [position, item] of items.entries()) {
    if (position === late) await letOthersSend()
    const write = writes[position]
    const work = write && readItem(round, write, item, lost)
    if (work) handling.push(work)
  }
  await Promise.all(handling)
  if (!reasons.block) endHold(destination)
  if (lost.length > 0) markInDoubt(destination.context, lost, reasons.failure)
  if (writes.some(({ isOpen }) => isOpen)) failOvertaken(destination.context, writes, items)
}

function readItem(
  round: BatchRound,
  write: PendingWrite,
  item: BulkItem,
  lost: PendingWrite[],
): Promise<void> | void {
  const { context, reasons } = round
  const { place } = write
  const { writeAddress, index } = context.view
  const address = place?.address ?? writeAddress
  const itemClass = classifyItem(item, address, writeAddress !== index)
  // No sync lifts the block of such an index, and the rows in the others can still be written.
  if (itemClass === 'final' || (itemClass === 'blocked' && place?.isBlocked))
    return handleItem(round, write, item)
  if (itemClass === 'missing' || itemClass === 'forbidden')
    reasons.fenced = serverError(item.status, { ...item.error, index: address })
  else if (itemClass === 'blocked') reasons.block = item.error
  else reasons.failure = serverError(item.status, item.error ?? {})
  if (itemClass === 'lost') lost.push(write)
}

export function handleItem(
  round: BatchRound,
  write: PendingWrite,
  item: BulkItem,
): Promise<void> | void {
  const { context, call } = round.destination
  const { action, inDoubt } = write
  if (item.status >= 500 && !isPipelineFailure(item)) {
    const error = serverError(item.status, item.error ?? {})
    return write.fail(outcomeUnknown(context, action.id, error))
  }
  round.tries.retries.reset()
  try {
    const result = action.handleItem(item, { inDoubt, call })
    if (!(result instanceof Promise)) return applyResult(round, write, result)
    return result.then(
      (later) => applyResult(round, write, later),
      (error) => void (noteFence(round, error) || write.fail(error)),
    )
  } catch (error) {
    write.fail(error)
  }
}

function applyResult(round: BatchRound, write: PendingWrite, result: ActionResult): void {
  const { context } = round.destination
  if (result !== 'retry') write.succeed(result)
  else if (round.tries.races < MAX_RACES) round.reasons.race = true
  else giveUp(context, write, contended(context, write.action.id))
}
