import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { HttpError } from './http-error.js'

/**
 * Any page in the user's browser can send requests to loopback. The Host check stops one whose own
 * name was pointed here, the Origin check stops the rest, and the token stops other local programs.
 */
export function authorize({ headers, socket }: IncomingMessage, url: URL, token: string): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${socket.localPort}`)
  if (!hosts.includes(headers.host ?? ''))
    throw new HttpError(403, 'FOREIGN_HOST', 'Studio answers only at its own address.')
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new HttpError(403, 'FOREIGN_ORIGIN', 'Studio answers only its own page.')
  }
  const presented =
    headers.authorization?.replace(/^Bearer /, '') ?? url.searchParams.get('token') ?? ''
  if (!timingSafeEqual(digest(presented), digest(token))) {
    throw new HttpError(
      401,
      'BAD_TOKEN',
      'Open the whole address that "es-schema studio" printed. Its token changes at each start.',
    )
  }
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
