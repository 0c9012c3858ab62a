export interface FeedOptions {
  /** The names of the models to feed, such as `'Book'`. Default: all that have a `@@source`. */
  models?: readonly string[] | undefined
  /** The address of each source's database by the source's name, in place of the schema's `url`. */
  sources?: Readonly<Record<string, string>> | undefined
  /** Hears what the feed does. Without it, warnings and failed rows become process warnings. */
  onEvent?: ((event: FeedEvent) => void) | undefined
}

/** Something that the feed did or met. `message` is a whole sentence for a log. */
export type FeedEvent = { readonly model: string; readonly message: string } & (
  | { readonly kind: 'notice' | 'warning' }
  /** Rows are being read. `total` is Postgres's estimate, where it has one. */
  | { readonly kind: 'progress'; readonly done: number; readonly total: number | undefined }
  | { readonly kind: 'failure'; readonly failure: FailedRow }
  /** The index equals the query, after a start, a load or an outage. */
  | { readonly kind: 'caught-up' }
)

/** A row that does not fit the model. Its last good document stays in the index. */
export interface FailedRow {
  /** The row of the model's own table: each key column with its value as text. */
  readonly key: Readonly<Record<string, string>>
  /** Such as `review.stars`. Null where no single column is at fault. */
  readonly column: string | null
  readonly reason: string
}

export interface FeedCall {
  /** Stops the call. A feed loses nothing by it, and the next one goes on where this one stopped. */
  signal?: AbortSignal | undefined
}

export interface RunArgs extends FeedCall {
  /** Catch up with what was committed before the call, and return. */
  once?: boolean | undefined
  /** Go on although most documents of an index that has never been fed are not in the table. */
  acceptDataLoss?: boolean | undefined
}

export interface RunResult {
  readonly model: string
  /** The documents that this run wrote, and those that it deleted. */
  readonly written: number
  readonly deleted: number
  /** The rows that do not fit, as last seen. */
  readonly failed: number
}

export interface StatusArgs extends FeedCall {
  /** The milliseconds of lag up to which a running feed is healthy. Default 60,000. */
  maxLag?: number | undefined
}

/** Where the feed of one index stands. */
export interface FeedPosition {
  readonly model: string
  readonly index: string
  /** A process is feeding the index now. */
  readonly running: boolean
  /** The captured changes that are not in the index yet. */
  readonly backlog: number
  /** The age in milliseconds of the oldest change that is not in the index yet, or 0. */
  readonly lag: number
}

export interface ModelFeedStatus extends FeedPosition {
  /** While all rows are being read, or have to be: how many have been. */
  readonly loading?: { readonly done: number; readonly reason: string }
  /** How many rows do not fit. `failures` has the first hundred. */
  readonly failed: number
  readonly failures: readonly FailedRow[]
  /** What needs attention, as whole sentences. Empty if all is well. */
  readonly problems: readonly string[]
}

export interface FeedStatus {
  /** No model has a problem. */
  readonly healthy: boolean
  readonly models: readonly ModelFeedStatus[]
  /** The feeds of other indexes from the same databases. Changes are kept for them too. */
  readonly others: readonly (FeedPosition & { readonly server: string })[]
}

export interface VerifyArgs extends FeedCall {
  /** Write or delete each document that differs. */
  repair?: boolean | undefined
}

export interface Difference {
  readonly id: string
  /** `missing` from the index, `different` from its rows, or `extra`, with no row. */
  readonly kind: 'missing' | 'different' | 'extra'
  /** The fields that differ. */
  readonly fields?: readonly string[]
}

export interface VerifyResult {
  readonly model: string
  /** How many rows the query gave. */
  readonly checked: number
  readonly missing: number
  readonly different: number
  readonly extra: number
  /** How many rows do not fit. `failures` has the first hundred. */
  readonly failed: number
  /** The first hundred. */
  readonly differences: readonly Difference[]
  readonly failures: readonly FailedRow[]
  readonly repaired: boolean
}

export interface RemoveArgs extends FeedCall {
  /** Also take out the feeds of other indexes from the same databases. */
  all?: boolean | undefined
}

export interface RemoveResult {
  /** What was taken out of the databases. */
  readonly removed: readonly string[]
  /** The feeds of other indexes, for which the rest stays. */
  readonly kept: readonly string[]
}
