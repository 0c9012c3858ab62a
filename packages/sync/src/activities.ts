import { setMaxListeners } from 'node:events'
import { EsError } from '@es-schema/core'

/** The syncs that one client is running, so that disconnecting can stop them and let them clear up. */
export class Activities {
  readonly #running = new Map<AbortController, Promise<unknown>>()

  /** The signal given to `work` fires with the caller's, after `timeout`, and on `stop`. */
  async run<Result>(
    {
      signal,
      timeout,
    }: { readonly signal?: AbortSignal | undefined; readonly timeout?: number | undefined },
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted()
    const controller = new AbortController()
    // Each request that is under way listens, and a sync sends one for each shard at once.
    setMaxListeners(0, controller.signal)
    const forward = () => controller.abort(signal?.reason)
    signal?.addEventListener('abort', forward)
    const timer =
      timeout === undefined
        ? undefined
        : setTimeout(() => controller.abort(timeoutError(timeout)), timeout)
    try {
      const result = work(controller.signal)
      this.#running.set(controller, result)
      return await result
    } finally {
      this.#running.delete(controller)
      clearTimeout(timer)
      signal?.removeEventListener('abort', forward)
    }
  }

  async stop(): Promise<void> {
    const message = 'The client was disconnected during a sync. The index still serves its rows.'
    for (const controller of this.#running.keys())
      controller.abort(new EsError('SYNC_FAILED', message, {}))
    await Promise.allSettled(this.#running.values())
  }
}

function timeoutError(timeout: number): EsError {
  const message = `The sync did not finish within ${timeout} ms, and was stopped. The index still serves its rows. Raise \`sync.timeout\`, or run \`es-schema push\`.`
  return new EsError('TIMEOUT', message, { timeout })
}
