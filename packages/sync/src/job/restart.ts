import { EsError, failureKind, isEsError, pause, withRetries } from '@es-schema/core'
import { reportStep, type SyncJob } from './sync-job.js'

const MAX_ATTEMPTS = 5

/**
 * Thrown when an attempt can no longer be trusted, as after losing the lock or a primary shard.
 * `withRestarts` then starts over: it takes the lock, plans again and copies to a new target.
 */
export class RestartError extends Error {}

/** Runs `attempt`, and again from the start after each transient failure. */
export async function withRestarts<Result>(
  job: SyncJob,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const { signal } = job
  let extraWait = 0
  function isRetryable(error: unknown, failures: number): boolean {
    if (signal?.aborted || !isTransient(error)) return false
    reportStep(job, 'restart', `starting again. ${error.message}`)
    // The usual back-off adds up to less than a second, and a shard's failover takes several.
    extraWait = 100 * 3 ** failures
    return true
  }
  try {
    return await withRetries({ retries: MAX_ATTEMPTS - 1, signal, isRetryable }, async () => {
      if (extraWait > 0) await pause(extraWait, signal)
      return attempt()
    })
  } catch (error) {
    if (isStillBlocked(error)) throw error
    signal?.throwIfAborted()
    if (isTransient(error))
      throw syncFailed(job, `Gave up after ${MAX_ATTEMPTS} attempts. ${error.message}`, error)
    throw isEsError(error, 'SERVER') ? syncFailed(job, error.message, error) : error
  }
}

/**
 * Whether a new attempt may succeed: another process took the sync over, a node left, or the index
 * was created, swapped or dropped between two of our requests.
 */
export function isTransient(error: unknown): error is Error {
  if (error instanceof RestartError || isEsError(error, 'INDEX_MISSING')) return true
  const isTaken =
    isEsError(error, 'SERVER') && error.meta.type === 'resource_already_exists_exception'
  const status = isEsError(error, 'SERVER') ? (error.meta.status ?? 0) : 0
  return status === 404 || status >= 500 || failureKind(error) !== 'final' || isTaken
}

export function syncFailed({ model, name }: SyncJob, problem: string, cause?: unknown): EsError {
  const message = `Syncing ${model.name} ("${name}") failed, and the index still serves its rows. ${problem}`
  return new EsError(
    'SYNC_FAILED',
    message,
    { index: name },
    cause instanceof EsError ? { cause } : {},
  )
}

export function stillBlockedError({ model, name }: SyncJob, cause: unknown): EsError {
  const reason = cause instanceof Error ? cause.message : String(cause)
  const message = `Syncing ${model.name} ("${name}") failed, and writes to it may still be blocked: the block could not be lifted. No row is lost. Once the server answers, run \`es-schema prune\` to lift it. An es-schema client whose write meets the block lifts it too. ${reason}`
  return new EsError('SYNC_FAILED', message, { index: name, writesBlocked: true }, { cause })
}

/** This error matters more than the abort or the timeout that led to it. */
export function isStillBlocked(error: unknown): boolean {
  return isEsError(error, 'SYNC_FAILED') && error.meta.writesBlocked === true
}
