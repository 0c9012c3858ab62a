import { stringifyExact, type Stored } from '@es-schema/core'
import { batchBody } from '../../query/request/scan-request.js'
import type { SearchBody } from '../../query/request/search-request.js'
import { hitIdentity, type RawHit } from '../../query/request/search-response.js'
import type { SearchSession } from './search-session.js'

const LAST_POSITION = { _shard_doc: 2n ** 63n - 1n, _doc: 2 ** 31 - 2 }

/** Walks the rows of a point in time in order, each once, whether or not the order has ties. */
export class HitReader {
  isDone = false
  readonly #session: SearchSession
  readonly #matching: SearchBody
  readonly #sort: readonly unknown[]
  readonly #position: '_shard_doc' | '_doc'
  #after: readonly Stored[] | undefined
  /** Under `_doc`: the rows already given that have the very sort values of the last one. */
  #tied = { values: '', rows: new Set<string>() }

  /** `matching` says which rows match. `after` has one value for each clause of `sort`. */
  constructor(
    session: SearchSession,
    matching: SearchBody,
    sort: readonly unknown[],
    after?: readonly Stored[],
  ) {
    this.#session = session
    this.#position = session.server.hasShardDoc ? '_shard_doc' : '_doc'
    // Sorted by `_shard_doc` alone, each search would look at every row; by `_doc`, it skips ahead.
    const leading = sort.length === 0 && this.#position === '_shard_doc' ? ['_doc'] : sort
    this.#matching = matching
    this.#sort = [...leading, this.#position]
    this.#after = after && [...after, LAST_POSITION[this.#position]]
  }

  /** The next rows, at most `size` of them, and fewer only at the end or close to `window`. */
  async next(size: number, window: number, hitBody: SearchBody): Promise<RawHit[]> {
    const tied = this.#tied.rows
    const requested = Math.max(Math.min(window, size + tied.size), tied.size + 1)
    const body = batchBody(this.#matching, this.#sort, this.#after, requested, hitBody)
    const { hits } = await this.#session.search(body)
    const unseen = tied.size === 0 ? hits : hits.filter((hit) => !tied.has(hitIdentity(hit)))
    this.isDone = hits.length < requested && unseen.length <= size
    const batch = unseen.length > size ? unseen.slice(0, size) : unseen
    this.#advance(batch)
    return batch
  }

  /** `_doc` repeats across shards, so the next search starts just before the last row, and ties are dropped. */
  #advance(hits: readonly RawHit[]): void {
    const last = hits.at(-1)?.sort
    if (!last) return
    this.#after = last
    if (this.#position === '_shard_doc') return
    this.#after = [...last.slice(0, -1), Number(last.at(-1)) - 1]
    const values = stringifyExact(last)
    if (values !== this.#tied.values) this.#tied = { values, rows: new Set() }
    const firstTied = hits.findLastIndex((hit) => stringifyExact(hit.sort) !== values) + 1
    for (const hit of hits.slice(firstTied)) this.#tied.rows.add(hitIdentity(hit))
  }
}
