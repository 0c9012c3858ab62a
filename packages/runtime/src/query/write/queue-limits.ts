import { MAX_BULK_BYTES, MAX_BULK_ROWS } from '../request/bulk-request.js'

export interface QueueLimits {
  /** Of one request. A single row that is larger goes alone. */
  readonly maxRows: number
  readonly maxBytes: number
  /** Requests in flight. */
  readonly concurrency: number
  /** Milliseconds after which a batch goes although it is not full; 0 is the end of this tick. */
  readonly interval: number
}

export const DEFAULT_LIMITS: QueueLimits = {
  maxRows: MAX_BULK_ROWS,
  maxBytes: MAX_BULK_BYTES,
  concurrency: 4,
  interval: 1000,
}
