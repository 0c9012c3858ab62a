import { randomBytes } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { hostname } from 'node:os'
import { isEsError, pause } from '@es-schema/core'
import { formatDuration } from '@es-schema/schema'
import { RestartError } from '../job/restart.js'
import { reportStep, uninterruptible, type SyncJob } from '../job/sync-job.js'
import { forgetSighting } from './first-sighting.js'
import {
  createLockIndex,
  deleteLock,
  writeLock,
  type LockContent,
  type LockVersion,
} from './lock-store.js'
import { LockWatcher, type LockObservation } from './lock-watcher.js'
import { readServerClock, type ServerClock } from './server-clock.js'

/** How many polls in a row may find the lock index unavailable before the attempt ends. */
const MAX_UNREADABLE_POLLS = 20
const WAIT_REPORT_MS = 10_000
export const HEARTBEAT_MS = 1000
/** The server's clock is read again this often, since ours stops while the machine is suspended. */
const CLOCK_READING_MS = 10_000
/** For a second try at releasing. On a busy server, the request waits in the queue of all writes. */
const RELEASE_MS = 10_000

/**
 * A held lock, renewed by a heartbeat until it is released. It only keeps other syncs from
 * starting. A paused process can lose it without noticing, so the data is protected by a `Claim`
 * instead.
 */
export class Lock {
  /** The job to work with: its signal also fires when the lock is lost. */
  readonly job: SyncJob & { readonly signal: AbortSignal }
  readonly #lost = new AbortController()
  readonly #stopListening: () => void
  readonly #timer: NodeJS.Timeout
  #content: LockContent
  #version: LockVersion | undefined
  #renewal: Promise<void> | undefined
  #clock: ServerClock | undefined
  #clockReadAt = Date.now()

  private constructor(
    job: SyncJob,
    content: LockContent,
    version?: LockVersion,
    clock?: ServerClock,
  ) {
    this.job = {
      ...job,
      signal: AbortSignal.any([this.#lost.signal, ...(job.signal ? [job.signal] : [])]),
    }
    setMaxListeners(0, this.job.signal)
    this.#content = content
    this.#version = version
    this.#clock = clock
    const interval = Math.min(content.lease / 5, HEARTBEAT_MS)
    this.#timer = setInterval(() => void this.#renew(), interval).unref()
    let lastStep: string | undefined
    this.#stopListening = job.session.events.on('sync', ({ index, step, message, progress }) => {
      if (index !== job.name || step === 'wait') return
      this.#content = { ...content, message, ...(progress && { progress }) }
      // So that `status` shows a new step at once.
      if (step !== lastStep) void this.#renew()
      lastStep = step
    })
  }

  /** Takes a lock that was seen free or abandoned. Undefined if it was not, or someone was quicker. */
  static async take(job: SyncJob, { reading, owner }: LockObservation): Promise<Lock | undefined> {
    if (owner !== 'none' && owner !== 'dead') return undefined
    const { enabled, lease } = job.settings.lock
    const me = `${hostname()}:${process.pid}:${randomBytes(4).toString('hex')}`
    const basics = { owner: me, lease, message: `${job.name}: planning` }
    if (!enabled) return new Lock(job, basics)
    if (reading.kind === 'no index') await createLockIndex(job)
    if (reading.kind === 'held' && reading.content.renewedAt === undefined)
      await forgetSighting(job)
    const clock = await readServerClock(job)
    const now = clock?.latest(performance.now())
    const content = { ...basics, takenAt: now, renewedAt: now }
    // Not abortable: the server might still apply an aborted write, leaving a lock that nobody
    // releases.
    const version = await writeLock(
      uninterruptible(job),
      content,
      reading.kind === 'held' ? reading.version : undefined,
    )
    return version && new Lock(job, content, version, clock)
  }

  /** Waits for the lock. It returns undefined as soon as `shouldGiveUp` returns true. */
  static async acquire(job: SyncJob): Promise<Lock>
  static async acquire(
    job: SyncJob,
    shouldGiveUp: (observation: LockObservation) => boolean,
  ): Promise<Lock | undefined>
  static async acquire(
    job: SyncJob,
    shouldGiveUp?: (observation: LockObservation) => boolean,
  ): Promise<Lock | undefined> {
    const watch = new LockWatcher(job)
    let [announced, announcedAt, unreadable] = ['', 0, 0]
    for (let round = 0; ; round++) {
      const observation = await watch.observe()
      if (shouldGiveUp?.(observation)) return undefined
      const lock = await Lock.take(job, observation)
      if (lock) return lock
      unreadable = observation.reading.kind === 'unreadable' ? unreadable + 1 : 0
      if (unreadable === MAX_UNREADABLE_POLLS)
        throw new RestartError(`The index "${job.settings.lock.index}" is unavailable.`)
      const { reading } = observation
      const isDue = performance.now() - announcedAt > WAIT_REPORT_MS
      if (reading.kind === 'held' && (isDue || announced !== reading.content.owner)) {
        announced = reading.content.owner
        announcedAt = performance.now()
        reportStep(
          job,
          'wait',
          `waiting for the lock, which ${announced} holds (${activityOf(reading.content, observation.silence)})`,
        )
      }
      await pause(Math.min(25 * (round + 1), 250), job.signal)
    }
  }

  /**
   * Renews the lock now, to learn whether it was taken over. If the server cannot be reached, it
   * counts as held.
   */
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
    const version = this.#version
    if (!version) return
    const remove = (job: SyncJob) => deleteLock(job, this.#content.owner, version)
    await remove(this.#promptJob)
      .catch(async (error: unknown) => {
        if (isEsError(error, 'TIMEOUT')) await remove({ ...this.#promptJob, timeout: RELEASE_MS })
      })
      .catch(() => {})
  }

  #renew(): Promise<void> {
    return (this.#renewal ??= this.#heartbeat().finally(() => (this.#renewal = undefined)))
  }

  async #heartbeat(): Promise<void> {
    if (!this.#version) return
    if (Math.abs(Date.now() - this.#clockReadAt) > CLOCK_READING_MS) void this.#readClock()
    try {
      const content = { ...this.#content, renewedAt: this.#clock?.latest(performance.now()) }
      this.#version = await writeLock(this.#promptJob, content, this.#version)
      if (!this.#version) this.#lost.abort(new RestartError('Another process took the lock over.'))
    } catch {
      // The next heartbeat tries again.
    }
  }

  async #readClock(): Promise<void> {
    this.#clockReadAt = Date.now()
    this.#clock = (await readServerClock(this.job)) ?? this.#clock
  }

  /** One answer that never comes must not use up the lease. */
  get #promptJob(): SyncJob {
    const timeout = Math.max(Math.round(this.#content.lease / 3), HEARTBEAT_MS / 2)
    return { ...uninterruptible(this.job), timeout }
  }
}

function activityOf({ message, lease }: LockContent, silence: number): string {
  if (silence < 2 * HEARTBEAT_MS) return message
  return `it has gone silent, and is taken over in ${formatDuration(lease - silence)}`
}
