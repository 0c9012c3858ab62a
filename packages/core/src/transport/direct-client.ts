import type { Agent, ClientRequest, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { isEsError } from '../errors/es-error.js'
import { Cancellation } from './cancellation.js'
import { connectionError, timeoutError } from './connection-error.js'
import { basicAuthorization, type Endpoint } from './endpoint.js'
import { headersFor, type RawResponse } from './exchange.js'
import { countFirstRequest, httpModuleFor } from './first-requests.js'
import { sentPath, type EsRequest } from './request.js'
import { readText } from './response-body.js'
import { holdSockets, type Held } from './shared-sockets.js'

/** As the official transport has it. */
const CONNECT_TIMEOUT = 10_000

/** Sends requests to one node through `node:http`. See `isAmongFirstRequests` for when. */
export class DirectClient {
  readonly #url: string
  readonly #running = new Set<Promise<unknown>>()
  #agent: Held<Agent> | undefined

  constructor(readonly endpoint: Endpoint) {
    this.#url = endpoint.nodes[0] ?? ''
  }

  /** One try of one request, with the same errors as `exchange`. */
  async exchange(
    request: EsRequest,
    payload: string | Buffer | undefined,
    timeout: number,
    signal: AbortSignal | undefined,
  ): Promise<RawResponse> {
    countFirstRequest()
    const sent = this.#start(request, payload)
    const cancellation = new Cancellation()
    cancellation.onCancel(() => sent.destroy(new Error('Request aborted')))
    const cancel = () => cancellation.cancel()
    const timer = setTimeout(cancel, timeout)
    signal?.addEventListener('abort', cancel)
    const running = this.#read(sent)
    this.#running.add(running)
    try {
      return await running
    } catch (error) {
      signal?.throwIfAborted()
      if (isEsError(error)) throw error
      if (cancellation.isCancelled) throw timeoutError(this.#url, timeout)
      // With several addresses for one name, the error has no message of its own.
      throw connectionError(this.#url, error instanceof AggregateError ? error.errors[0] : error)
    } finally {
      this.#running.delete(running)
      clearTimeout(timer)
      signal?.removeEventListener('abort', cancel)
    }
  }

  /** Gives up the sockets when the requests in flight have ended. */
  async close(): Promise<void> {
    while (this.#running.size > 0) await Promise.allSettled(this.#running)
    const agent = this.#agent
    this.#agent = undefined
    await agent?.release()
  }

  #start(request: EsRequest, payload: string | Buffer | undefined): ClientRequest {
    const http = httpModuleFor(this.endpoint)
    const { value: agent } = (this.#agent ??= holdSockets(
      this.#url,
      () => new http.Agent({ keepAlive: true }),
      (unused) => unused.destroy(),
    ))
    const url = new URL(this.#url)
    const path = url.pathname.replace(/\/$/, '') + sentPath(request) + queryString(request)
    const headers = {
      ...headersFor(request, payload),
      ...authorization(this.endpoint),
      'user-agent': 'es-schema',
      // Without it, Node.js would send the body of a GET or a DELETE with no mark of its end.
      ...(payload !== undefined && { 'content-length': Buffer.byteLength(payload) }),
    }
    const sent = http.request(url, { agent, method: request.method, path, headers })
    return sent.on('socket', limitConnecting).end(payload)
  }

  #read(sent: ClientRequest): Promise<RawResponse> {
    return new Promise((resolve, reject) => {
      sent.on('error', reject).on('response', (response: IncomingMessage) => {
        const { statusCode: status = 0, headers } = response
        readText(sent.method, headers, response, undefined).then(
          (text) => resolve({ url: () => this.#url, status, text }),
          reject,
        )
      })
    })
  }
}

function limitConnecting(socket: Socket): void {
  if (!socket.connecting) return
  const timer = setTimeout(() => socket.destroy(new Error('Connect Timeout')), CONNECT_TIMEOUT)
  for (const event of ['connect', 'close']) socket.once(event, () => clearTimeout(timer))
}

function queryString({ query = {} }: EsRequest): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
  )
  return pairs.length > 0 ? `?${pairs.join('&')}` : ''
}

function authorization({ auth }: Endpoint): { authorization?: string } {
  if (!auth) return {}
  return { authorization: 'apiKey' in auth ? `ApiKey ${auth.apiKey}` : basicAuthorization(auth) }
}
