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
