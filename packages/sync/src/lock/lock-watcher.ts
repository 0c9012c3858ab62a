import type { SyncJob } from '../job/sync-job.js'
import { readLock, type LockReading } from './lock-store.js'

export interface LockObservation {
  readonly reading: LockReading
  /** `'alive'` once it has been seen to change, `'dead'` once it has not for a whole lease. */
  readonly owner: 'none' | 'unknown' | 'alive' | 'dead'
}

/**
 * Tells whether a lock's owner is alive by polling the lock document, which each heartbeat
 * rewrites. It times the silence on this process's own clock, so clock skew between machines does
 * not matter.
 */
export class LockWatcher {
  readonly #job: SyncJob
  #last: { readonly version: string; readonly since: number } | undefined

  constructor(job: SyncJob) {
    this.#job = job
  }

  async observe(): Promise<LockObservation> {
    const requestedAt = performance.now()
    const reading: LockReading = this.#job.settings.lock.enabled
      ? await readLock(this.#job)
      : { kind: 'free' }
    const last = this.#last
    if (reading.kind !== 'held') {
      // While the lock index is unavailable the owner cannot renew the lock either, so that time
      // must not count toward its lease.
      this.#last = undefined
      return { reading, owner: reading.kind === 'unreadable' ? 'unknown' : 'none' }
    }
    const version = Object.values(reading.version).join()
    if (last?.version === version)
      return {
        reading,
        owner: requestedAt - last.since >= reading.content.lease ? 'dead' : 'unknown',
      }
    this.#last = { version, since: performance.now() }
    return { reading, owner: last ? 'alive' : 'unknown' }
  }
}
