import type { ModelContext } from '../../client/model-context.js'
import { encodeRow, type StoredObject } from '../../codec/index.js'
import { stringifyExact } from '../../connection/index.js'
import { PASSED_OVER, WRITTEN } from '../engine/operation.js'
import type { Attempt, BulkItem, Operation, Verdict } from '../engine/operation.js'
import { itemError } from '../row-errors.js'

/** A create or a save. Making one checks the row; its text is only made when it is needed. */
export abstract class WholeRowOperation implements Operation {
  readonly id: string
  readonly routing: string | undefined
  readonly source: StoredObject
  readonly repeatable = true
  #lines: string | undefined

  constructor(
    protected readonly context: ModelContext,
    data: unknown,
    path: string,
  ) {
    const row = encodeRow(context.model, data, path)
    this.id = row.id
    this.routing = row.routing
    this.source = row.source
  }

  get lines(): string {
    return (this.#lines ??= `${this.actionLine()}${stringifyExact(this.source)}\n`)
  }

  conclude(item: BulkItem, attempt: Attempt): Verdict | Promise<Verdict> {
    if (!item.error) return item.result === 'noop' ? PASSED_OVER : WRITTEN
    if (item.status === 409) return this.onConflict(attempt)
    throw itemError(item, this.id)
  }

  protected forgetLines(): void {
    this.#lines = undefined
  }

  protected abstract actionLine(): string

  protected abstract onConflict(attempt: Attempt): Verdict | Promise<Verdict>
}
