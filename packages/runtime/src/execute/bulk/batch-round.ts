import type { RetryBudget, ServerErrorBody } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'
import { isFencedOff } from '../view/view-change.js'
import type { Destination } from './destination.js'

/** What a batch has been through, over all of its rounds. */
export interface BatchTries {
  /** Counts the rounds in a row that failed and wrote nothing. */
  readonly retries: RetryBudget
  races: number
  badRequests: number
  viewChanges: number
  /** The smallest request of several rows that the server found too large. */
  refusedBytes: number
}

/** One try at the open writes of a batch, for one view of the index. */
export interface BatchRound {
  readonly destination: Destination
  /** Of that view. */
  readonly context: ModelContext
  readonly kind: IndexKind
  readonly tries: BatchTries
  readonly shouldStagger: () => boolean
  /** Why it has left writes open, and so what to wait for before the next. */
  readonly reasons: {
    failure?: unknown
    block?: ServerErrorBody | undefined
    race?: true
    /** The error that shows the view of the index to be out of date. */
    fenced?: unknown
  }
}

/** Whether the error only means that the round must be repeated for another view of the index. */
export function noteFence({ context, reasons }: BatchRound, error: unknown): boolean {
  const isFenced = isFencedOff(context, error)
  if (isFenced) reasons.fenced = error
  return isFenced
}
