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

const MAX_ROWS_OF_LONG_LIST = 10_000
/** Enough requests to keep all that are in flight busy for most of a load. */
const MIN_REQUESTS = 4 * DEFAULT_LIMITS.concurrency

/**
 * The server syncs its log to disk for each request, so a long list goes in larger ones. Of an
 * iterable, whose `length` is undefined, larger requests would keep more rows in memory.
 */
export function limitsOfLoad(length = 0): QueueLimits {
  const share = Math.min(Math.floor(length / MIN_REQUESTS), MAX_ROWS_OF_LONG_LIST)
  return { ...DEFAULT_LIMITS, maxRows: Math.max(MAX_BULK_ROWS, share) }
}
