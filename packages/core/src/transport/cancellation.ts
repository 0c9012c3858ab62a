/** A fast path: an `AbortController` for one listener. Node.js makes a real one slowly. */
export class Cancellation {
  isCancelled = false
  #listener: (() => void) | undefined

  cancel(): void {
    this.isCancelled = true
    this.#listener?.()
  }

  /** Replaces the earlier listener. It is called at once if the work is already cancelled. */
  onCancel(listener: () => void): void {
    this.#listener = listener
    if (this.isCancelled) listener()
  }

  /** For the official connections, which take only an `AbortSignal`. It becomes the listener. */
  toSignal(): AbortSignal {
    const controller = new AbortController()
    this.onCancel(() => controller.abort())
    return controller.signal
  }
}
