import type { Plan } from './plan.js'

export interface BulkFailure {
  /** Counted from 0, in the order of the input. */
  readonly position: number
  readonly id: string | undefined
  readonly code: ErrorCode
  readonly reason: string
}

export interface RowMeta {
  readonly index: string
  readonly id?: string
}

export interface ServerMeta {
  readonly status?: number
  /** The server's name for the error, such as `illegal_argument_exception`. */
  readonly type?: string
}

interface MetaByCode {
  VALIDATION: { readonly path: string; readonly suggestion?: string }
  NOT_FOUND: RowMeta
  ALREADY_EXISTS: RowMeta
  CONFLICT: RowMeta
  /** `count` rows were written. */
  BULK_FAILED: { readonly count: number; readonly failures: readonly BulkFailure[] }
  OUTCOME_UNKNOWN: RowMeta
  DECODE: RowMeta & { readonly field: string }
  PARTIAL_RESULT: { readonly timedOut: boolean; readonly failedShards: number }
  /** `sent` is false when the request certainly did not reach the server. */
  CONNECTION: ServerMeta & { readonly url: string; readonly sent: boolean }
  AUTH: ServerMeta
  TIMEOUT: { readonly timeout: number }
  INDEX_MISSING: { readonly index: string }
  /**
   * From a connect, `plan` has the differences. From a call it is empty, and `field` is the one that
   * does not fit; a call on many rows that got part of the way also has `count` and `failures`.
   */
  SCHEMA_DRIFT: {
    readonly plan: Plan
    readonly field?: string
    readonly count?: number
    readonly failures?: readonly BulkFailure[]
  }
  SYNC_REFUSED: { readonly plan?: Plan; readonly index?: string }
  /** `writesBlocked` is set when the sync could not lift its write block. */
  SYNC_FAILED: { readonly index?: string; readonly writesBlocked?: true }
  UNSUPPORTED: { readonly feature: string; readonly field?: string }
  SERVER: ServerMeta
}

export type ErrorCode = keyof MetaByCode

/** `model` and `method` are set when the error comes from a call on a model. */
export type ErrorMeta<Code extends ErrorCode> = MetaByCode[Code] & {
  readonly model?: string
  readonly method?: string
}
