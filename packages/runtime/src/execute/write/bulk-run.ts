import { isEsError } from '@es-schema/core'
import type { WriteFailure } from '../../client/types/write-args.js'
import { BulkQueue, DEFAULT_LIMITS } from '../bulk/bulk-queue.js'
import type { Destination } from '../bulk/destination.js'
import { Tally } from './tally.js'

/** With `onError` the caller has seen them all, so the error lists only some, and memory is bounded. */
const LISTED_BESIDE_LISTENER = 100

export interface RunListeners {
  readonly onError?: ((failure: WriteFailure) => unknown) | undefined
  readonly onProgress?: ((progress: { count: number; failed: number }) => unknown) | undefined
}

/** One call that writes many rows: its queue, its count, and what stops it early. */
export class BulkRun {
  readonly queue: BulkQueue
  readonly tally: Tally
  readonly #signal: AbortSignal | undefined
  /** The first failure that was not about one row. */
  #stop: { readonly error: unknown } | undefined
  #listening: Promise<unknown> = Promise.resolve()
  #reported = 0

  constructor(destination: Destination, { onError, onProgress }: RunListeners = {}) {
    this.#signal = destination.call.signal
    this.tally = new Tally((failure) => {
      if (!onError) return true
      if (!this.#signal?.aborted) this.#tell(() => onError(failure))
      return this.tally.failed <= LISTED_BESIDE_LISTENER
    })
    this.queue = new BulkQueue(destination, DEFAULT_LIMITS, (stop) => {
      this.#stop ??= stop
      const { count, failed } = this.tally
      if (onProgress && count + failed > this.#reported)
        this.#tell(() => onProgress({ count, failed }))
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
  async room(): Promise<void> {
    await this.queue.room()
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
    const { tally, stop } = this
    if (!stop && tally.failed === 0) return { count: tally.count }
    if (!stop) throw tally.takeError()
    const { error } = stop
    const reason = isEsError(error) ? error.message : String(error)
    const isOnlyFailure = tally.failures.every((failure) => failure.reason === reason)
    if (isOnlyFailure && (tally.count === 0 || !isEsError(error))) throw error
    throw tally.takeError(` ${note} ${reason}`, error)
  }

  #tell(call: () => unknown): void {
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
