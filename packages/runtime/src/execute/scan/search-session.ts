import { isEsError, PointInTime, withRetries, type ServerInfo } from '@es-schema/core'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import { preferenceOf, searchRequest, type SearchBody } from '../../query/request/search-request.js'
import type { CheckedResponse, SearchResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { excuseEmptyShards } from '../read/empty-shards.js'
import { isShardGone, partialResult } from '../read/search-failure.js'
import { checkResponse, postSearch, retryAcrossSwaps } from '../read/send-search.js'
import { expectSameView } from '../view/view-change.js'

/** Counted from each search, so it need only cover the work on one batch. */
const KEEP_ALIVE = '5m'

/** The searches of one call that must all see the same rows, through a point in time. It must be closed. */
export class SearchSession {
  /** Some search so far lacked a shard, and the call allows that. */
  partial = false
  readonly #withdraw: () => void

  private constructor(
    private readonly context: ModelContext,
    private readonly options: ReadCallOptions,
    private readonly pointInTime: PointInTime,
    readonly server: ServerInfo,
  ) {
    this.#withdraw = context.onDisconnect(() => this.close())
  }

  static async open(context: ModelContext, options: ReadCallOptions): Promise<SearchSession> {
    const { connection, index, view } = context
    const { signal, routing, timeout } = options
    // Exports and writes by filter read through here, and must not miss a row.
    const preference = preferenceOf(context, options, true)
    const server = await context.readable(signal)
    await context.refreshTracker.beforeSearch(index, options)
    return retryAcrossSwaps(context, options, async () => {
      signal?.throwIfAborted()
      const pointInTime = await PointInTime.open(connection, index, {
        address: view.readAddress,
        keepAlive: KEEP_ALIVE,
        routing,
        preference,
        timeout,
      })
      const session = new SearchSession(context, options, pointInTime, server)
      context.views.isConfirmed = true
      // By the plain name, nothing has checked the index's definition. It is now the point in time's.
      if (view.reach) {
        await expectSameView(context, signal).catch(async (error: unknown) => {
          await session.close()
          throw error
        })
      }
      const failure = pointInTime.shards && partialResult({ _shards: pointInTime.shards })
      session.partial = failure !== undefined
      if (!failure || options.allowPartial === true) return session
      await session.close()
      throw failure
    })
  }

  async search(body: SearchBody): Promise<CheckedResponse> {
    const send = (one: SearchBody) => this.#send(one)
    const response = await excuseEmptyShards(this.context, await send(body), send)
    const checked = checkResponse(response, this.options)
    this.partial ||= checked.partial
    return checked
  }

  async #send(body: SearchBody): Promise<SearchResponse> {
    const { context, options, pointInTime } = this
    const pit = pointInTime.clause
    if (!pit) return {}
    // The point in time itself names the indexes, the routing and the preference.
    const unrouted = { ...options, routing: undefined, preference: undefined }
    const request = {
      ...searchRequest(context, { ...body, pit }, unrouted),
      path: '/_search',
      through: undefined,
    }
    const response = await postSearch(context, request, options)
    pointInTime.follow(response)
    return response
  }

  async close(): Promise<void> {
    await this.pointInTime.close()
    this.#withdraw()
  }
}

/** Lends a session to `read`, and runs `read` again in a new one if the point in time is lost. */
export function withSearchSession<T>(
  context: ModelContext,
  options: ReadCallOptions,
  read: (session: SearchSession) => Promise<T>,
): Promise<T> {
  // Opening has retries of its own, so only a failure inside the session counts here.
  let session: SearchSession | undefined
  const isRetryable = (error: unknown) => session !== undefined && isPointInTimeLost(error)
  const policy = { retries: context.settings.retries, signal: options.signal, isRetryable }
  return withRetries(policy, async () => {
    session = undefined
    session = await SearchSession.open(context, options)
    try {
      return await read(session)
    } finally {
      await session.close()
    }
  })
}

/** Its index was dropped, its node left, or it expired. A new one may do. */
export function isPointInTimeLost(error: unknown): boolean {
  const status = isEsError(error, 'SERVER') ? error.meta.status : undefined
  return status === 404 || status === 503 || isShardGone(error)
}
