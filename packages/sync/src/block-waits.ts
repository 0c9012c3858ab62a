import { abortable, backOff, serverReason, type ServerErrorBody } from '@es-schema/core'
import type { Activities } from './activities.js'
import type { Job } from './job.js'

/** The server numbers its blocks, and ours is always this one alone. */
const OTHER_BLOCK = /[A-Z_]+\/(?!8\/)\d+\//

/** How often in a row a write may be refused for a block that then cannot be seen. */
const UNSEEN_BLOCKS = 15
const FORGOTTEN_AFTER = 5000

interface Watch {
  readonly ended: Promise<void>
  readonly controller: AbortController
  waiting: number
}

/** Lets all writes of one client that met a block share one watch of it. */
export class BlockWaits {
  readonly #activities: Activities
  readonly #watches = new Map<string, Watch>()
  readonly #unseen = new Map<string, { readonly count: number; readonly at: number }>()

  constructor(activities: Activities) {
    this.#activities = activities
  }

  async wait(job: Job, error: ServerErrorBody): Promise<void> {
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

  #start(job: Job, reason: string): Watch {
    const controller = new AbortController()
    const ended = this.#activities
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

  /** A block that is not seen has just gone, or this user may not look: then it goes by time. */
  async #watch(job: Job, reason: string): Promise<void> {
    const { outlastBlock, blockedError } = await import('./apply/index.js')
    if (await outlastBlock(job)) return void this.#unseen.delete(job.name)
    const last = this.#unseen.get(job.name)
    const count = last && performance.now() - last.at < FORGOTTEN_AFTER ? last.count + 1 : 0
    this.#unseen.set(job.name, { count, at: performance.now() })
    if (count >= UNSEEN_BLOCKS) throw blockedError(job.name, reason)
    if (count > 0) await backOff(count - 1, job.signal)
  }
}
