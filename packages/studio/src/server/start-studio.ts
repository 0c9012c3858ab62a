import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { EsClientBase } from '@es-schema/runtime'
import type { Description } from '../protocol.js'
import { toWire } from '../wire.js'
import { authorize } from './authorize.js'
import { createHandlers, type ReadSource } from './api.js'
import { dispatch, errorResponse } from './dispatch.js'
import { readPageFiles, type PageFile } from './page-files.js'

export interface StudioOptions extends Description {
  readonly es: EsClientBase
  readonly readSource: ReadSource
  /** 0 picks a free port. */
  readonly port: number
}

export interface Studio {
  /** With the token. */
  readonly url: string
  close(): Promise<void>
}

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  // The address holds the token. Under "no-referrer" some browsers would send "Origin: null".
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

export async function startStudio({
  es,
  port,
  readSource,
  ...description
}: StudioOptions): Promise<Studio> {
  const token = randomBytes(24).toString('base64url')
  const files = await readPageFiles(token)
  const handlers = createHandlers(es, description, readSource)

  async function handleRequest(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const disconnected = new AbortController()
    response.on('close', () => disconnected.abort())
    try {
      const url = new URL(request.url ?? '/', 'http://127.0.0.1')
      authorize(request, url, token)
      const file = files.get(url.pathname)
      if (file) return send(response, 200, file)
      send(
        response,
        200,
        asJson(
          await dispatch(
            handlers,
            url.pathname.replace(/^\/api\//, ''),
            request,
            disconnected.signal,
          ),
        ),
      )
    } catch (error) {
      const { status, body } = errorResponse(error)
      send(
        response,
        status,
        request.method === 'POST' ? asJson(body) : { type: 'text/plain', content: body.message },
      )
    }
  }

  const server = createServer((request, response) => void handleRequest(request, response))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

function asJson(value: unknown): PageFile {
  return { type: 'application/json', content: toWire(value) }
}

function send(response: ServerResponse, status: number, { type, content }: PageFile): void {
  response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(content)
}
