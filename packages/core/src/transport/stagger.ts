import { setImmediate } from 'node:timers/promises'

/** A smaller batch gains less from being halved than a second request costs. */
const MIN_SIZE = 32
/** For callers to make their next calls, for those to be sent, and for the socket to take them. */
const TICKS_TO_SEND = 3

/**
 * Callers that are answered together call again together, so the client and the server would only
 * ever work in turn. When a large batch was the only request out, its results from this position on
 * wait for `letOthersSend`. From then on there are two requests, and both sides stay busy.
 */
export function staggerFrom(size: number): number {
  return size < MIN_SIZE ? size : size >> 1
}

export async function letOthersSend(): Promise<void> {
  for (let tick = 0; tick < TICKS_TO_SEND; tick++) await setImmediate()
}
