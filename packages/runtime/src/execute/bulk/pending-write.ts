import type { SeriesIndex } from '@es-schema/sync'
import type { BulkAction, WriteOutcome } from './bulk-action.js'

/** Who waits for an action. Neither function may throw. */
export interface WriteCallbacks {
  resolve(outcome: WriteOutcome): void
  reject(error: unknown): void
  /** Once this has fired, the action is not sent any more. */
  readonly signal?: AbortSignal | undefined
}

/** One action on its way through the bulk engine. It is settled once. */
export class PendingWrite {
  readonly action: BulkAction
  readonly callbacks: WriteCallbacks
  readonly bytes: number
  /** Its place in the order of its queue. */
  readonly number: number
  /** When it joined its queue, by `performance.now()`. */
  readonly addedAt = performance.now()
  /** A try went out and its response was lost. */
  inDoubt = false
  isOpen = true
  /** Under an alias that rolls over: the index that this try goes to. */
  place: SeriesIndex | undefined

  constructor(action: BulkAction, callbacks: WriteCallbacks, number: number) {
    this.action = action
    this.callbacks = callbacks
    this.bytes = Buffer.byteLength(action.lines)
    this.number = number
  }

  succeed(outcome: WriteOutcome): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.callbacks.resolve(outcome)
  }

  fail(error: unknown): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.callbacks.reject(error)
  }
}
