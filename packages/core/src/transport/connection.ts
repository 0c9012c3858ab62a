import type { Client } from '@elastic/elasticsearch'
import type { Provider } from '@es-schema/schema'
import { isEsError } from '../errors/es-error.js'
import type { Events } from '../events/events.js'
import { identifyServer } from '../servers/identify-server.js'
import { withoutCredentials } from './connection-error.js'
import { DirectClient } from './direct-client.js'
import type { Endpoint } from './endpoint.js'
import { stringifyExact } from './exact-json.js'
import { exchange, type OpenClient, type RawResponse } from './exchange.js'
import { endFirstRequests, isAmongFirstRequests } from './first-requests.js'
import { officialClientOf } from './official-client.js'
import { openClient } from './open-client.js'
import { parseBody, type BodyOptions } from './parse-body.js'
import type { CallOptions, EsRequest, EsResponse, SendOptions } from './request.js'
import { abortable, failureKind, withRetries } from './retry.js'
import type { ServerInfo } from '../servers/server-info.js'
import { hasStaleAwsKey } from './server-error.js'
import { SharedAttempt } from './shared-attempt.js'
import { MAX_BODY_BYTES } from './size-limit.js'
import { usersClient } from './users-client.js'

export interface ConnectionSettings {
  readonly target: { readonly provider?: Provider | undefined } & (
    | { readonly endpoint: Endpoint }
    /** The address is in a variable that is not set yet. This throws if it is still not on first use. */
    | { readonly resolve: () => Endpoint }
    /** The user's own client, which is never closed here. */
    | { readonly client: Client }
  )
  readonly timeout: number
  readonly retries: number
}

/** All HTTP of one client. It opens on first use, and again after `close`. */
export class Connection {
  readonly #settings: ConnectionSettings
  readonly #events: Events
  readonly #client = new SharedAttempt(() => this.#open())
  readonly #server = new SharedAttempt((timeout?: number) => this.#identify(timeout))
  #direct: DirectClient | undefined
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

  /** The same text for all clients with the same nodes. Empty until a request has been made. */
  get address(): string {
    const urls =
      this.#client.value?.client.connectionPool.connections.map(({ url }) => url) ??
      this.#direct?.endpoint.nodes.map((node) => new URL(node))
    return (urls ?? [])
      .map(({ href }) => withoutCredentials(href))
      .toSorted()
      .join(',')
  }

  async officialClient(): Promise<Client> {
    return officialClientOf(await this.#client.get())
  }

  /** Lets requests in flight finish, except that of `server`, which no single caller can abort. */
  async close(): Promise<void> {
    this.#identifying?.abort(
      new DOMException('The client was disconnected while it was connecting.', 'AbortError'),
    )
    void this.#server.reset()
    const direct = this.#direct
    this.#direct = undefined
    await Promise.all([direct?.close(), this.#client.reset().then((open) => open?.release?.())])
  }

  /** The nodes' addresses, without credentials. A user's own client does not tell them. */
  async addresses(): Promise<readonly string[]> {
    return (await this.#sender()).endpoint?.nodes ?? []
  }

  async #sender(payload?: string | Buffer): Promise<OpenClient | DirectClient> {
    const { target } = this.#settings
    if ('client' in target) return this.#client.get()
    this.#direct ??= new DirectClient(endpointOf(target))
    return isAmongFirstRequests(this.#direct.endpoint, payload) ? this.#direct : this.#client.get()
  }

  async #open(): Promise<OpenClient> {
    const { target } = this.#settings
    if ('client' in target) return usersClient(target.client)
    endFirstRequests()
    void this.#direct?.close()
    return openClient(this.#direct?.endpoint ?? endpointOf(target))
  }

  async #identify(timeout: number | undefined): Promise<ServerInfo> {
    const { signal } = (this.#identifying = new AbortController())
    const { endpoint } = await this.#sender()
    return identifyServer({
      provider: this.#settings.target.provider ?? (endpoint?.aws && 'opensearch'),
      get: async (request, allow) => {
        const options = { allow, signal, timeout, takesAnyBody: true }
        const { raw, body } = await this.#sendWithRetries<unknown>(
          { method: 'GET', ...request },
          options,
        )
        return { ...raw, body }
      },
      warn: (message) => this.#events.warn(message),
    })
  }

  async #sendWithRetries<Body>(request: EsRequest, options: SendOptions & BodyOptions) {
    const payload = serializeBody(request.body)
    const { signal } = options
    let nodeCount = 0
    const isRetryable = (error: unknown, failures: number) =>
      // After a timeout, only other nodes are tried: the same one would just multiply the wait.
      mayRetry(error, options) && (!isEsError(error, 'TIMEOUT') || failures + 1 < nodeCount)

    return withRetries({ retries: this.#settings.retries, signal, isRetryable }, async () => {
      const open = this.#client.value ?? (await this.#sender(payload))
      const official = open instanceof DirectClient ? undefined : open
      nodeCount = official?.client.connectionPool.size ?? 1
      signal?.throwIfAborted()
      let raw = await this.#exchange(open, request, payload, options)
      if (official?.renewCredentials && hasStaleAwsKey(raw)) {
        official.renewCredentials()
        raw = await this.#exchange(open, request, payload, options)
      }
      return { status: raw.status, body: parseBody(raw, options, open.endpoint) as Body, raw }
    })
  }

  async #exchange(
    open: OpenClient | DirectClient,
    request: EsRequest,
    payload: string | Buffer | undefined,
    options: SendOptions,
  ): Promise<RawResponse> {
    const { timeout = this.#settings.timeout, signal } = options
    const started = performance.now()
    let response: RawResponse | undefined
    try {
      response = await (open instanceof DirectClient
        ? open.exchange(request, payload, timeout, signal)
        : exchange(open, request, payload, timeout, signal))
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

function endpointOf(target: { endpoint: Endpoint } | { resolve: () => Endpoint }): Endpoint {
  return 'resolve' in target ? target.resolve() : target.endpoint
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
