import { backOff, failureKind, isEsError, type Session } from '@es-schema/core'
import type { SyncSettings } from './sync-settings.js'

/** How many leases an outage may last. By default that is a minute, in which a server restarts. */
const OUTAGE_LEASES = 4
const MIN_TRIES = 3

interface Caller {
  readonly session: Session
  readonly settings: SyncSettings
  readonly signal: AbortSignal | undefined
  readonly timeout?: number | undefined
}

/** A lost connection, a missing answer, or a status such as 502 that says to try again. */
export function isOutage(error: unknown): boolean {
  return failureKind(error) !== 'final'
}

/**
 * Repeats `work` through an outage that is longer than the transport's own retries. `work` gets the
 * timeout for its requests. That doubles each time it is reached, so that an answer which is lost is
 * soon asked for again, and one which is merely slow still arrives. It does not give up over a
 * timeout below `longest`.
 */
export async function outlast<Result>(
  { session, settings, signal, timeout: first }: Caller,
  work: (timeout: number, failures: number) => Promise<Result>,
  longest = 0,
): Promise<Result> {
  let timeout = first ?? session.settings.timeout
  let deadline: number | undefined
  for (let failures = 0; ; failures++) {
    try {
      return await work(timeout, failures)
    } catch (error) {
      if (signal?.aborted || !isOutage(error)) throw error
      const isTimeout = isEsError(error, 'TIMEOUT')
      if (!isTimeout || timeout >= longest) {
        deadline ??= performance.now() + OUTAGE_LEASES * settings.lock.lease
        if (failures + 1 >= MIN_TRIES && performance.now() > deadline) throw error
      }
      if (isTimeout) timeout = Math.min(2 * timeout, 2 ** 31 - 1)
      await backOff(Math.min(failures, 3), signal)
    }
  }
}
