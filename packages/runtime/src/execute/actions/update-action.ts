import type { CompiledAction } from '../../query/request/bulk-request.js'
import { isSameRow, transformsRows } from '../../query/stored-row.js'
import { areApplied, areIdempotent } from '../../query/update/idempotence.js'
import { needsStoredForms, withStoredForms } from '../../query/update/removed-values.js'
import { updateLines } from '../../query/update/update-lines.js'
import type { ScriptParameters } from '../../query/update/update-script.js'
import { unchangedGuard } from '../../query/where/unique-where.js'
import { scriptParameters } from '../../query/write/compile-row-operation.js'
import type { UpdateOperation } from '../../query/write/row-operation.js'
import {
  SKIPPED,
  type ActionResult,
  type Attempt,
  type BulkAction,
  type BulkItem,
} from '../bulk/bulk-action.js'
import {
  expectConditions,
  itemError,
  notFound,
  outcomeUnknown,
  routedElsewhere,
} from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { hasRoutingOf } from '../read/get-document.js'
import { readStoredRow } from '../read/read-stored-row.js'

/** An update or an upsert, atomic with the conditions of its `where`. */
export class UpdateAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly isRepeatable: boolean
  readonly isStackable: boolean
  lines: string
  #parameters: ScriptParameters
  readonly #needsStoredForms: boolean

  constructor(
    private readonly context: ModelContext,
    { id, routing, lines }: CompiledAction,
    private readonly operation: UpdateOperation,
  ) {
    this.id = id
    this.routing = routing
    this.lines = lines
    this.#parameters = scriptParameters(operation)
    const { updates, conditions, upsert } = operation
    const isConditional = conditions.length > 0
    this.#needsStoredForms = needsStoredForms(context.model, updates)
    this.isRepeatable = !isConditional && areIdempotent(updates)
    // An action that reads its row before or after the request must not see other actions' work.
    this.isStackable = !isConditional && !this.#needsStoredForms && !(upsert && this.isRepeatable)
  }

  prepare(attempt: Attempt): Promise<void> | undefined {
    const mayHaveCreated = attempt.inDoubt && this.operation.upsert !== undefined
    return mayHaveCreated || this.#needsStoredForms ? this.#readFirst(attempt) : undefined
  }

  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.status === 409) return 'retry'
    if (item.error?.type === 'document_missing_exception') throw notFound(this.context, this.id)
    if (item.error) throw itemError(item, this.id)
    if (item.result !== 'noop') return { written: true, source: item.get?._source }
    const { guards, routing } = this.#parameters
    return guards || routing !== undefined ? this.#explainRefusal(attempt) : SKIPPED
  }

  async #readFirst({ call, inDoubt }: Attempt): Promise<void> {
    const { context } = this
    const { updates, upsert, pipeline } = this.operation
    const row = await readStoredRow(context, this, call)
    if (!row) return
    // If the lost try created this row, another would update it too, which no single upsert does.
    if (inDoubt && upsert && !areApplied(context.model, updates, row)) {
      if (transformsRows(context.model, pipeline) || isSameRow(context.model, row, upsert))
        throw outcomeUnknown(context, this.id)
    }
    this.#rewrite({ changes: withStoredForms(context.model, updates, row._source ?? {}) })
  }

  /** The script compares stored forms, so a condition may hold although its guard failed. */
  async #explainRefusal({ call }: Attempt): Promise<ActionResult> {
    const { context, operation } = this
    const row = await readStoredRow(context, this, call)
    if (!row || !hasRoutingOf(this, row)) {
      if (!operation.upsert) throw notFound(context, this.id)
      if (row) throw routedElsewhere(context, this.id)
      return 'retry'
    }
    expectConditions(context, operation, row)
    const source = row._source ?? {}
    this.#rewrite({
      guards: operation.conditions.map(({ field }) => unchangedGuard(field, source)),
    })
    return 'retry'
  }

  #rewrite(parameters: Partial<ScriptParameters>): void {
    this.#parameters = { ...this.#parameters, ...parameters }
    this.lines = updateLines(this, this.#parameters, this.operation)
  }
}
