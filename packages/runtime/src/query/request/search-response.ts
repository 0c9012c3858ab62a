import type { ServerErrorBody, Stored, StoredRow } from '@es-schema/core'

/** The body of a search, or some of its keys. */
export type SearchBody = Readonly<Record<string, unknown>>

export interface Hit extends StoredRow {
  readonly _routing?: string
  readonly _score?: number | null
  readonly _seq_no?: number
  readonly _primary_term?: number
  readonly _version?: number | bigint
  readonly _explanation?: unknown
  readonly sort?: readonly Stored[]
  readonly highlight?: Readonly<Record<string, string[]>>
  readonly matched_queries?: readonly string[]
}

export interface Shards {
  readonly total: number
  readonly successful: number
  readonly failed: number
  readonly failures?: readonly { readonly reason?: ServerErrorBody }[]
}

/** What the server sends. `filter_path` leaves out what is empty. */
export interface SearchResponse {
  readonly timed_out?: boolean
  readonly pit_id?: string
  readonly _shards?: Shards
  readonly hits?: {
    readonly total?: { readonly value: number }
    readonly max_score?: number | null
    readonly hits?: Hit[]
  }
  readonly aggregations?: unknown
  readonly suggest?: unknown
}

export interface CheckedResponse {
  readonly hits: Hit[]
  /** Exact only if the body had `track_total_hits: true`. */
  readonly total: number
  readonly maxScore: number | null
  readonly aggregations: unknown
  readonly suggest: unknown
  /** Some shard failed or ran out of time, and the call allows that. */
  readonly partial: boolean
}

/** Tells rows apart within one snapshot. An id can repeat in another index, or under other routing. */
export function hitIdentity(hit: Hit): string {
  return JSON.stringify([hit._index, hit._routing, hit._id])
}
