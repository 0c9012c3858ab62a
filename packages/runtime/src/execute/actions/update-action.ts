import { isSameRow, readStoredRow, transformsRows } from '../../query/stored-row.js'
import { removesByStoredForm, withStoredForms } from '../../query/update/removed-values.js'
import { areApplied, areRepeatable } from '../../query/update/repeatable-changes.js'
import { updateLines, type UpdateExtras } from '../../query/update/update-lines.js'
import type { FieldUpdate, ScriptParameters } from '../../query/update/update-script.js'
import {
  conditionGuard,
  expectConditions,
  unchangedGuard,
  type UniqueWhere,
} from '../../query/where/unique-where.js'
import {
  PASSED_OVER,
  type Attempt,
  type BulkItem,
  type BulkAction,
  type ActionResult,
} from '../bulk/bulk-action.js'
import { itemError, notFound, outcomeUnknown, routedElsewhere } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { hasRoutingOf } from '../read/get-document.js'

/** An update, or with `extras.upsert` an upsert, atomic with the conditions of its `where`. */
export class UpdateAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly repeatable: boolean
  readonly stacks: boolean
  lines = ''
  #parameters: ScriptParameters
  readonly #readsSpellings: boolean

  constructor(
    private readonly context: ModelContext,
    private readonly where: UniqueWhere,
    private readonly changes: readonly FieldUpdate[],
    private readonly extras: UpdateExtras,
  ) {
    this.id = where.id
    this.routing = where.routing
    const guards = where.conditions.length > 0 ? where.conditions.map(conditionGuard) : undefined
    this.#parameters = { changes, guards, routing: where.routing }
    this.#rewrite({})
    this.#readsSpellings = removesByStoredForm(context.model, changes)
    this.repeatable = !guards && areRepeatable(changes)
    // Whatever reads the row before or after its request must not see other operations' work.
    this.stacks = !guards && !this.#readsSpellings && !(extras.upsert && this.repeatable)
  }

  prepare(attempt: Attempt): Promise<void> | undefined {
    const mayHaveCreated = attempt.inDoubt && this.extras.upsert !== undefined
    return mayHaveCreated || this.#readsSpellings ? this.#lookFirst(attempt) : undefined
  }

  conclude(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.status === 409) return 'again'
    if (item.error?.type === 'document_missing_exception') throw notFound(this.context, this.id)
    if (item.error) throw itemError(item, this.id)
    if (item.result !== 'noop') return { written: true, source: item.get?._source }
    const { guards, routing } = this.#parameters
    return guards || routing !== undefined ? this.#explainRefusal(attempt) : PASSED_OVER
  }

  async #lookFirst({ call, inDoubt }: Attempt): Promise<void> {
    const { context, changes } = this
    const { upsert, pipeline } = this.extras
    const row = await readStoredRow(context, this, call)
    if (!row) return
    // If the lost try created this row, another would update it too, which no single upsert does.
    if (inDoubt && upsert && !areApplied(context.model, changes, row)) {
      if (transformsRows(context.model, pipeline) || isSameRow(context.model, row, upsert))
        throw outcomeUnknown(context, this.id)
    }
    this.#rewrite({ changes: withStoredForms(context.model, changes, row._source ?? {}) })
  }

  /** The script compares spellings, so a condition may hold although its guard failed. */
  async #explainRefusal({ call }: Attempt): Promise<ActionResult> {
    const { context, where } = this
    const row = await readStoredRow(context, this, call)
    if (!row || !hasRoutingOf(this, row)) {
      if (!this.extras.upsert) throw notFound(context, this.id)
      if (row) throw routedElsewhere(context, this.id)
      return 'again'
    }
    expectConditions(context, where, row)
    const source = row._source ?? {}
    this.#rewrite({ guards: where.conditions.map(({ field }) => unchangedGuard(field, source)) })
    return 'again'
  }

  #rewrite(parameters: Partial<ScriptParameters>): void {
    this.#parameters = { ...this.#parameters, ...parameters }
    this.lines = updateLines(this, this.#parameters, this.extras)
  }
}
