/** What an `AbortController` does for one listener, at a small part of its cost. */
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

  /** For code that takes only the real thing. */
  toSignal(): AbortSignal {
    const controller = new AbortController()
    this.onCancel(() => controller.abort())
    return controller.signal
  }
}
