import { abortable, backOff, serverReason, type ServerErrorBody } from '@es-schema/core'
import type { SyncJob } from './job/sync-job.js'
import type { RunningSyncs } from './running-syncs.js'

/**
 * Matches a block other than ours in the server's error text. Blocks are numbered there, and the
 * one that a rebuild sets, `index.blocks.write`, is `FORBIDDEN/8/`.
 */
const OTHER_BLOCK = /[A-Z_]+\/(?!8\/)\d+\//

/**
 * How many times in a row a write may be rejected for a block that the index then does not show.
 */
const MAX_UNSEEN_BLOCKS = 15
/** After this many milliseconds without such a rejection, the count starts again. */
const UNSEEN_RESET_MS = 5000

interface Watch {
  readonly ended: Promise<void>
  readonly controller: AbortController
  waiting: number
}

/**
 * Makes writes wait while a rebuild blocks their index. All of one client's writes to a name share
 * one polling loop, which stops when the last of them stops waiting.
 */
export class WriteBlockWaiter {
  readonly #runningSyncs: RunningSyncs
  readonly #watches = new Map<string, Watch>()
  readonly #unseen = new Map<string, { readonly count: number; readonly rejectedAt: number }>()

  constructor(runningSyncs: RunningSyncs) {
    this.#runningSyncs = runningSyncs
  }

  /** Resolves when the write should be sent again. Throws if someone else set the block. */
  async wait(job: SyncJob, error: ServerErrorBody): Promise<void> {
    const { name, signal } = job
    const reason = serverReason(error)
    if (OTHER_BLOCK.test(reason))
      throw (await import('./apply/index.js')).blockedError(name, reason)
    const watch = this.#watches.get(name) ?? this.#start(job, reason)
    watch.waiting++
    try {
      await abortable(watch.ended, signal)
    } finally {
      if (--watch.waiting === 0) this.#end(name, watch.controller)
    }
  }

  #start(job: SyncJob, reason: string): Watch {
    const controller = new AbortController()
    const ended = this.#runningSyncs
      .run({ signal: controller.signal }, (signal) => this.#watch({ ...job, signal }, reason))
      .finally(() => this.#end(job.name, controller))
    const watch = { ended, controller, waiting: 0 }
    this.#watches.set(job.name, watch)
    return watch
  }

  #end(name: string, controller: AbortController): void {
    if (this.#watches.get(name)?.controller === controller) this.#watches.delete(name)
    controller.abort()
  }

  /**
   * Waits for the block to go. If the index shows no block, then it was lifted between the rejection
   * and our check, or it is missing from the settings, or this user may not read those. These look
   * alike, so the write is retried at once, then with back-off, and fails after `MAX_UNSEEN_BLOCKS`.
   */
  async #watch(job: SyncJob, reason: string): Promise<void> {
    const { waitForUnblock, liftUnlistedBlock, unlistedBlockError } =
      await import('./apply/index.js')
    if (await waitForUnblock(job)) return void this.#unseen.delete(job.name)
    const last = this.#unseen.get(job.name)
    const count = last && performance.now() - last.rejectedAt < UNSEEN_RESET_MS ? last.count + 1 : 0
    this.#unseen.set(job.name, { count, rejectedAt: performance.now() })
    if (count >= MAX_UNSEEN_BLOCKS) throw unlistedBlockError(job.name, reason)
    if (count > 0 && (await liftUnlistedBlock(job))) return
    if (count > 0) await backOff(count - 1, job.signal)
  }
}
