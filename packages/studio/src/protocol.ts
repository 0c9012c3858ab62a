import type { Health, ModelStatus, Plan, SearchReading } from '@es-schema/runtime'
import type { Schema } from '@es-schema/schema'

export type Row = Record<string, unknown>

/** Arguments of a client call. The client checks them. */
export type Args = Record<string, unknown>

export interface Explanation {
  readonly value: number
  readonly description: string
  readonly details: readonly Explanation[]
}

export interface SearchHit {
  readonly item: Row
  readonly score: number
  readonly highlight: Readonly<Record<string, readonly string[]>>
  readonly explanation?: Explanation
}

export interface Bucket {
  readonly value: unknown
  readonly count: number
}

export interface SearchResult {
  readonly hits: readonly SearchHit[]
  readonly total: number
  readonly facets: Readonly<Record<string, readonly Bucket[]>>
  readonly reading: SearchReading | null
  readonly pageInfo: { readonly pageCount: number; readonly hasNextPage: boolean }
}

export interface SentRequest {
  readonly method: string
  readonly path: string
  readonly query: Readonly<Record<string, string | number | boolean>>
  readonly body: unknown
}

export interface AnalyzedToken {
  readonly token: string
  readonly position: number
}

export interface Description {
  readonly schema: Schema
  readonly readOnly: boolean
  /** The addresses of the server, without credentials. */
  readonly servers: readonly string[]
}

/** Where the feed of a model with `@@source` stands. */
export interface FeedState {
  readonly model: string
  readonly running: boolean
  /** While all rows are being read, or have to be: how many have been. */
  readonly loading?: { readonly done: number; readonly reason: string }
  /** In milliseconds. */
  readonly lag: number
  readonly backlog: number
  /** How many rows do not fit. `failures` describes the first, each by its key, column and reason. */
  readonly failed: number
  readonly failures: readonly string[]
  readonly problems: readonly string[]
}

/** The feeds of one source's models, or why its database cannot tell. */
export interface SourceState {
  readonly feeds: readonly FeedState[]
  readonly problem?: string
}

interface OnModel {
  readonly model: string
}

/** `seen` is the row as the user last saw it. The change is refused if the row differs by now. */
interface OnSeenRow extends OnModel {
  readonly seen: Row
}

/** The requests that the page can send, as `POST /api/NAME`. */
export interface Api {
  describe: (input: object) => Description
  status: (input: object) => { models: readonly ModelStatus[]; health: Health }
  source: (input: { name: string }) => SourceState
  plan: (input: object) => Plan
  search: (input: OnModel & { args: Args }) => SearchResult & { request: SentRequest }
  aggregate: (input: OnModel & { args: Args }) => Record<string, unknown>
  analyze: (input: OnModel & { field: string; text: string }) => readonly AnalyzedToken[]
  /** The whole row, vectors too. `key` has the key fields, and may have others. */
  get: (input: OnModel & { key: Row }) => Row | null
  create: (input: OnModel & { data: Row }) => null
  update: (input: OnSeenRow & { data: Row }) => null
  delete: (input: OnSeenRow) => null
}

export type ApiInput<Name extends keyof Api> = Parameters<Api[Name]>[0]
export type ApiOutput<Name extends keyof Api> = ReturnType<Api[Name]>

export interface ErrorBody {
  readonly code: string
  readonly message: string
  /** The argument at fault, such as `data.comments[0].stars`. */
  readonly path?: string
}
