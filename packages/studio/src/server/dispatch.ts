import type { IncomingMessage } from 'node:http'
import { isEsError } from '@es-schema/runtime'
import { isRecord } from '@es-schema/schema'
import type { ErrorBody } from '../protocol.js'
import { fromWire } from '../wire.js'
import type { Handlers } from './api.js'
import { HttpError } from './http-error.js'

const MAX_BODY_BYTES = 64 * 2 ** 20

export async function dispatch(
  handlers: Handlers,
  name: string,
  request: IncomingMessage,
  signal: AbortSignal,
): Promise<unknown> {
  if (request.method !== 'POST' || !Object.hasOwn(handlers, name))
    throw new HttpError(404, 'NO_ROUTE', 'There is nothing at this address.')
  const handler = handlers[name as keyof Handlers] as (
    input: object,
    signal: AbortSignal,
  ) => Promise<unknown>
  return handler(await readInput(request), signal)
}

/** Only the message leaves the process: an error's other properties may describe the connection. */
export function errorResponse(error: unknown): { status: number; body: ErrorBody } {
  if (error instanceof HttpError)
    return { status: error.status, body: { code: error.code, message: error.message } }
  if (isEsError(error, 'VALIDATION')) {
    return {
      status: 400,
      body: { code: error.code, message: error.message, path: error.meta.path },
    }
  }
  if (isEsError(error)) return { status: 502, body: { code: error.code, message: error.message } }
  return {
    status: 500,
    body: { code: 'INTERNAL', message: error instanceof Error ? error.message : String(error) },
  }
}

async function readInput(request: IncomingMessage): Promise<object> {
  const chunks: Buffer[] = []
  let bytes = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length
    if (bytes > MAX_BODY_BYTES)
      throw new HttpError(413, 'TOO_LARGE', 'Studio takes requests of up to 64 MB.')
    chunks.push(chunk)
  }
  try {
    const input = fromWire(Buffer.concat(chunks).toString())
    if (isRecord(input)) return input
  } catch {
    // Refused below.
  }
  throw new HttpError(400, 'BAD_REQUEST', 'The body is not what the page sends.')
}
