// The plan of a sync. It stands here, below the code that makes one, because errors carry it.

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
  /** The model is `@@external`. The action is `'none'`, and `warnings` has what does not fit. */
  readonly external?: true
  /** Checkpoints cannot be read, so a rebuild holds writes for the whole copy. */
  readonly blocksWrites: boolean
  readonly warnings: readonly string[]
  /** What a push with `repair` found. */
  readonly repair?: Repair
}

export interface Repair {
  /** The rows that were converted or filled, as counted before the copy. */
  readonly rows: number
  /** The rows with a value that cannot be mended. Their other values were. */
  readonly unmendedRows: number
  /** Those values, for up to 10,000 rows. */
  readonly unmended: readonly UnmendedValue[]
}

export interface UnmendedValue {
  readonly id: string
  /** The field's stored path. */
  readonly path: string
  readonly reason: string
}

export interface Plan {
  readonly hasChanges: boolean
  readonly models: readonly ModelPlan[]
  /** The changes to ingest pipelines, if there are any. Each `path` is a name with its prefix. */
  readonly pipelines?: readonly Change[]
}
