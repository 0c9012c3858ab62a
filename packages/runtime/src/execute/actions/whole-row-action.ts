import { parseExact, type StoredObject, type StoredRow } from '@es-schema/core'
import type { CompiledAction } from '../../query/request/bulk-request.js'
import { isSameRow } from '../../query/stored-row.js'
import {
  SKIPPED,
  WRITTEN,
  type ActionResult,
  type Attempt,
  type BulkAction,
  type BulkItem,
} from '../bulk/bulk-action.js'
import { itemError } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'

/** A create or a save. It keeps the row only as text, since a load holds thousands at a time. */
export abstract class WholeRowAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly isRepeatable = true
  lines: string

  constructor(
    protected readonly context: ModelContext,
    { id, routing, lines }: CompiledAction,
  ) {
    this.id = id
    this.routing = routing
    this.lines = lines
  }

  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (!item.error) return item.result === 'noop' ? SKIPPED : WRITTEN
    if (item.status === 409) return this.onConflict(attempt)
    throw itemError(item, this.id)
  }

  protected get sourceLine(): string {
    return this.lines.slice(this.lines.indexOf('\n') + 1)
  }

  /** Whether a stored row is the one that this action sends. */
  protected isStoredAs(stored: StoredRow): boolean {
    return isSameRow(this.context.model, stored, parseExact(this.sourceLine) as StoredObject)
  }

  protected abstract onConflict(attempt: Attempt): ActionResult | Promise<ActionResult>
}
