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

export interface SyncEvent {
  readonly model: string
  readonly index: string
  readonly step: SyncStep
  readonly message: string
  /** How far a step that takes a while has come, in rows. `replicas` counts shard copies. */
  readonly progress?: {
    readonly done: number
    readonly total: number
    /** Milliseconds that the step may still take, once that can be estimated. */
    readonly timeLeft?: number
  }
}
