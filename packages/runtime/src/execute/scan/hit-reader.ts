import { stringifyExact, type Stored } from '@es-schema/core'
import { hitIdentity, type Hit, type SearchBody } from '../../query/request/search-response.js'
import type { Snapshot } from './search-session.js'

const LAST_POSITION = { _shard_doc: 2n ** 63n - 1n, _doc: 2 ** 31 - 2 }

/** Walks the rows of a snapshot in order, each once, whether or not the order has ties. */
export class HitReader {
  isDone = false
  readonly #snapshot: Snapshot
  readonly #body: SearchBody
  readonly #position: '_shard_doc' | '_doc'
  #after: readonly Stored[] | undefined
  /** Under `_doc`: the rows already given that have the very sort values of the last one. */
  #tied = { values: '', rows: new Set<string>() }

  /** `body` says which rows match. `after` has one value for each clause of `sort`. */
  constructor(
    snapshot: Snapshot,
    body: SearchBody,
    sort: readonly unknown[],
    after?: readonly Stored[],
  ) {
    this.#snapshot = snapshot
    this.#position = snapshot.server.hasShardDoc ? '_shard_doc' : '_doc'
    // Sorted by `_shard_doc` alone, each search would look at every row; by `_doc`, it skips ahead.
    const leading = sort.length === 0 && this.#position === '_shard_doc' ? ['_doc'] : sort
    this.#body = { ...body, sort: [...leading, this.#position], track_total_hits: false }
    this.#after = after && [...after, LAST_POSITION[this.#position]]
  }

  /** The next rows, at most `size` of them, and fewer only at the end or close to `window`. */
  async next(size: number, window: number, hitBody: SearchBody): Promise<Hit[]> {
    const tied = this.#tied.rows
    const asked = Math.max(Math.min(window, size + tied.size), tied.size + 1)
    const { hits } = await this.#snapshot.search({
      ...this.#body,
      ...hitBody,
      size: asked,
      ...(this.#after && { search_after: this.#after }),
    })
    const unseen = tied.size === 0 ? hits : hits.filter((hit) => !tied.has(hitIdentity(hit)))
    this.isDone = hits.length < asked && unseen.length <= size
    const input = unseen.length > size ? unseen.slice(0, size) : unseen
    this.#advance(input)
    return input
  }

  /** `_doc` repeats across shards, so the next search starts just before the last row, and ties are dropped. */
  #advance(hits: readonly Hit[]): void {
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
