export type { SyncMode } from '@es-schema/schema'
import type { SyncMode } from '@es-schema/schema'

export interface SyncOptions {
  /** Default `'smooth'`. */
  mode?: SyncMode | undefined
  /** Connecting returns once the indexes exist; `$schema.settled()` awaits the rest. */
  background?: boolean | undefined
  /** `false` syncs without a lock. Overlapping syncs then make each other start again. */
  lock?: boolean | LockOptions | undefined
  /** Milliseconds that one sync may take, waiting for the lock included. No limit by default. */
  timeout?: number | undefined
}

export interface LockOptions {
  /** The hidden index that holds the locks. Default: the prefix, then `es_schema_locks`. */
  index?: string | undefined
  /** Milliseconds of silence after which this client's lock may be taken over. Default 15,000. */
  lease?: number | undefined
}

export type SyncStep =
  | 'wait'
  | 'recover'
  | 'create'
  | 'update'
  | 'rewrite'
  | 'copy'
  | 'catch-up'
  | 'compare'
  | 'replicas'
  | 'block'
  | 'swap'
  | 'restart'
  | 'drop'

export interface SyncEvent {
  readonly model: string
  readonly index: string
  readonly step: SyncStep
  readonly message: string
  /** Rows, while a `copy` or a `rewrite` runs. */
  readonly progress?: { readonly done: number; readonly total: number }
}

export type ChangeClass = 'in-place' | 'rebuild' | 'lossy' | 'impossible'

export interface Change {
  /** A field's stored path, or a name such as `settings.number_of_shards`. */
  readonly path: string
  readonly operation: 'add' | 'remove' | 'change' | 'rename'
  readonly class: ChangeClass
  readonly reason: string
  /** The rows that are rewritten, lose something, or stand in the way. */
  readonly rows?: number
  readonly sampleIds?: readonly string[]
  /** The way out of a lossy or impossible change. */
  readonly fix?: string
  /** Instances that run the earlier schema will fail on this, or misread it. */
  readonly breaking: boolean
}

export interface ModelPlan {
  readonly model: string
  /** The name that the client uses. */
  readonly index: string
  /** `'refuse'` when a change is impossible. */
  readonly action: 'none' | 'create' | 'update' | 'rebuild' | 'refuse'
  readonly changes: readonly Change[]
  /** The rows in the index. They are counted only when something changes. */
  readonly rows?: number
  /** The index has had this definition before, and has a later one now. */
  readonly rollback: boolean
  /** es-schema did not create the index. */
  readonly foreign: boolean
  /** Checkpoints cannot be read, so a rebuild holds writes for the whole copy. */
  readonly blocksWrites: boolean
  readonly warnings: readonly string[]
}

export interface Plan {
  readonly hasChanges: boolean
  readonly models: readonly ModelPlan[]
}

export interface KeptCopy {
  readonly index: string
  /** Absent, like `bytes`, where index statistics cannot be read. */
  readonly rows?: number
  readonly bytes?: number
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
  /** The paths at which the index differs from the schema. */
  readonly drift: readonly string[]
  /** What the lock's owner last said that it was doing. */
  readonly running?: { readonly owner: string } & Pick<SyncEvent, 'message' | 'progress'>
  /** A sync has not cleared up yet. Unless one is running, `push` or `prune` does. */
  readonly unfinished: boolean
  readonly kept: readonly KeptCopy[]
}

/** What a name is to the server. */
export type IndexKind = 'alias' | 'index' | 'dataStream' | 'missing'

export interface SchemaArgs {
  /** Names of models, such as `'Article'`. Default: all. */
  models?: readonly string[] | undefined
  /** Another index of the one model in `models`, as `withIndex` names it. */
  index?: string | undefined
  signal?: AbortSignal | undefined
  /** Milliseconds for each request. The client's `sync.timeout` limits the whole. */
  timeout?: number | undefined
}

export interface PushArgs extends SchemaArgs {
  /** Consent to lossy changes. The old index is then kept until `prune`. */
  acceptDataLoss?: boolean | undefined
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
