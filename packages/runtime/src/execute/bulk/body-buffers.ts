import type { BulkAction } from './bulk-action.js'

/** Smaller bodies are not worth keeping a buffer for. */
const MIN_BYTES = 64 * 1024
/** So that the next body fits, though it is a little longer. */
const HEADROOM = 1.25

/**
 * The buffers of one queue's requests, used again and again. V8 collects the whole heap after every
 * 64 MB of new buffers, so with one for each request, loading an array would take quadratic time.
 */
export class BodyBuffers {
  readonly #spare: Buffer[] = []

  fill(actions: readonly Pick<BulkAction, 'lines'>[]): Buffer {
    let bytes = 0
    for (const { lines } of actions) bytes += Buffer.byteLength(lines)
    const body = bytes < MIN_BYTES ? Buffer.allocUnsafe(bytes) : this.#take(bytes)
    let position = 0
    for (const { lines } of actions) position += body.write(lines, position)
    return body.subarray(0, position)
  }

  #take(bytes: number): Buffer {
    const spare = this.#spare.pop()
    return spare && spare.length >= bytes
      ? spare
      : Buffer.allocUnsafeSlow(Math.ceil(bytes * HEADROOM))
  }

  /** Only for a body that the server has read to its end: a socket may still be sending any other. */
  giveBack(body: Buffer): void {
    if (body.length >= MIN_BYTES) this.#spare.push(Buffer.from(body.buffer))
  }
}
