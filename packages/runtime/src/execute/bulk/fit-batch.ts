import { isCallDrift } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'
import { afterOwnSync, MAX_VIEW_CHANGES } from '../view/view-change.js'
import { contextForBatch, type Destination } from './destination.js'
import type { PendingWrite } from './pending-write.js'

/**
 * Fits each write to the current view of the index, and gives that view's context. A write that
 * does not fit is refused only after a new look, since no request has shown the view to be right.
 */
export async function fitBatch(
  destination: Destination,
  kind: IndexKind,
  writes: readonly PendingWrite[],
  refuse: (write: PendingWrite, error: unknown) => void,
): Promise<ModelContext> {
  for (let looks = 0; ; looks++) {
    const context = await contextForBatch(destination, kind)
    const refused = fitAll(context, writes)
    if (refused.length === 0) return context
    if (!destination.kind && looks < MAX_VIEW_CHANGES) {
      if (looks === 0) await afterOwnSync(context, destination.call.signal)
      await context.views.lookAgain(context.view, destination.call.signal)
      if (context.views.current !== context.view) continue
    }
    const drift = refused.find(({ error }) => isCallDrift(error))
    if (drift && destination.stopsAtDrift) throw drift.error
    for (const { write, error } of refused) refuse(write, error)
    return context
  }
}

function fitAll(context: ModelContext, writes: readonly PendingWrite[]) {
  const refused: { readonly write: PendingWrite; readonly error: unknown }[] = []
  for (const write of writes) {
    try {
      const outcome = write.isOpen ? write.action.fitTo(context, write) : undefined
      if (outcome) write.succeed(outcome)
    } catch (error) {
      refused.push({ write, error })
    }
  }
  return refused
}
