import type { BulkAction, Outcome } from './bulk-action.js'

/** Who waits for an operation. Neither function may throw. */
export interface WriteCallbacks {
  resolve(outcome: Outcome): void
  reject(error: unknown): void
  /** Once this has fired, the operation is not sent any more. */
  readonly signal?: AbortSignal | undefined
}

/** One operation on its way through the bulk engine. It is settled once. */
export class PendingWrite {
  readonly operation: BulkAction
  readonly receiver: WriteCallbacks
  readonly bytes: number
  /** Its place in the order of its queue. */
  readonly number: number
  /** A try went out and its answer was lost. */
  inDoubt = false
  isOpen = true

  constructor(operation: BulkAction, receiver: WriteCallbacks, number: number) {
    this.operation = operation
    this.receiver = receiver
    this.bytes = Buffer.byteLength(operation.lines)
    this.number = number
  }

  succeed(outcome: Outcome): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.receiver.resolve(outcome)
  }

  fail(error: unknown): void {
    if (!this.isOpen) return
    this.isOpen = false
    this.receiver.reject(error)
  }
}
