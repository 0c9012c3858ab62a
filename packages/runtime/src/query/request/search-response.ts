import type { ShardCounts, Stored, StoredRow } from '@es-schema/core'

/** A hit as the server sends it. */
export interface RawHit extends StoredRow {
  readonly _routing?: string
  readonly _score?: number | null
  readonly _seq_no?: number
  readonly _primary_term?: number
  readonly _version?: number | bigint
  readonly _explanation?: ScoreExplanation
  readonly sort?: readonly Stored[]
  readonly highlight?: Readonly<Record<string, string[]>>
  readonly matched_queries?: readonly string[]
  readonly inner_hits?: Readonly<Record<string, InnerHits>>
  /** Only in an inner hit. */
  readonly _nested?: ElementPlace
}

/** The elements of one list that a search asked for with a hit. */
export interface InnerHits {
  readonly hits: { readonly total: { readonly value: number }; readonly hits: RawHit[] }
}

/** An element's position in its list, and in the lists inside that. */
export interface ElementPlace {
  readonly offset: number
  readonly _nested?: ElementPlace
}

/** What the server sends. `filter_path` leaves out what is empty. */
export interface SearchResponse {
  readonly timed_out?: boolean
  readonly pit_id?: string
  readonly _shards?: ShardCounts
  readonly hits?: {
    readonly total?: { readonly value: number }
    readonly max_score?: number | null
    readonly hits?: RawHit[]
  }
  readonly aggregations?: unknown
  readonly suggest?: unknown
}

/** A response that was checked for failed shards, with defaults for what the server left out. */
export interface CheckedResponse {
  readonly hits: RawHit[]
  /** Exact only if the body had `track_total_hits: true`. */
  readonly total: number
  readonly maxScore: number | null
  readonly aggregations: unknown
  readonly suggest: unknown
  /** Some shard failed or ran out of time, and the call allows that. */
  readonly partial: boolean
}

/** Tells rows apart within one point in time. An id can repeat in another index, or under other routing. */
export function hitIdentity(hit: RawHit): string {
  return JSON.stringify([hit._index, hit._routing, hit._id])
}

export interface ScoreExplanation {
  readonly value: number
  readonly description: string
  readonly details: ScoreExplanation[]
}

/** An option of a suggester. */
export interface ScoredText {
  readonly text: string
  readonly score: number
}
