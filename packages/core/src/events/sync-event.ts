export type SyncStep =
  | 'wait'
  | 'recover'
  | 'scan'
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

/** One step of a change to an index. */
export interface SyncEvent {
  /** The name of the model. */
  readonly model: string
  /** The name of the index. */
  readonly index: string
  /** Which step the sync is at. */
  readonly step: SyncStep
  /** What it is doing, in words. */
  readonly message: string
  /** How far a step that takes a while has come, in rows. `replicas` counts shard copies. */
  readonly progress?: {
    /** How much is done. */
    readonly done: number
    /** How much there is to do in all. */
    readonly total: number
    /** How many milliseconds the step may still take, once that can be estimated. */
    readonly timeLeft?: number
  }
}
