import type { Readable } from 'node:stream'
import type { Client, errors } from '@elastic/elasticsearch'
import { connectionError, timeoutError, withoutCredentials } from './connection-error.js'
import type { EsRequest } from './request.js'
import { statusKind } from './retry.js'

export interface RawAnswer {
  readonly url: string
  readonly status: number
  readonly text: string
}

type Node = Client['connectionPool']['connections'][number]

const JSON_HEADERS = {
  accept: 'application/json',
  'accept-encoding': 'identity',
  'content-type': 'application/json',
}
const NDJSON_HEADERS = { ...JSON_HEADERS, 'content-type': 'application/x-ndjson' }

/**
 * One try of one request. The answer is read as text, because the official client would round large
 * integers, and a client that the user passes in has a serializer that we cannot replace.
 */
export async function exchange(
  client: Client,
  request: EsRequest,
  payload: string | Buffer | undefined,
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<RawAnswer> {
  // Our own controller: the official client fires the signal that it is given, which others may share.
  const controller = new AbortController()
  const abort = () => controller.abort()
  const timer = setTimeout(abort, timeout)
  signal?.addEventListener('abort', abort)
  let node: Node | null | undefined
  try {
    const answer = await client.transport.request<Readable>(
      {
        method: request.method,
        path: request.path,
        querystring: request.query ?? {},
        ...(payload !== undefined && { body: payload }),
      },
      {
        headers: payload !== undefined && payload === request.body ? NDJSON_HEADERS : JSON_HEADERS,
        signal: controller.signal,
        maxRetries: 0,
        asStream: true,
        meta: true,
      },
    )
    node = answer.meta.connection
    const text = await readText(answer.body)
    if (node && statusKind(answer.statusCode) === 'unknown') client.connectionPool.markDead(node)
    else if (node?.status === 'dead') client.connectionPool.markAlive(node)
    return {
      url: urlOf(client, node),
      status: answer.statusCode,
      text,
    }
  } catch (error) {
    signal?.throwIfAborted()
    node ??= nodeOf(client, error)
    if (!controller.signal.aborted) throw connectionError(urlOf(client, node), error)
    if (node) client.connectionPool.markDead(node)
    throw timeoutError(urlOf(client, node), timeout)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

function readText(stream: Readable): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    stream.on('data', (chunk: Buffer) => chunks.push(chunk))
    stream.on('end', () => resolve(Buffer.concat(chunks).toString()))
    stream.on('error', reject)
  })
}

/** The official client's error holds only a redacted copy of the node. */
function nodeOf(client: Client, error: unknown): Node | undefined {
  const id = (error as errors.ConnectionError).meta?.meta.connection?.id
  return client.connectionPool.connections.find((node) => node.id === id)
}

function urlOf(client: Client, node: Node | null | undefined): string {
  const url = (node ?? client.connectionPool.connections[0])?.url.href ?? 'the server'
  return withoutCredentials(url).replace(/\/$/, '')
}
