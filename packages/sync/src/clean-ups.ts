import type { SyncJob } from './job/sync-job.js'
import type { RunningSyncs } from './running-syncs.js'

/**
 * Clears up after other processes' syncs, in the background. The index fits this client's schema
 * already, so no call on a model waits for it.
 */
export class CleanUps {
  readonly #runningSyncs: RunningSyncs
  #ended: Promise<unknown> = Promise.resolve()
  #endedOrWaiting: Promise<unknown> = Promise.resolve()

  constructor(runningSyncs: RunningSyncs) {
    this.#runningSyncs = runningSyncs
  }

  get ended(): Promise<unknown> {
    return this.#ended
  }

  /** Resolves when each clean-up has ended, or has a long wait for a lock before it. */
  get endedOrWaiting(): Promise<unknown> {
    return this.#endedOrWaiting
  }

  start(job: SyncJob): void {
    const endedOrWaiting = new Promise<void>((resolve) => {
      const ended = this.#runningSyncs
        .run(job.settings, async (signal) => {
          const { recoverModel } = await import('./apply/index.js')
          await recoverModel({ ...job, signal }, resolve)
        })
        .catch((error: Error) => job.session.events.warn(error.message))
        .then(resolve)
      this.#ended = this.#ended.then(() => ended)
    })
    this.#endedOrWaiting = this.#endedOrWaiting.then(() => endedOrWaiting)
  }
}
