import { decodeRow, selectedFields, type Selection } from '@es-schema/core'
import { aliasFilterOf } from '../../query/fit/alias-filter.js'
import { fitUpdateOperation, needsFitting } from '../../query/fit/fit-row-operation.js'
import { refusedUpdate } from '../../query/fit/refused-update.js'
import type { CompiledAction } from '../../query/request/bulk-request.js'
import { fitScope } from '../../query/scope/parse-scope.js'
import type { Scope } from '../../query/scope/scope.js'
import { isSameRow, transformsRows } from '../../query/stored-row.js'
import { areApplied, areIdempotent } from '../../query/update/idempotence.js'
import { needsStoredForms, withStoredForms } from '../../query/update/removed-values.js'
import { updateLines } from '../../query/update/update-lines.js'
import type { Guard, ScriptParameters } from '../../query/update/update-script.js'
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
  heldElsewhere,
  itemError,
  notFound,
  outcomeUnknown,
} from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { isRowOf } from '../read/get-document.js'
import { readStoredRow } from '../read/read-stored-row.js'

/** An update or an upsert, atomic with the conditions of its `where`. */
export class UpdateAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly scope: Scope | undefined
  readonly isRepeatable: boolean
  readonly isStackable: boolean
  lines: string
  /** As it is fitted to the view in `context`. */
  operation: UpdateOperation
  #parameters: ScriptParameters
  /** They hold for as long as the row stays inside the scope and the alias's filter. */
  #filterGuards: readonly Guard[] = []
  readonly #needsStoredForms: boolean
  /** The response to an upsert whose `create` a pipeline may have dropped or failed. */
  #refusedUpsert: BulkItem | undefined

  constructor(
    public context: ModelContext,
    { id, routing, lines }: CompiledAction,
    private readonly ownOperation: UpdateOperation,
  ) {
    this.id = id
    this.routing = routing
    this.scope = ownOperation.scope
    this.lines = lines
    this.operation = ownOperation
    this.#parameters = scriptParameters(ownOperation)
    const { updates, conditions, upsert, confinement } = ownOperation
    // A scope's conditions hold for a second try as for the first, unless the first has changed them.
    const isConditional = confinement
      ? confinement.ownConditions > 0 || confinement.mayLeave
      : conditions.length > 0
    this.#needsStoredForms = needsStoredForms(context.model, updates)
    this.isRepeatable = !isConditional && areIdempotent(updates)
    // An action that reads its row before or after the request must not see other actions' work.
    this.isStackable = !isConditional && !this.#needsStoredForms && !(upsert && this.isRepeatable)
  }

  fitTo(context: ModelContext): void {
    if (context === this.context) return
    const { ownOperation } = this
    const operation = needsFitting(context)
      ? fitUpdateOperation(context, ownOperation)
      : ownOperation
    this.context = context
    if (operation === this.operation) return
    this.operation = operation
    this.#filterGuards = []
    this.#rewrite(scriptParameters(operation))
  }

  prepare(attempt: Attempt): Promise<void> | undefined {
    const mayHaveCreated = attempt.inDoubt && this.operation.upsert !== undefined
    const isFiltered =
      this.context.view.filters.length > 0 || this.operation.confinement?.readsFirst
    const needsRow = mayHaveCreated || this.#needsStoredForms || isFiltered || this.#doubtfulFields
    return needsRow ? this.#readFirst(attempt) : undefined
  }

  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.status === 409) return 'retry'
    if (item.error?.type === 'document_missing_exception') return this.#onMissingRow()
    if (this.#mayBeRefusedUpsert(item)) {
      this.#refusedUpsert = item
      this.#rewrite({})
      return 'retry'
    }
    if (item.error)
      throw refusedUpdate(
        this.context.model,
        this.operation.updates,
        this.id,
        itemError(item, this.id),
      )
    if (item.result !== 'noop') return { written: true, source: item.get?._source }
    const { guards, routing } = this.#parameters
    const isGuarded = guards || routing !== undefined || this.#filterGuards.length > 0
    return isGuarded ? this.#explainRefusal(attempt) : SKIPPED
  }

  /**
   * The server runs a pipeline on an upsert's `create` before it looks for the row, so a refusal of
   * that part also stops an update that does not need it. The update is then tried alone.
   */
  #mayBeRefusedUpsert({ error, result }: BulkItem): boolean {
    const { upsert, pipeline } = this.operation
    if (!upsert || this.#refusedUpsert || !transformsRows(this.context, pipeline)) return false
    return error !== undefined || result === 'noop'
  }

  #onMissingRow(): ActionResult {
    const refused = this.#refusedUpsert
    if (!refused) throw notFound(this.context, this.id)
    if (refused.error) throw itemError(refused, this.id)
    return SKIPPED
  }

  /**
   * The fields to give back that may hold values which this client's schema does not allow. Such a
   * row must fail before it is changed.
   */
  get #doubtfulFields(): Selection | undefined {
    const { selection, updates } = this.operation
    if (!this.context.model.drift || !selection) return undefined
    const fields = selection.fields.filter(
      (selected) =>
        selected.field.origin === 'source' &&
        selectedFields([selected]).some(({ drift }) => drift?.reads === 'some') &&
        !updates.some(({ op, name }) => op === 'set' && name === selected.field.storedName),
    )
    return fields.length > 0 ? { ...selection, fields } : undefined
  }

  async #readFirst({ call, inDoubt }: Attempt): Promise<void> {
    const { context } = this
    const { updates, upsert, pipeline } = this.operation
    const row = await readStoredRow(context, this, call)
    const filter = aliasFilterOf(context)
    const scope = this.scope && fitScope(context, this.scope)
    if (filter || scope) {
      if (row?.isOutside)
        throw upsert ? heldElsewhere(context, row, scope) : notFound(context, this.id)
      if (!row && !upsert) throw notFound(context, this.id)
      this.#filterGuards = [...(filter?.fields ?? []), ...(scope?.fields ?? [])]
        .filter(({ origin }) => origin === 'source')
        .map((field) => unchangedGuard(field, row?._source ?? upsert ?? {}))
      this.#rewrite({})
    }
    if (!row) return
    const doubtful = this.#doubtfulFields
    if (doubtful && isRowOf(this, row)) decodeRow(context.model, doubtful, row)
    // If the lost try created this row, another would update it too, which no single upsert does.
    if (inDoubt && upsert && !areApplied(context.model, updates, row)) {
      if (transformsRows(context, pipeline) || isSameRow(context.model, row, upsert))
        throw outcomeUnknown(context, this.id)
    }
    this.#rewrite({ changes: withStoredForms(context.model, updates, row._source ?? {}) })
  }

  /** The script compares stored forms, so a condition may hold although its guard failed. */
  async #explainRefusal({ call }: Attempt): Promise<ActionResult> {
    const { context, operation } = this
    const row = await readStoredRow(context, this, call)
    if (!row || !isRowOf(this, row)) {
      if (!operation.upsert) throw notFound(context, this.id)
      if (row) throw heldElsewhere(context, row, this.scope)
      return 'retry'
    }
    // The row is in the scope, however it spells the scope's values.
    const conditions = operation.conditions.slice(0, operation.confinement?.ownConditions)
    expectConditions(context, { ...operation, conditions }, row)
    const source = row._source ?? {}
    this.#rewrite({
      guards: operation.conditions.map(({ field }) => unchangedGuard(field, source)),
    })
    return 'retry'
  }

  #rewrite(parameters: Partial<ScriptParameters>): void {
    this.#parameters = { ...this.#parameters, ...parameters }
    const guards = [...(this.#parameters.guards ?? []), ...this.#filterGuards]
    const all = guards.length > 0 ? { ...this.#parameters, guards } : this.#parameters
    const { operation } = this
    const extras = this.#refusedUpsert ? { selection: operation.selection } : operation
    this.lines = updateLines(this, all, extras)
  }
}
