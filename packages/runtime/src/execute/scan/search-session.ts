import { indexPath, isEsError, type EsRequest, type ServerInfo } from '@es-schema/core'
import type { ReadOptions } from '../../query/read/read-options.js'
import type { CheckedResponse, SearchBody, Shards } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { isShardGone, partialResult } from '../read/search-failure.js'
import { acrossSwaps, answerOf, searchRequest, sendSearch } from '../read/send-search.js'

/** Counted from each search, so it need only cover the work on one batch. */
const KEEP_ALIVE = '5m'

type OpenAnswer = Partial<Record<'id' | 'pit_id', string>> & { readonly _shards?: Shards }

/** A point in time: the rows as they were when it was opened. It must be closed. */
export class Snapshot {
  readonly server: ServerInfo
  /** Some search so far lacked a shard, and the call allows that. */
  partial = false
  readonly #context: ModelContext
  readonly #call: ReadOptions
  readonly #withdraw: () => void
  /** Undefined when a pattern matched no index. */
  #id: string | undefined
  #closing: Promise<void> | undefined

  private constructor(context: ModelContext, call: ReadOptions, server: ServerInfo, id?: string) {
    this.server = server
    this.#context = context
    this.#call = call
    this.#id = id
    this.#withdraw = context.onDisconnect(() => this.close())
  }

  static async open(context: ModelContext, call: ReadOptions): Promise<Snapshot> {
    const server = await context.ready(call.signal)
    await context.freshness.beforeSearch(call)
    const { openEndpoint, idKey } = server.pointInTime
    const { routing, preference, timeout } = call
    const request: EsRequest = {
      method: 'POST',
      path: indexPath(context.index, openEndpoint),
      query: {
        keep_alive: KEEP_ALIVE,
        ...(routing && { routing }),
        ...(preference && { preference }),
      },
    }
    return acrossSwaps(context, call, async () => {
      call.signal?.throwIfAborted()
      // Without the signal: a point in time whose id never arrives could not be closed.
      const response = await context.connection
        .request<OpenAnswer>(request, { timeout })
        .catch(tolerateNoIndex)
      const snapshot = new Snapshot(context, call, server, response[idKey])
      const failure = partialResult(response)
      snapshot.partial = failure !== undefined
      if (!failure || call.allowPartial === true) return snapshot
      await snapshot.close()
      throw failure
    })
  }

  async search(body: SearchBody): Promise<CheckedResponse> {
    if (this.#id === undefined) return answerOf({}, this.#call)
    const request = snapshotRequest(this.#context, this.#id, body, this.#call)
    const raw = await sendSearch(this.#context, request, this.#call)
    this.#id = raw.pit_id ?? this.#id
    const response = answerOf(raw, this.#call)
    this.partial ||= response.partial
    return response
  }

  /** Never fails: the rows were read, and the server frees an unused point in time by itself. */
  close(): Promise<void> {
    return (this.#closing ??= this.#release())
  }

  async #release(): Promise<void> {
    if (this.#id === undefined) return this.#withdraw()
    const { closePath: path, idKey } = this.server.pointInTime
    await this.#context.connection
      .request(
        { method: 'DELETE', path, body: { [idKey]: this.#id } },
        { allow: [404], retry: 'never', timeout: this.#call.timeout },
      )
      .catch(() => undefined)
    this.#withdraw()
  }
}

/** OpenSearch fails to open a point in time on a pattern that matches nothing. */
function tolerateNoIndex(error: unknown): OpenAnswer {
  if (isEsError(error, 'SERVER') && error.message.includes('invalid id: [null]')) return {}
  throw error
}

/** The point in time itself names the indexes, the routing and the preference. */
function snapshotRequest(
  context: ModelContext,
  id: string,
  body: SearchBody,
  call: ReadOptions,
): EsRequest {
  const pit = { id, keep_alive: KEEP_ALIVE }
  const unrouted = { ...call, routing: undefined, preference: undefined }
  return { ...searchRequest(context, { ...body, pit }, unrouted), path: '/_search' }
}

/** Its index was dropped, its node left, or it expired. A new one may do. */
export function isSnapshotLost(error: unknown): boolean {
  const status = isEsError(error, 'SERVER') ? error.meta.status : undefined
  return status === 404 || status === 503 || isShardGone(error)
}
