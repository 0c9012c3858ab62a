import type { SyncJob } from '../job/sync-job.js'
import { firstSighting } from './first-sighting.js'
import { readLock, type LockContent, type LockReading } from './lock-store.js'
import { readServerClock } from './server-clock.js'

export interface LockObservation {
  readonly reading: LockReading
  /** `'alive'` once it has been seen to change, `'dead'` once it has not for a whole lease. */
  readonly owner: 'none' | 'unknown' | 'alive' | 'dead'
  /** Milliseconds for which the lock has not been renewed, at least. */
  readonly silence: number
}

/**
 * Tells whether a lock's owner is alive by polling the lock document, which each heartbeat
 * rewrites. At the first look, the server's time in the lock says how long it has been silent. From
 * then on the silence is timed here. The clocks of different clients are never compared.
 */
export class LockWatcher {
  readonly #job: SyncJob
  readonly #isReadOnly: boolean
  #isFirstLook = true
  #last: { readonly version: string; readonly since: number } | undefined

  constructor(job: SyncJob, { isReadOnly = false } = {}) {
    this.#job = job
    this.#isReadOnly = isReadOnly
  }

  async observe(): Promise<LockObservation> {
    const requestedAt = performance.now()
    const reading: LockReading = this.#job.settings.lock.enabled
      ? await readLock(this.#job)
      : { kind: 'free' }
    const [last, isFirstLook] = [this.#last, this.#isFirstLook]
    this.#isFirstLook = false
    if (reading.kind !== 'held') {
      // While the lock index is unavailable the owner cannot renew the lock either, so that time
      // must not count toward its lease.
      this.#last = undefined
      return { reading, owner: reading.kind === 'unreadable' ? 'unknown' : 'none', silence: 0 }
    }
    const version = Object.values(reading.version).join()
    let since = last?.version === version ? last.since : performance.now()
    if (isFirstLook) since = Math.min(since, await this.#silentSince(reading.content, version))
    this.#last = { version, since }
    const silence = Math.max(0, requestedAt - since)
    if (silence >= reading.content.lease) return { reading, owner: 'dead', silence }
    return { reading, owner: last && last.version !== version ? 'alive' : 'unknown', silence }
  }

  /** When the lock was last renewed, at the latest, by `performance.now()`. */
  async #silentSince({ renewedAt }: LockContent, version: string): Promise<number> {
    const clock = await readServerClock(this.#job)
    if (!clock) return Infinity
    if (renewedAt === undefined && !this.#isReadOnly)
      renewedAt = await firstSighting(this.#job, version, clock.latest(performance.now()))
    return (renewedAt ?? Infinity) - clock.earliest(0)
  }
}
