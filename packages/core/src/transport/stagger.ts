import { setImmediate } from 'node:timers/promises'

/** A smaller batch gains less from being halved than a second request costs. */
const MIN_SIZE = 32
/** Turns of the event loop: callers make their next calls, those are batched, and the batch is sent. */
const TICKS_TO_SEND = 3

/**
 * Concurrent callers whose results come in one response make their next calls together, so the client
 * and the server would only ever work in turn. When a large batch was the only request in flight, its
 * results from the returned position on wait for `letOthersSend`. The two halves then make separate
 * requests, and the client works on one while the server works on the other.
 */
export function staggerFrom(size: number): number {
  return size < MIN_SIZE ? size : size >> 1
}

export async function letOthersSend(): Promise<void> {
  for (let tick = 0; tick < TICKS_TO_SEND; tick++) await setImmediate()
}
