import type { Client } from '@elastic/elasticsearch'
import { isEsError } from '../errors/es-error.js'
import type { Events } from '../events/events.js'
import { foreignResponseError } from './connection-error.js'
import type { Endpoint } from './endpoint.js'
import { parseExact, stringifyExact } from './exact-json.js'
import { exchange, type OpenClient, type RawResponse } from './exchange.js'
import { openClient } from './open-client.js'
import type { CallOptions, EsRequest, EsResponse, SendOptions } from './request.js'
import { abortable, failureKind, withRetries } from './retry.js'
import { errorBodyOf, serverError } from './server-error.js'
import {
  productOfRefusal,
  serverInfo,
  type RootResponse,
  type ServerInfo,
} from '../servers/server-info.js'
import { SharedAttempt } from './shared-attempt.js'
import { isResponseTooLarge, MAX_BODY_BYTES } from './size-limit.js'

export interface ConnectionSettings {
  /** Where to connect, or the user's own client, which is never closed here. */
  readonly target: { readonly endpoint: Endpoint } | { readonly client: Client }
  readonly timeout: number
  readonly retries: number
}

/** All HTTP of one client. It opens on first use, and again after `close`. */
export class Connection {
  readonly #settings: ConnectionSettings
  readonly #events: Events
  readonly #client = new SharedAttempt(() => this.#open())
  readonly #server = new SharedAttempt((timeout?: number) => this.#identify(timeout))
  #identifying: AbortController | undefined

  constructor(settings: ConnectionSettings, events: Events) {
    this.#settings = settings
    this.#events = events
  }

  /** The body of a successful response. `Body` is the type that the caller expects; it is not checked. */
  async request<Body>(request: EsRequest, options?: SendOptions): Promise<Body> {
    return (await this.send<Body>(request, options)).body
  }

  /** As `request`, with the status: for use with `allow`. An aborted call throws its signal's reason. */
  send<Body>(request: EsRequest, options: SendOptions = {}): Promise<EsResponse<Body>> {
    return this.#sendWithRetries<Body>(request, options)
  }

  /** Which server this is. It costs one request, once. */
  server({ signal, timeout }: CallOptions = {}): Promise<ServerInfo> {
    return abortable(this.#server.get(timeout), signal)
  }

  /** Undefined until `server` has had its answer. */
  get knownServer(): ServerInfo | undefined {
    return this.#server.value
  }

  async officialClient(): Promise<Client> {
    return (await this.#client.get()).client
  }

  /** Lets requests in flight finish, except that of `server`, which no single caller can abort. */
  async close(): Promise<void> {
    this.#identifying?.abort(
      new DOMException('The client was disconnected while it was connecting.', 'AbortError'),
    )
    void this.#server.reset()
    const open = await this.#client.reset()
    if (open?.isOurs) await open.client.close()
  }

  async #open(): Promise<OpenClient> {
    const { target } = this.#settings
    if ('client' in target) return { client: target.client, isOurs: false, readsText: false }
    return openClient(target.endpoint)
  }

  async #identify(timeout: number | undefined): Promise<ServerInfo> {
    const { signal } = (this.#identifying = new AbortController())
    const { status, body, raw } = await this.#sendWithRetries<RootResponse | undefined>(
      { method: 'GET', path: '/' },
      { allow: [403], signal, timeout },
    )
    if (status === 403) return serverInfo(productOfRefusal(raw.text), {})
    if (typeof body?.version?.number !== 'string')
      throw foreignResponseError(raw.url(), status, raw.text)
    return serverInfo(
      body.version.distribution === 'opensearch' ? 'opensearch' : 'elasticsearch',
      body,
    )
  }

  async #sendWithRetries<Body>(request: EsRequest, options: SendOptions) {
    const payload = serializeBody(request.body)
    const { signal } = options
    let nodeCount = 0
    const isRetryable = (error: unknown, failures: number) =>
      // After a timeout, only other nodes are tried: the same one would just multiply the wait.
      mayRetry(error, options) && (!isEsError(error, 'TIMEOUT') || failures + 1 < nodeCount)

    return withRetries({ retries: this.#settings.retries, signal, isRetryable }, async () => {
      const open = this.#client.value ?? (await this.#client.get())
      nodeCount = open.client.connectionPool.size
      signal?.throwIfAborted()
      const raw = await this.#exchange(open, request, payload, options)
      return { status: raw.status, body: parseBody(raw, options.allow) as Body, raw }
    })
  }

  async #exchange(
    open: OpenClient,
    request: EsRequest,
    payload: string | Buffer | undefined,
    options: SendOptions,
  ): Promise<RawResponse> {
    const started = performance.now()
    let response: RawResponse | undefined
    try {
      response = await exchange(
        open,
        request,
        payload,
        options.timeout ?? this.#settings.timeout,
        options.signal,
      )
      return response
    } finally {
      if (this.#events.wants('request')) {
        const { method, path, through, query = {} } = request
        const duration = performance.now() - started
        this.#events.emit('request', {
          method,
          path,
          ...(through !== undefined && { through }),
          query,
          body: payload && payload.length > MAX_BODY_BYTES ? undefined : payload?.toString(),
          status: response?.status,
          duration,
        })
      }
    }
  }
}

function serializeBody(body: unknown): string | Buffer | undefined {
  return body === undefined || typeof body === 'string' || Buffer.isBuffer(body)
    ? body
    : stringifyExact(body)
}

function mayRetry(error: unknown, { retry = 'always' }: SendOptions): boolean {
  const kind = failureKind(error)
  return kind === 'unsent' ? retry !== 'never' : kind === 'unknown' && retry === 'always'
}

function parseBody({ url, status, text }: RawResponse, allow: readonly number[] = []): unknown {
  let body: unknown
  try {
    body = text === '' ? undefined : parseExact(text)
  } catch (error) {
    if (isResponseTooLarge(error)) throw error
    // A proxy may send these statuses with a page of its own, and they mean the same.
    if (![401, 413, 429].includes(status)) throw foreignResponseError(url(), status, text)
  }
  if (status >= 300 && !allow.includes(status)) throw serverError(status, errorBodyOf(body))
  return body
}
