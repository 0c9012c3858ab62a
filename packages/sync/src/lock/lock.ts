import { randomBytes } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { hostname } from 'node:os'
import { pause } from '@es-schema/core'
import { report, unstoppable, type Job } from '../job.js'
import { Restart } from '../restart.js'
import {
  createLockIndex,
  deleteLock,
  writeLock,
  type LockContent,
  type LockVersion,
} from './lock-store.js'
import { LockWatch, type Sighting } from './lock-watch.js'

/** How long a lock may stay unreadable before the attempt ends. */
const UNREADABLE_LOOKS = 20

/** A held lock. It keeps others from starting; it is the owner aliases that keep the data safe. */
export class Lock {
  /** The job to work with: its signal also fires when the lock is lost. */
  readonly job: Job & { readonly signal: AbortSignal }
  readonly #lost = new AbortController()
  readonly #stopListening: () => void
  readonly #timer: NodeJS.Timeout
  #content: LockContent
  #version: LockVersion | undefined
  #renewal: Promise<void> | undefined

  private constructor(job: Job, content: LockContent, version: LockVersion | undefined) {
    this.job = {
      ...job,
      signal: AbortSignal.any([this.#lost.signal, ...(job.signal ? [job.signal] : [])]),
    }
    setMaxListeners(0, this.job.signal)
    this.#content = content
    this.#version = version
    this.#timer = setInterval(() => void this.#renew(), Math.min(content.lease / 5, 1000)).unref()
    this.#stopListening = job.session.events.on('sync', ({ index, step, message, progress }) => {
      if (index === job.name && step !== 'wait')
        this.#content = { ...content, message, ...(progress && { progress }) }
    })
  }

  /** Takes a lock that was seen free or abandoned. Undefined if it was not, or someone was quicker. */
  static async take(job: Job, { reading, owner }: Sighting): Promise<Lock | undefined> {
    if (owner !== 'none' && owner !== 'dead') return undefined
    const { enabled, lease } = job.settings.lock
    const me = `${hostname()}:${process.pid}:${randomBytes(4).toString('hex')}`
    const content = { owner: me, lease, message: `${job.name}: planning` }
    if (!enabled) return new Lock(job, content, undefined)
    if (reading.kind === 'no index') await createLockIndex(job)
    // An interrupted write could leave a lock that nobody releases.
    const version = await writeLock(
      unstoppable(job),
      content,
      reading.kind === 'held' ? reading.version : undefined,
    )
    return version && new Lock(job, content, version)
  }

  /** Waits for the lock. `givesUp` ends the wait without it. */
  static async acquire(job: Job): Promise<Lock>
  static async acquire(job: Job, givesUp: (seen: Sighting) => boolean): Promise<Lock | undefined>
  static async acquire(job: Job, givesUp?: (seen: Sighting) => boolean): Promise<Lock | undefined> {
    const watch = new LockWatch(job)
    let [announced, unreadable] = ['', 0]
    for (let round = 0; ; round++) {
      const seen = await watch.look()
      if (givesUp?.(seen)) return undefined
      const lock = await Lock.take(job, seen)
      if (lock) return lock
      unreadable = seen.reading.kind === 'unreadable' ? unreadable + 1 : 0
      if (unreadable === UNREADABLE_LOOKS)
        throw new Restart(`The index "${job.settings.lock.index}" is unavailable.`)
      if (seen.reading.kind === 'held' && announced !== seen.reading.content.owner) {
        announced = seen.reading.content.owner
        report(job, 'wait', `waiting for the lock, which ${announced} holds`)
      }
      await pause(Math.min(25 * (round + 1), 250), job.signal)
    }
  }

  /** Asks the server. A lock that cannot be reached counts as held. */
  async isLost(): Promise<boolean> {
    await this.#renewal
    await this.#renew()
    return this.#lost.signal.aborted
  }

  /** A lock that cannot be released is taken over after its lease. */
  async release(): Promise<void> {
    clearInterval(this.#timer)
    this.#stopListening()
    await this.#renewal
    if (this.#version) await deleteLock(unstoppable(this.job), this.#version).catch(() => {})
  }

  #renew(): Promise<void> {
    return (this.#renewal ??= this.#beat().finally(() => (this.#renewal = undefined)))
  }

  async #beat(): Promise<void> {
    if (!this.#version) return
    try {
      this.#version = await writeLock(unstoppable(this.job), this.#content, this.#version)
      if (!this.#version) this.#lost.abort(new Restart('Another process took the lock over.'))
    } catch {
      // The next beat tries again.
    }
  }
}
