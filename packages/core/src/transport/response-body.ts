import type { IncomingHttpHeaders } from 'node:http'
import type { Readable } from 'node:stream'
import { MAX_BODY_BYTES, responseTooLargeError } from './size-limit.js'

/** Collects the chunks of a response, and says when they can no longer become one string. */
export class ResponseBody {
  readonly #chunks: Buffer[] = []
  #receivedBytes = 0
  #declaredBytes = 0

  get isTooLarge(): boolean {
    return this.#declaredBytes > MAX_BODY_BYTES || this.#receivedBytes > MAX_BODY_BYTES
  }

  /** The `content-length` of a response to `HEAD` describes a body that is not sent. */
  start(method: string, headers: IncomingHttpHeaders): void {
    if (method !== 'HEAD') this.#declaredBytes = Number(headers['content-length'] ?? 0)
  }

  add(chunk: Buffer): void {
    this.#chunks.push(chunk)
    this.#receivedBytes += chunk.length
  }

  text(): string {
    return Buffer.concat(this.#chunks).toString()
  }
}

/**
 * Reads a response that the official client gave as a stream. It watches `signal` itself, because
 * the official `HttpConnection` stops doing so once the headers have come.
 */
export function readText(
  method: string,
  headers: IncomingHttpHeaders,
  stream: Readable,
  signal: AbortSignal | undefined,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const body = new ResponseBody()
    const stop = (error: Error) => {
      reject(error)
      stream.destroy()
    }
    stream.on('error', reject)
    body.start(method, headers)
    if (body.isTooLarge) return stop(responseTooLargeError())
    if (signal?.aborted) return stop(signal.reason as Error)
    signal?.addEventListener('abort', () => stop(signal.reason as Error))
    stream.on('data', (chunk: Buffer) => {
      body.add(chunk)
      if (body.isTooLarge) stop(responseTooLargeError())
    })
    stream.on('end', () => body.isTooLarge || resolve(body.text()))
  })
}
