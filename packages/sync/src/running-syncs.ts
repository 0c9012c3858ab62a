import { setMaxListeners } from 'node:events'
import { EsError } from '@es-schema/core'

/**
 * The syncs that one client is running, so that `$disconnect` can abort them and wait for their
 * clean-up.
 */
export class RunningSyncs {
  readonly #running = new Map<AbortController, Promise<unknown>>()

  /**
   * Runs `work` with a signal that aborts when the caller's does, after `timeout`, or on `stop`.
   */
  async run<Result>(
    {
      signal,
      timeout,
    }: { readonly signal?: AbortSignal | undefined; readonly timeout?: number | undefined },
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted()
    const controller = new AbortController()
    // Every request in flight adds a listener, and a sync sends one for each shard at once, which
    // would set off Node's leak warning.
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
