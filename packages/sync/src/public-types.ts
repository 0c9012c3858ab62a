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

/** How connecting changes the indexes. */
export interface SyncOptions {
  /** What connecting does to indexes that differ from the schema. The default is `'smooth'`. */
  mode?: SyncMode | undefined
  /** Connecting returns once the indexes exist; `$schema.settled()` awaits the rest. */
  background?: boolean | undefined
  /** `false` syncs without a lock. Overlapping syncs then make each other start again. */
  lock?: boolean | LockOptions | undefined
  /**
   * How many milliseconds a sync may take, with its wait for the lock. By default it has no limit.
   */
  timeout?: number | undefined
  /** For how many milliseconds at a time a rebuild may hold writes. The default is 5,000. */
  maxBlock?: number | undefined
  /** The most rows a second that a sync copies or rewrites. By default it has no limit. */
  rate?: number | undefined
}

export interface LockOptions {
  /** The hidden index that holds the locks. The default is `es_schema_locks`, after the prefix. */
  index?: string | undefined
  /** After how many milliseconds of silence the lock may be taken over. The default is 15,000. */
  lease?: number | undefined
}

/** An old index that a rebuild has kept. */
export interface KeptCopy {
  /** The name of the copy. */
  readonly index: string
  /** How many rows it has. It is absent where index statistics cannot be read. */
  readonly rows?: number
  /** Its size in bytes. It is absent where index statistics cannot be read. */
  readonly bytes?: number
}

/** The lock's owner, and what it last said that it was doing. */
export interface RunningSync extends Pick<SyncEvent, 'message' | 'progress'> {
  /** Which process holds the lock. */
  readonly owner: string
  /** Milliseconds since the lock was taken. Absent if the lock does not carry the server's time. */
  readonly age?: number
  /** Milliseconds since the last heartbeat. Present only once they have stopped. */
  readonly silentFor?: number
}

export interface BlockStatus {
  /**
   * Who set the block. `'operator'` includes a full disk. `prune` lifts that of a `'dead sync'`.
   */
  readonly by: 'sync' | 'dead sync' | 'operator'
  /** The setting that blocks writes, such as `index.blocks.write`. */
  readonly setting: string
}

/** The state of one index. */
export interface ModelStatus {
  /** The name of the model. */
  readonly model: string
  /** The name that the client uses. */
  readonly index: string
  /** What that name is to the server. */
  readonly kind: IndexKind
  /** The indexes that the name reaches. */
  readonly indexes: readonly string[]
  /** How many rows there are, where that can be read. */
  readonly rows?: number
  /** The size in bytes, where that can be read. */
  readonly bytes?: number
  /** The health of the index, where that can be read. */
  readonly health?: 'green' | 'yellow' | 'red'
  /** The model is `@@external`. */
  readonly external?: true
  /** The paths at which the index, or a pipeline that it runs, differs from the schema. */
  readonly drift: readonly string[]
  /** The sync that holds the lock, if there is one. */
  readonly running?: RunningSync
  /** The write block. It is present while the index takes no writes. */
  readonly block?: BlockStatus
  /** A sync has not cleared up yet. Unless one is running, `push` or `prune` does. */
  readonly unfinished: boolean
  /** The old indexes that rebuilds have kept, which `prune` drops. */
  readonly kept: readonly KeptCopy[]
}

/** What a name is to the server. */
export type IndexKind = 'alias' | 'index' | 'dataStream' | 'missing'

export interface SchemaArgs {
  /** The names of the models, such as `'Article'`. By default it covers all of them. */
  models?: readonly string[] | undefined
  /**
   * Only this index of the one model in `models`, as `withIndex` names it, or those of the models'
   * indexes that match a pattern with `*`. By default all, but for `drop` only each model's own.
   */
  index?: string | undefined
  /** Ends the call, which then throws the signal's reason. */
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
  /**
   * Tells what `push` would do, and changes nothing.
   *
   * @example
   * const { models } = await es.$schema.plan()
   * for (const { index, action } of models) console.log(index, action)
   */
  plan(args?: SchemaArgs): Promise<Plan>
  /**
   * Brings the indexes in line with the schema, and gives the plan that it applied. It throws
   * `SYNC_REFUSED` if a change is impossible, or would lose data without `acceptDataLoss`.
   *
   * @example
   * await es.$schema.push({ models: ['Article'], keepOld: true })
   */
  push(args?: PushArgs): Promise<Plan>
  /**
   * Reports each index's size, health and differences from the schema, and any running sync.
   *
   * @example
   * const { models } = await es.$schema.status()
   */
  status(args?: SchemaArgs): Promise<{
    /** The state of each index. */
    readonly models: readonly ModelStatus[]
  }>
  /**
   * Drops the copies that rebuilds have kept, and clears up after a sync that was killed.
   *
   * @example
   * const { dropped } = await es.$schema.prune()
   */
  prune(args?: SchemaArgs): Promise<{
    /** The names of the indexes that were dropped. */
    readonly dropped: readonly string[]
  }>
  /**
   * Drops the indexes with all their rows. It refuses one that es-schema did not create.
   *
   * @example
   * await es.$schema.drop({ models: ['Article'] })
   */
  drop(args?: SchemaArgs): Promise<{
    /** The names of the indexes that were dropped. */
    readonly dropped: readonly string[]
  }>
  /**
   * Waits until a background sync has ended, and throws its failure if it had one.
   *
   * @example
   * const es = new EsClient({ sync: { background: true } })
   * await es.$connect()
   * await es.$schema.settled()
   */
  settled(): Promise<void>
}
