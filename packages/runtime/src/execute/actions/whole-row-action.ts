import { encodeRow, parseExact, stringifyExact, type StoredObject } from '@es-schema/core'
import {
  PASSED_OVER,
  WRITTEN,
  type Attempt,
  type BulkItem,
  type BulkAction,
  type ActionResult,
} from '../bulk/bulk-action.js'
import { itemError } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'

/** A create or a save. Making one checks the row; its text is only made when it is needed. */
export abstract class WholeRowAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly repeatable = true
  /** The source until the lines are made, and then only those: a load holds thousands of rows. */
  #content: StoredObject | string

  constructor(
    protected readonly context: ModelContext,
    data: unknown,
    path: string,
  ) {
    const row = encodeRow(context.model, data, path)
    this.id = row.id
    this.routing = row.routing
    this.#content = row.source
  }

  get lines(): string {
    if (typeof this.#content === 'string') return this.#content
    return (this.#content = `${this.actionLine()}${stringifyExact(this.#content)}\n`)
  }

  get source(): StoredObject {
    const content = this.#content
    if (typeof content !== 'string') return content
    return parseExact(content.slice(content.indexOf('\n'))) as StoredObject
  }

  conclude(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (!item.error) return item.result === 'noop' ? PASSED_OVER : WRITTEN
    if (item.status === 409) return this.onConflict(attempt)
    throw itemError(item, this.id)
  }

  protected forgetLines(): void {
    this.#content = this.source
  }

  protected abstract actionLine(): string

  protected abstract onConflict(attempt: Attempt): ActionResult | Promise<ActionResult>
}
