import { parseExact, stringifyExact, type StoredObject, type StoredRow } from '@es-schema/core'
import { fitWholeRow, needsFitting } from '../../query/fit/fit-row-operation.js'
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
  /** As the client's own schema encodes the row. */
  readonly #ownLines: string

  constructor(
    public context: ModelContext,
    { id, routing, lines }: CompiledAction,
  ) {
    this.id = id
    this.routing = routing
    this.lines = this.#ownLines = lines
  }

  fitTo(context: ModelContext): void {
    if (context === this.context) return
    this.lines = needsFitting(context) ? this.#fittedLines(context) : this.#ownLines
    this.context = context
  }

  #fittedLines(context: ModelContext): string {
    const split = this.#ownLines.indexOf('\n') + 1
    const source = parseExact(this.#ownLines.slice(split)) as StoredObject
    return `${this.#ownLines.slice(0, split)}${stringifyExact(fitWholeRow(context, this.id, source))}\n`
  }

  /** The row as it is sent. */
  get source(): StoredObject {
    return parseExact(this.sourceLine) as StoredObject
  }

  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.result === 'noop') return SKIPPED
    if (!item.error) return item._id === undefined ? WRITTEN : { written: true, place: item }
    if (item.status === 409) return this.onConflict(attempt)
    throw itemError(item, this.id)
  }

  protected get sourceLine(): string {
    return this.lines.slice(this.lines.indexOf('\n') + 1)
  }

  /** Whether a stored row is the one that this action sends. */
  protected isStoredAs(stored: StoredRow): boolean {
    return isSameRow(this.context.model, stored, this.source)
  }

  protected abstract onConflict(attempt: Attempt): ActionResult | Promise<ActionResult>
}
