import { isEsError } from '@es-schema/core'
import type { ModelContext } from '../model-context.js'
import type { BulkItem } from './bulk-action.js'
import type { PendingWrite } from './pending-write.js'
import { contended, outcomeUnknown } from './row-errors.js'

/** Fails the write. If an earlier try may have been applied, its error says so. */
export function giveUp(context: ModelContext, write: PendingWrite, error: unknown): void {
  const isUnknown = write.inDoubt && !isEsError(error, 'OUTCOME_UNKNOWN')
  write.fail(isUnknown ? outcomeUnknown(context, write.action.id, error) : error)
}

/**
 * These writes may have been applied. One that cannot be repeated fails, and so do the others on
 * its row: sent again without it, they could take effect in another order.
 */
export function markInDoubt(
  context: ModelContext,
  writes: readonly PendingWrite[],
  cause: unknown,
): void {
  const unsafe = new Set<string>()
  for (const { action } of writes) if (!action.isRepeatable) unsafe.add(action.id)
  for (const write of writes) {
    write.inDoubt = true
    if (unsafe.has(write.action.id)) giveUp(context, write, cause)
  }
}

/** Once a later action on its row has been applied, an earlier one must not follow it. */
export function failOvertaken(
  context: ModelContext,
  writes: readonly PendingWrite[],
  items: readonly BulkItem[],
): void {
  const applied = new Set<string>()
  for (const [position, write] of [...writes.entries()].reverse()) {
    const { id } = write.action
    if (write.isOpen && applied.has(id)) giveUp(context, write, contended(context, id))
    else if (!items[position]?.error) applied.add(id)
  }
}
