import { isEsError } from '@es-schema/core'
import type { LoadListeners } from '../../query/write/load.js'
import { DEFAULT_LIMITS } from '../../query/write/queue-limits.js'
import { BulkQueue } from '../bulk/bulk-queue.js'
import type { Destination } from '../bulk/destination.js'
import { WriteCounter } from './write-counter.js'

/** With `onError` the caller has seen them all, so the error lists only some, and memory is bounded. */
const LISTED_BESIDE_LISTENER = 100

/** One call that writes many rows: its queue, its count, and what stops it early. */
export class BulkRun {
  readonly queue: BulkQueue
  readonly counter: WriteCounter
  readonly #signal: AbortSignal | undefined
  /** The first failure that was not about one row. */
  #stop: { readonly error: unknown } | undefined
  #listening: Promise<unknown> = Promise.resolve()
  #reported = 0

  constructor(
    destination: Destination,
    { onError, onProgress }: LoadListeners = {},
    readonly limits = DEFAULT_LIMITS,
  ) {
    this.#signal = destination.call.signal
    this.counter = new WriteCounter((failure) => {
      if (!onError) return true
      if (!this.#signal?.aborted) this.#notify(() => onError(failure))
      return this.counter.failed <= LISTED_BESIDE_LISTENER
    })
    this.queue = new BulkQueue(destination, limits, (stop) => {
      this.#stop ??= stop
      const { count, failed } = this.counter
      if (onProgress && count + failed > this.#reported)
        this.#notify(() => onProgress({ count, failed }))
      this.#reported = count + failed
    })
  }

  get stop(): { readonly error: unknown } | undefined {
    return this.#signal?.aborted ? { error: this.#signal.reason } : this.#stop
  }

  halt(error: unknown): void {
    this.#stop ??= { error }
  }

  /** Waits for room in the queue, and for listeners that returned a promise. */
  async waitForRoom(): Promise<void> {
    await this.queue.waitForRoom()
    await this.#listening
  }

  async drain(): Promise<void> {
    await this.queue.flush()
    await this.#listening
  }

  /**
   * The result of a drained run. If it was stopped, `note` says what became of the rest. The cause
   * itself is thrown where it tells all: nothing was written, or the caller's own code threw it.
   */
  result(note: string): { count: number } {
    this.#signal?.throwIfAborted()
    const { counter, stop } = this
    if (!stop && counter.failed === 0) return { count: counter.count }
    if (!stop) throw counter.takeError()
    const { error } = stop
    const reason = isEsError(error) ? error.message : String(error)
    const isOnlyFailure = counter.failures.every((failure) => failure.reason === reason)
    if (isOnlyFailure && (counter.count === 0 || !isEsError(error))) throw error
    throw counter.takeError(` ${note} ${reason}`, error)
  }

  #notify(call: () => unknown): void {
    try {
      const result = call()
      if (!(result instanceof Promise)) return
      const settled = result.catch((error) => this.halt(error))
      this.#listening = this.#listening.then(() => settled)
    } catch (error) {
      this.halt(error)
    }
  }
}
