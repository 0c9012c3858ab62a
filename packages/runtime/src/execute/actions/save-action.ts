import { driftError, stringifyExact, type CallOptions, type StoredObject } from '@es-schema/core'
import { isNeededElsewhere, undeclaredIn } from '@es-schema/schema'
import { keepUndeclared, pathsToKeep } from '../../query/fit/keep-undeclared.js'
import type { CompiledAction } from '../../query/request/bulk-request.js'
import { compileGet } from '../../query/request/get-request.js'
import type { Scope } from '../../query/scope/scope.js'
import { NO_FIELDS, transformsRows } from '../../query/stored-row.js'
import { actionLine } from '../../query/write/action-line.js'
import type { SaveOperation } from '../../query/write/row-operation.js'
import { WRITTEN, type ActionResult, type Attempt, type WriteOutcome } from '../bulk/bulk-action.js'
import { heldElsewhere, outcomeUnknown, outdatedVersion } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, isRowOf } from '../read/get-document.js'
import { readStoredRow } from '../read/read-stored-row.js'
import { ingestOnce } from './ingest-once.js'
import { WholeRowAction } from './whole-row-action.js'

/** After this many, a row that is written all the time is overwritten without a condition. */
const CONDITIONAL_TRIES = 5

export class SaveAction extends WholeRowAction {
  readonly scope: Scope | undefined
  readonly #pipeline: string | undefined
  readonly #externalVersion: number | bigint | undefined
  #tries = 0
  /** The row for the current view, before it has been given any values to keep. */
  #fitted: StoredObject | undefined

  constructor(context: ModelContext, compiled: CompiledAction, operation: SaveOperation) {
    super(context, compiled)
    this.scope = operation.scope
    this.#pipeline = operation.pipeline
    this.#externalVersion = operation.externalVersion
  }

  override fitTo(context: ModelContext): void {
    if (context === this.context) return
    const erased =
      this.#externalVersion !== undefined &&
      context.model.drift &&
      undeclaredIn(context.model).find(isNeededElsewhere)
    if (erased) {
      const problem = `is in the index, but not in this client's schema, and a save with \`externalVersion\` cannot make sure that it keeps its value`
      throw driftError(erased.path, problem)
    }
    super.fitTo(context)
    this.#fitted = undefined
  }

  /**
   * A shard knows a row by its id alone. The row under this id may have another routing value, or
   * lie outside the scope or the alias's filter, and must then not be overwritten. Or it may have values in
   * fields that this client does not know, which must be kept.
   */
  prepare(attempt: Attempt): Promise<void> | undefined {
    const { model } = this.context
    const { routingField, idFields } = model
    const mayBeOthers = (routingField && !idFields.includes(routingField)) || this.#isFiltered
    const toKeep = model.drift ? pathsToKeep(model) : []
    return mayBeOthers || toKeep.length > 0 ? this.#readFirst(toKeep, attempt) : undefined
  }

  protected onConflict(attempt: Attempt): ActionResult | Promise<ActionResult> {
    const version = this.#externalVersion
    if (version === undefined) return 'retry'
    if (attempt.inDoubt) return this.#checkLostTry(version, attempt)
    throw outdatedVersion(this.context, this.id, version)
  }

  get #isFiltered(): boolean {
    return this.scope !== undefined || this.context.view.filters.length > 0
  }

  /** Makes the save depend on what is under the id now: that row unchanged, or still no row. */
  async #readFirst(toKeep: string[], { call }: Attempt): Promise<void> {
    const { context } = this
    const source = toKeep.length > 0 ? { includes: toKeep } : NO_FIELDS
    const stored = await getDocument(context, compileGet(this, source, call))
    if (stored && !isRowOf(this, stored)) throw heldElsewhere(context, stored, this.scope)
    const { sourceLine, pipeline } =
      toKeep.length > 0
        ? await this.#keeping(stored?._source ?? {}, call)
        : { sourceLine: this.sourceLine, pipeline: this.#pipeline }
    const version = this.#externalVersion
    const isExact = toKeep.length > 0 || this.#isFiltered
    const expected = stored && (++this.#tries <= CONDITIONAL_TRIES || isExact) ? stored : undefined
    const condition =
      version === undefined
        ? { if_seq_no: expected?._seq_no, if_primary_term: expected?._primary_term }
        : ({ version, version_type: 'external' } as const)
    const action = stored || version !== undefined ? 'index' : 'create'
    this.lines = actionLine(action, this, { pipeline, ...condition }) + sourceLine
  }

  async #keeping(stored: StoredObject, call: CallOptions) {
    const { context } = this
    this.#fitted ??= this.source
    const row = keepUndeclared(context.model, this.#fitted, stored)
    const pipeline = this.#pipeline ?? context.view.ingest?.default ?? '_none'
    const ingested =
      pipeline !== '_none' && Object.keys(stored).length > 0
        ? await ingestOnce(context, pipeline, { key: this, row, stored }, call)
        : undefined
    return {
      sourceLine: `${stringifyExact(ingested ?? row)}\n`,
      pipeline: ingested ? '_none' : this.#pipeline,
    }
  }

  /** The version in the way may be the one that the lost try wrote. */
  async #checkLostTry(version: number | bigint, { call }: Attempt): Promise<WriteOutcome> {
    const { context } = this
    const stored = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    if (stored && String(stored._version) === String(version)) {
      if (this.isStoredAs(stored)) return WRITTEN
      if (transformsRows(context, this.#pipeline)) throw outcomeUnknown(context, this.id)
    }
    throw outdatedVersion(context, this.id, version)
  }
}
