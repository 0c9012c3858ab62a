import type { Readable } from 'node:stream'
import type {
  Client,
  errors,
  TransportRequestOptionsWithMeta,
  TransportRequestParams,
} from '@elastic/elasticsearch'
import { isEsError } from '../errors/es-error.js'
import { Cancellation } from './cancellation.js'
import { connectionError, timeoutError, withoutCredentials } from './connection-error.js'
import type { Endpoint } from './endpoint.js'
import { sentPath, type EsRequest } from './request.js'
import { readText } from './response-body.js'
import { statusKind } from './retry.js'

/** The parts of an official client that our requests use. */
type Sender = Pick<Client, 'connectionPool' | 'transport' | 'close'>

export interface OpenClient {
  readonly client: Sender
  /** Closes it, unless others still hold it. A client that the user passed in is never closed. */
  readonly release?: () => Promise<void>
  /** Its connections are those of `textConnection`. */
  readonly readsText: boolean
  readonly endpoint?: Endpoint
  /** What this kind of client needs with each request. */
  readonly requestOptions?: (timeout: number) => object
  /** Makes the next request fetch its AWS credentials again. */
  readonly renewCredentials?: (() => void) | undefined
}

export interface RawResponse {
  readonly url: () => string
  readonly status: number
  readonly text: string
}

type Node = Client['connectionPool']['connections'][number]

const ABORT_GRACE_MS = 20

const JSON_HEADERS = {
  accept: 'application/json',
  // Also for a user's client with `compression`: we read the bytes as they come, and count them.
  'accept-encoding': 'identity',
  'content-type': 'application/json',
}
const NDJSON_HEADERS = { ...JSON_HEADERS, 'content-type': 'application/x-ndjson' }

export function headersFor(request: EsRequest, payload: string | Buffer | undefined) {
  return payload !== undefined && payload === request.body ? NDJSON_HEADERS : JSON_HEADERS
}

/**
 * One try of one request. The response is read as text, because the official client would round large
 * integers, and a client that the user passes in has a serializer that we cannot replace.
 */
export async function exchange(
  { client, readsText, endpoint, requestOptions }: OpenClient,
  request: EsRequest,
  payload: string | Buffer | undefined,
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<RawResponse> {
  // The official client fires the signal that it is given, and other calls may share the caller's.
  const cancellation = new Cancellation()
  const cancel = () => cancellation.cancel()
  const timer = setTimeout(cancel, timeout)
  signal?.addEventListener('abort', cancel)
  const { method, query = {} } = request
  const params: TransportRequestParams = { method, path: sentPath(request), querystring: query }
  if (payload !== undefined) params.body = payload
  const options: TransportRequestOptionsWithMeta = {
    headers: headersFor(request, payload),
    maxRetries: 0,
    asStream: true,
    meta: true,
  }
  if (requestOptions) Object.assign(options, requestOptions(timeout))
  if (readsText) options.context = { cancellation }
  else options.signal = cancellation.toSignal()
  let node: Node | null | undefined
  try {
    const sent = client.transport.request<Readable | string>(params, options)
    const response = await (options.signal ? untilAborted(sent, options.signal) : sent)
    const { statusCode, body } = response
    node = response.meta.connection
    const text =
      typeof body === 'string'
        ? body
        : await readText(method, response.headers, body, options.signal)
    if (node && statusKind(statusCode) === 'unknown') client.connectionPool.markDead(node)
    else if (node?.status === 'dead') client.connectionPool.markAlive(node)
    return { url: () => urlOf(client, node), status: statusCode, text }
  } catch (error) {
    signal?.throwIfAborted()
    if (isEsError(error)) throw error
    node ??= nodeOf(client, error)
    if (!cancellation.isCancelled)
      throw connectionError(urlOf(client, node), error, endpoint?.proxy?.origin)
    if (node) client.connectionPool.markDead(node)
    throw timeoutError(urlOf(client, node), timeout)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', cancel)
  }
}

/**
 * OpenSearch's client takes no signal, and its result has an `abort`. Elastic's overlooks a signal
 * while it waits for a signature or a tunnel.
 */
function untilAborted<T>(
  sent: Promise<T> & { abort?: () => void },
  signal: AbortSignal,
): Promise<T> {
  let giveUp = () => {}
  const aborted = new Promise<never>((_, reject) => {
    giveUp = () => {
      sent.abort?.()
      // The client's own error is better, since it names the node. So it gets a moment to come.
      setTimeout(reject, ABORT_GRACE_MS, signal.reason)
    }
  })
  signal.addEventListener('abort', giveUp)
  return Promise.race([sent, aborted]).finally(() => signal.removeEventListener('abort', giveUp))
}

/** The official client's error holds only a redacted copy of the node. */
function nodeOf(client: Sender, error: unknown): Node | undefined {
  const id = (error as errors.ConnectionError).meta?.meta?.connection?.id
  return client.connectionPool.connections.find((node) => node.id === id)
}

function urlOf(client: Sender, node: Node | null | undefined): string {
  const url = (node ?? client.connectionPool.connections[0])?.url.href ?? 'the server'
  return withoutCredentials(url).replace(/\/$/, '')
}
