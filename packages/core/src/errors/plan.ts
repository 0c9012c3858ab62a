// The plan of a sync. It stands here, below the code that makes one, because errors carry it.

export type ChangeClass = 'in-place' | 'rebuild' | 'lossy' | 'impossible'

/** One difference between the schema and an index. */
export interface Change {
  /** A field's stored path, or a name such as `settings.number_of_shards`. */
  readonly path: string
  /** What happens to the field or setting. */
  readonly operation: 'add' | 'remove' | 'change' | 'rename'
  /** What the change takes. It is made in place, needs a rebuild, loses data, or is impossible. */
  readonly class: ChangeClass
  /** What differs, in words. */
  readonly reason: string
  /** How many rows are rewritten, lose something, or stand in the way. */
  readonly rows?: number
  /** The ids of some of those rows. */
  readonly sampleIds?: readonly string[]
  /** The way out of a lossy or impossible change. */
  readonly fix?: string
  /** Whether instances that run the earlier schema will fail on this, or misread it. */
  readonly breaking: boolean
}

/** What a push does to one index. */
export interface ModelPlan {
  /** The name of the model. */
  readonly model: string
  /** The name that the client uses. */
  readonly index: string
  /** What a push does to the index. It is `'refuse'` when a change is impossible. */
  readonly action: 'none' | 'create' | 'update' | 'rebuild' | 'refuse'
  /** The differences between the schema and the index. */
  readonly changes: readonly Change[]
  /** How many rows the index has. They are counted only when something changes. */
  readonly rows?: number
  /** The index has had this definition before, and has a later one now. */
  readonly rollback: boolean
  /** es-schema did not create the index. */
  readonly foreign: boolean
  /** The model is `@@external`. The action is `'none'`, and `warnings` has what does not fit. */
  readonly external?: true
  /** Checkpoints cannot be read, so a rebuild holds writes for the whole copy. */
  readonly blocksWrites: boolean
  /** What else you should know before a push, in words. */
  readonly warnings: readonly string[]
  /** What a push with `repair` found. */
  readonly repair?: Repair
}

export interface Repair {
  /** How many rows were converted or filled, as counted before the copy. */
  readonly rows: number
  /** How many rows have a value that cannot be mended. Their other values were. */
  readonly unmendedRows: number
  /** Those values, for up to 10,000 rows. */
  readonly unmended: readonly UnmendedValue[]
}

export interface UnmendedValue {
  /** The row's id. */
  readonly id: string
  /** The field's stored path. */
  readonly path: string
  /** Why the value cannot be mended. */
  readonly reason: string
}

/** What it takes to bring the indexes in line with the schema. */
export interface Plan {
  /** Whether anything differs from the schema. */
  readonly hasChanges: boolean
  /** The plan for each index. */
  readonly models: readonly ModelPlan[]
  /** The changes to ingest pipelines, if there are any. Each `path` is a name with its prefix. */
  readonly pipelines?: readonly Change[]
}
