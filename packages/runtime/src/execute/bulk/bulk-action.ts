import type { CallOptions, ServerErrorBody, StoredObject } from '@es-schema/core'
import type { ScopedKey } from '../../query/scope/scope.js'
import type { DeletedRow } from '../../query/write/deleted-row.js'
import type { ModelContext } from '../model-context.js'

/** The server's response to one action of a `_bulk`. */
export interface BulkItem {
  /** Where the row went. These are asked for only if a pipeline runs. */
  readonly _id?: string | null
  readonly _index?: string
  readonly status: number
  readonly result?: 'created' | 'updated' | 'deleted' | 'not_found' | 'noop'
  readonly error?: ServerErrorBody
  readonly get?: { readonly _source?: StoredObject }
}

export interface WriteOutcome {
  /** False when the row was skipped: a duplicate, or one that a pipeline dropped. */
  readonly written: boolean
  /** The row as the server left it, if that was asked for. */
  readonly source?: StoredObject | undefined
  /** Where a pipeline left the row. */
  readonly place?: Pick<BulkItem, '_id' | '_index'>
  /** The row that a delete has removed, if that was asked for. */
  readonly deleted?: DeletedRow | undefined
}

export const WRITTEN: WriteOutcome = { written: true }
export const SKIPPED: WriteOutcome = { written: false }
/** Skipped because a rebuild has blocked or dropped the index that the action is pinned to. */
export const INDEX_REPLACED: WriteOutcome = { written: false }

/** `'retry'`: the server changed nothing, and another try can succeed. */
export type ActionResult = WriteOutcome | 'retry'

export interface Attempt {
  /** The response to an earlier try was lost, so that try may have been applied. */
  readonly inDoubt: boolean
  readonly call: CallOptions
}

/** One write to one row: what to send, and what each response means. */
export interface BulkAction extends ScopedKey {
  /** Its lines of a `_bulk` body. `prepare` and `handleItem` may change them. */
  readonly lines: string
  /** It can be sent again after its response was lost. */
  readonly isRepeatable: boolean
  /** It only adds a row, which is all that a data stream takes. */
  readonly isAppend?: boolean
  /** The client made the id up, so no index has it yet. */
  readonly hasNewId?: boolean
  /** The concrete index in which a search found the row. */
  readonly foundIn?: string
  /** It can share a request with other such actions on the same row. */
  readonly isStackable?: boolean
  /** It names a concrete index, so it cannot follow the row into a rebuilt one. */
  readonly isPinned?: boolean
  /**
   * Runs before each try, with the view of the index that the try is for. It throws `SCHEMA_DRIFT`
   * if the write does not fit that, and an outcome ends it unsent.
   */
  fitTo(context: ModelContext, attempt: Pick<Attempt, 'inDoubt'>): WriteOutcome | void
  /** Runs before each try, after all earlier actions on the row. An outcome ends it unsent. */
  prepare?(attempt: Attempt): Promise<WriteOutcome | void> | undefined
  /** Gets each success, conflict and missing row, and throws if the action has failed. */
  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult>
}
