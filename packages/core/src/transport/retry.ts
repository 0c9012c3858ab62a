import { setTimeout } from 'node:timers/promises'
import { isEsError } from '../errors/es-error.js'

/**
 * `'unsent'`: the server did not act, so any request can go again.
 * `'unknown'`: it may have acted, and a later try may succeed.
 * `'final'`: it responded, and would respond the same again.
 */
export type FailureKind = 'unsent' | 'unknown' | 'final'

export function failureKind(error: unknown): FailureKind {
  if (!isEsError(error)) return 'final'
  if (error.code === 'TIMEOUT') return 'unknown'
  if (error.code !== 'CONNECTION' && error.code !== 'SERVER') return 'final'
  if (error.meta.status !== undefined) return statusKind(error.meta.status)
  if (error.code === 'SERVER') return 'final'
  return error.meta.sent ? 'unknown' : 'unsent'
}

export function statusKind(status: number): FailureKind {
  if (status === 429) return 'unsent'
  return status >= 502 && status <= 504 ? 'unknown' : 'final'
}

export interface RetryPolicy {
  /** Further tries after the first. */
  readonly retries: number
  readonly signal?: AbortSignal | undefined
  /** Whether another try may succeed. `failures` counts the earlier tries that failed. */
  readonly isRetryable: (error: unknown, failures: number) => boolean
}

/** Runs `attempt` until it succeeds, fails for good, or has used up its retries. */
export async function withRetries<T>(policy: RetryPolicy, attempt: () => Promise<T>): Promise<T> {
  const budget = new RetryBudget(policy)
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      await budget.waitOrThrow(error)
    }
  }
}

/** Counts the failures in a row, for work that `withRetries` cannot wrap, such as a generator. */
export class RetryBudget {
  #failures = 0

  constructor(private readonly policy: RetryPolicy) {}

  /** Resolves when it is time for the next try, or throws the error if there is to be none. */
  async waitOrThrow(error: unknown): Promise<void> {
    const { retries, signal, isRetryable } = this.policy
    if (this.#failures >= retries || !isRetryable(error, this.#failures)) throw error
    await backOff(this.#failures++, signal)
  }

  /** Call when the work has made progress, so that only failures in a row count. */
  reset(): void {
    this.#failures = 0
  }
}

/** Waits before try number `attempt + 1`: about 50 ms, doubling up to 2 s, spread at random. */
export function backOff(attempt: number, signal?: AbortSignal): Promise<void> {
  return pause(Math.min(2000, 50 * 2 ** attempt) * (0.5 + Math.random() / 2), signal)
}

/** A delay that ends early, throwing the signal's own reason, when the signal fires. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(milliseconds, undefined, { signal }).catch(() => signal?.throwIfAborted())
}

/** Lets one caller stop waiting for work that others share. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort, { once: true })
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
