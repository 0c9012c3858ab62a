import { EsError, failureKind, isEsError, pause } from '@es-schema/core'
import { report, type Job } from './job.js'

const ATTEMPTS = 5

/** The attempt cannot be trusted any further. A new one starts from the lock, with a new target. */
export class Restart extends Error {}

export async function withRestarts<Result>(
  job: Job,
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (let count = 1; ; count++) {
    try {
      return await attempt()
    } catch (error) {
      job.signal?.throwIfAborted()
      if (!mayPass(error))
        throw isEsError(error, 'SERVER') ? syncFailed(job, error.message, error) : error
      if (count === ATTEMPTS)
        throw syncFailed(job, `Gave up after ${ATTEMPTS} attempts. ${error.message}`, error)
      report(job, 'restart', `starting again. ${error.message}`)
      await pause(100 * 3 ** (count - 1), job.signal)
    }
  }
}

/** Whether the failure comes from the moment: a takeover, a node that left, an index swapped or made meanwhile. */
export function mayPass(error: unknown): error is Error {
  if (error instanceof Restart || isEsError(error, 'INDEX_MISSING')) return true
  const isTaken =
    isEsError(error, 'SERVER') && error.meta.type === 'resource_already_exists_exception'
  const status = isEsError(error, 'SERVER') ? (error.meta.status ?? 0) : 0
  return status === 404 || status >= 500 || failureKind(error) !== 'final' || isTaken
}

export function syncFailed({ model, name }: Job, problem: string, cause?: unknown): EsError {
  const message = `Syncing ${model.name} ("${name}") failed, and the index still serves its rows. ${problem}`
  return new EsError(
    'SYNC_FAILED',
    message,
    { index: name },
    cause instanceof EsError ? { cause } : {},
  )
}
