import type { Plan, SyncEvent } from '@es-schema/core'
import type { SyncMode } from '@es-schema/schema'

export type { SyncMode } from '@es-schema/schema'
export type {
  Change,
  ChangeClass,
  ModelPlan,
  Plan,
  Repair,
  SyncEvent,
  SyncStep,
  UnmendedValue,
} from '@es-schema/core'

export interface SyncOptions {
  /** Default `'smooth'`. */
  mode?: SyncMode | undefined
  /** Connecting returns once the indexes exist; `$schema.settled()` awaits the rest. */
  background?: boolean | undefined
  /** `false` syncs without a lock. Overlapping syncs then make each other start again. */
  lock?: boolean | LockOptions | undefined
  /** Milliseconds that one sync may take, waiting for the lock included. No limit by default. */
  timeout?: number | undefined
  /** Milliseconds for which a rebuild may hold writes at a time. Default 5,000. */
  maxBlock?: number | undefined
  /** The most rows a second that a sync copies or rewrites. No limit by default. */
  rate?: number | undefined
}

export interface LockOptions {
  /** The hidden index that holds the locks. Default: the prefix, then `es_schema_locks`. */
  index?: string | undefined
  /** Milliseconds of silence after which this client's lock may be taken over. Default 15,000. */
  lease?: number | undefined
}

export interface KeptCopy {
  readonly index: string
  /** Absent, like `bytes`, where index statistics cannot be read. */
  readonly rows?: number
  readonly bytes?: number
}

/** The lock's owner, and what it last said that it was doing. */
export interface RunningSync extends Pick<SyncEvent, 'message' | 'progress'> {
  readonly owner: string
  /** Milliseconds since the lock was taken. Absent if the lock does not carry the server's time. */
  readonly age?: number
  /** Milliseconds since the last heartbeat. Present only once they have stopped. */
  readonly silentFor?: number
}

export interface BlockStatus {
  /** `'operator'` includes a full disk. `prune` lifts the block of a `'dead sync'`. */
  readonly by: 'sync' | 'dead sync' | 'operator'
  /** Such as `index.blocks.write`. */
  readonly setting: string
}

export interface ModelStatus {
  readonly model: string
  readonly index: string
  readonly kind: IndexKind
  /** The indexes that the name reaches. */
  readonly indexes: readonly string[]
  readonly rows?: number
  readonly bytes?: number
  readonly health?: 'green' | 'yellow' | 'red'
  /** The model is `@@external`. */
  readonly external?: true
  /** The paths at which the index, or a pipeline that it runs, differs from the schema. */
  readonly drift: readonly string[]
  readonly running?: RunningSync
  /** Present while the index takes no writes. */
  readonly block?: BlockStatus
  /** A sync has not cleared up yet. Unless one is running, `push` or `prune` does. */
  readonly unfinished: boolean
  readonly kept: readonly KeptCopy[]
}

/** What a name is to the server. */
export type IndexKind = 'alias' | 'index' | 'dataStream' | 'missing'

export interface SchemaArgs {
  /** Names of models, such as `'Article'`. Default: all. */
  models?: readonly string[] | undefined
  /**
   * Only this index of the one model in `models`, as `withIndex` names it, or those of the models'
   * indexes that match a pattern with `*`. By default all, but for `drop` only each model's own.
   */
  index?: string | undefined
  signal?: AbortSignal | undefined
  /** Milliseconds for each request. The client's `sync.timeout` limits the whole. */
  timeout?: number | undefined
}

export interface PushArgs extends SchemaArgs {
  /**
   * Consent to lossy changes. The old index is then kept until `prune`. Pass the result of `plan`
   * to accept only the losses in it, in at most as many rows. `true` accepts those that the push
   * finds at its start.
   */
  acceptDataLoss?: boolean | Plan | undefined
  /** Afterwards converts and fills the rows that old or foreign writers left. */
  repair?: boolean | undefined
  /** Keeps the old index of a rebuild, hidden and blocked, until `prune`. */
  keepOld?: boolean | undefined
}

export interface SchemaApi {
  /** What `push` would do. It changes nothing. */
  plan(args?: SchemaArgs): Promise<Plan>
  /** Brings the indexes in step with the schema, and gives the plan that it applied. */
  push(args?: PushArgs): Promise<Plan>
  status(args?: SchemaArgs): Promise<{ readonly models: readonly ModelStatus[] }>
  /** Drops the copies that rebuilds have kept. */
  prune(args?: SchemaArgs): Promise<{ readonly dropped: readonly string[] }>
  /** Drops the indexes with all their rows. It refuses one that es-schema did not create. */
  drop(args?: SchemaArgs): Promise<{ readonly dropped: readonly string[] }>
  /** Resolves when a background sync has ended, and throws its failure. */
  settled(): Promise<void>
}
