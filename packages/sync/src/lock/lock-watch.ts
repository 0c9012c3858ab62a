import type { Job } from '../job.js'
import { readLock, type LockReading } from './lock-store.js'

export interface Sighting {
  readonly reading: LockReading
  /** `'alive'` once it has been seen to change, `'dead'` once it has not for a whole lease. */
  readonly owner: 'none' | 'unknown' | 'alive' | 'dead'
}

/** Judges a lock's owner by what this process itself has seen, so that clocks do not matter. */
export class LockWatch {
  readonly #job: Job
  #last: { readonly version: string; readonly since: number } | undefined

  constructor(job: Job) {
    this.#job = job
  }

  async look(): Promise<Sighting> {
    const asked = performance.now()
    const reading: LockReading = this.#job.settings.lock.enabled
      ? await readLock(this.#job)
      : { kind: 'free' }
    const last = this.#last
    if (reading.kind !== 'held') {
      // Its owner cannot write what we cannot read, so that time does not count against it.
      this.#last = undefined
      return { reading, owner: reading.kind === 'unreadable' ? 'unknown' : 'none' }
    }
    const version = Object.values(reading.version).join()
    if (last?.version === version)
      return { reading, owner: asked - last.since >= reading.content.lease ? 'dead' : 'unknown' }
    this.#last = { version, since: performance.now() }
    return { reading, owner: last ? 'alive' : 'unknown' }
  }
}
