import type { Plan } from './plan.js'

/** A row that a call on many rows could not write. */
export interface BulkFailure {
  /** The row's place in the input, counted from 0. */
  readonly position: number
  /** The row's id, if it is known. */
  readonly id: string | undefined
  /** What kind of failure it met, such as `'ALREADY_EXISTS'`. */
  readonly code: ErrorCode
  /** Why it failed, in words. */
  readonly reason: string
}

export interface RowMeta {
  /** The name of the index. */
  readonly index: string
  /** The row's id, if the failure is about one row. */
  readonly id?: string
}

export interface ServerMeta {
  /** The HTTP status of the answer, if there was one. */
  readonly status?: number
  /** The server's name for the error, such as `illegal_argument_exception`. */
  readonly type?: string
}

interface MetaByCode {
  /** An argument is wrong. */
  VALIDATION: {
    /** Where the wrong value is in the argument, such as `where.titel`. */
    readonly path: string
    /** The name that was probably meant. */
    readonly suggestion?: string
  }
  /** There is no such row. */
  NOT_FOUND: RowMeta
  /** A row has this id already. */
  ALREADY_EXISTS: RowMeta
  /** A condition or a version did not hold. */
  CONFLICT: RowMeta
  /** Some rows could not be written. The others were. */
  BULK_FAILED: {
    /** How many rows were written. */
    readonly count: number
    /** The rows that failed. With `onError`, only the first 100 are kept. */
    readonly failures: readonly BulkFailure[]
  }
  /** The answer was lost, so the write may or may not have been made. */
  OUTCOME_UNKNOWN: RowMeta
  /** A stored value does not fit its field. */
  DECODE: RowMeta & {
    /** The field whose stored value does not fit. */
    readonly field: string
  }
  /** A shard failed, or the server ran out of time. */
  PARTIAL_RESULT: {
    /** Whether the server ran out of time. */
    readonly timedOut: boolean
    /** How many shards failed. */
    readonly failedShards: number
  }
  /** The server was not reached, or something else answered. */
  CONNECTION: ServerMeta & {
    /** The address that was tried. */
    readonly url: string
    /** It is false when the request certainly did not reach the server. */
    readonly sent: boolean
  }
  /** The credentials are wrong, or a privilege is missing. */
  AUTH: ServerMeta
  /** No answer came in time. */
  TIMEOUT: {
    /** The limit that was passed, in milliseconds. */
    readonly timeout: number
  }
  /** The index does not exist. */
  INDEX_MISSING: {
    /** The name of the missing index. */
    readonly index: string
  }
  /** A call does not fit an index that has changed, or `'verify'` has found a difference. */
  SCHEMA_DRIFT: {
    /** The differences that a connect found. It is empty when the error is from a call. */
    readonly plan: Plan
    /** The field of a call that does not fit the index. */
    readonly field?: string
    /** How many rows were written, if a call on many rows got part of the way. */
    readonly count?: number
    /** The rows that failed, if a call on many rows got part of the way. */
    readonly failures?: readonly BulkFailure[]
  }
  /** A change to an index needs consent, or is impossible. */
  SYNC_REFUSED: {
    /** The plan with the changes that were refused. */
    readonly plan?: Plan
    /** The name of the index. */
    readonly index?: string
  }
  /** A change to an index could not be finished. */
  SYNC_FAILED: {
    /** The name of the index. */
    readonly index?: string
    /** It is set when the sync could not lift its write block. `prune` lifts it. */
    readonly writesBlocked?: true
  }
  /** The server, the index or a scope does not allow this. */
  UNSUPPORTED: {
    /** What is not supported. */
    readonly feature: string
    /** The field that needs the feature, if it is about one. */
    readonly field?: string
  }
  /** The server refused the request for another reason. */
  SERVER: ServerMeta
}

export type ErrorCode = keyof MetaByCode

/** The details of an error with this code. */
export type ErrorMeta<Code extends ErrorCode> = MetaByCode[Code] & {
  /** The model's name, if the error comes from a call on a model. */
  readonly model?: string
  /** The method's name, if the error comes from a call on a model. */
  readonly method?: string
}
