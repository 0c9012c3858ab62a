import type { JsonObject, ResolvedModel } from '@es-schema/schema'
import type { IndexKind } from './public-types.js'
import { desiredIndexOf } from './state/definition.js'
import { fenceFor } from './state/fence.js'
import type { IndexPipelines } from './state/live-index.js'

/** What a client last saw behind a name: where to send requests, and in which form. */
export interface IndexView {
  /** The name that reaches the rows. After `@@renamedFrom`, that is the new one. */
  readonly index: string
  /** Undefined until the name has been looked up. */
  readonly kind: IndexKind | undefined
  /** The client's model, fitted to the index's definition. */
  readonly model: ResolvedModel
  /** The name in the path of a read, and of a write: the fence where it can stand for the name. */
  readonly readAddress: string
  readonly writeAddress: string
  /** The fences of the indexes, where reads go by the plain name and must check for them. */
  readonly fences: readonly string[]
  /** The indexes and their shards, where a response can show that the name reaches others now. */
  readonly reach: { readonly indexes: ReadonlySet<string>; readonly shards: number } | undefined
  /** The filters of the aliases that the name stands for. A single name has at most one. */
  readonly filters: readonly JsonObject[]
  /** Some index replicates segments, so only its primaries are sure to show refreshed writes. */
  readonly hasLaggingReplicas?: boolean
  /** The pipelines that the index was seen to have. */
  readonly ingest?: IndexPipelines | undefined
  /** Set if the name rolls over. */
  readonly series?: SeriesView | undefined
  /** For how many milliseconds it may be used before the client looks again. */
  readonly lease: number
}

/** The indexes behind an alias that rolls over. A row is written in the one that has it. */
export interface SeriesView {
  /** New rows go to the first. That is the write index, unless it has yet to map the fields. */
  readonly indexes: readonly [SeriesIndex, ...SeriesIndex[]]
  readonly writeIndex: string
  /** es-schema has never synced the write index, or not with all of this client's fields. */
  readonly isWriteIndexNew: boolean
}

export interface SeriesIndex {
  readonly index: string
  /** The name to write to: its fence if it has one. */
  readonly address: string
  /** The alias's own routing, which does not apply under another name. */
  readonly routing: string | undefined
  /** An operator, a lifecycle policy or a full disk has blocked its writes. */
  readonly isBlocked: boolean
  /** The model's default pipeline if the index lacks it, so that each write must name it. */
  readonly pipeline: string | undefined
}

/** The name as it is, for requests that need no fence or can have none. */
export function plainView(model: ResolvedModel, index: string, lease = Infinity): IndexView {
  const addresses = { readAddress: index, writeAddress: index, fences: [] }
  return { index, kind: undefined, model, ...addresses, reach: undefined, filters: [], lease }
}

/** What a client assumes until it knows better: the index has the client's own definition. */
export function assumedView(model: ResolvedModel, index: string): IndexView {
  const fence = fenceFor(index, desiredIndexOf(model)) ?? index
  return { ...plainView(model, index), readAddress: fence, writeAddress: fence }
}
