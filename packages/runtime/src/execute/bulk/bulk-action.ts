import type { CallOptions, RowKey, ServerErrorBody, StoredObject } from '@es-schema/core'

/** The server's answer to one action of a `_bulk`. */
export interface BulkItem {
  readonly status: number
  readonly result?: 'created' | 'updated' | 'deleted' | 'not_found' | 'noop'
  readonly error?: ServerErrorBody
  readonly get?: { readonly _source?: StoredObject }
}

export interface Outcome {
  /** False when the row was passed over: a skipped duplicate, or one that a pipeline dropped. */
  readonly written: boolean
  /** The row as the server left it, if that was asked for. */
  readonly source?: StoredObject | undefined
}

export const WRITTEN: Outcome = { written: true }
export const PASSED_OVER: Outcome = { written: false }
/** Passed over because a rebuild has blocked or dropped the index that the operation is pinned to. */
export const LEFT_BEHIND: Outcome = { written: false }

/** `'again'`: the server changed nothing, and another try can succeed. */
export type ActionResult = Outcome | 'again'

export interface Attempt {
  /** The answer to an earlier try was lost, so that try may have been applied. */
  readonly inDoubt: boolean
  readonly call: CallOptions
}

/** One write to one row: what to send, and what the answers mean. */
export interface BulkAction extends RowKey {
  /** Its lines of a `_bulk` body. `prepare` and `conclude` may change them. */
  readonly lines: string
  /** It can be sent again after its answer was lost. */
  readonly repeatable: boolean
  /** It only adds a row, which is all that a data stream takes. */
  readonly appends?: boolean
  /** It can share a request with other such operations on the same row. */
  readonly stacks?: boolean
  /** It names a concrete index, so it cannot follow the row into a rebuilt one. */
  readonly pinned?: boolean
  /** Runs before each try, after all earlier operations on the row. An outcome ends it unsent. */
  prepare?(attempt: Attempt): Promise<Outcome | void> | undefined
  /** Gets each success, conflict and missing row, and throws if the operation has failed. */
  conclude(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult>
}
