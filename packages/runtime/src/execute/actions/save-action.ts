import type { CompiledAction } from '../../query/request/bulk-request.js'
import { compileGet } from '../../query/request/get-request.js'
import { NO_FIELDS, transformsRows } from '../../query/stored-row.js'
import { actionLine } from '../../query/write/action-line.js'
import type { SaveOperation } from '../../query/write/row-operation.js'
import { WRITTEN, type ActionResult, type Attempt, type WriteOutcome } from '../bulk/bulk-action.js'
import { outcomeUnknown, outdatedVersion, routedElsewhere } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, hasRoutingOf } from '../read/get-document.js'
import { readStoredRow } from '../read/read-stored-row.js'
import { WholeRowAction } from './whole-row-action.js'

/** After this many, a row that is written all the time is overwritten without a condition. */
const CONDITIONAL_TRIES = 5

export class SaveAction extends WholeRowAction {
  readonly #pipeline: string | undefined
  readonly #externalVersion: number | bigint | undefined
  #tries = 0

  constructor(context: ModelContext, compiled: CompiledAction, operation: SaveOperation) {
    super(context, compiled)
    this.#pipeline = operation.pipeline
    this.#externalVersion = operation.externalVersion
  }

  /**
   * A shard knows a row by its id alone. Unless the routing value is part of the id, the row under
   * this id may have another routing value, and must not be overwritten.
   */
  prepare(attempt: Attempt): Promise<void> | undefined {
    const { routingField, idFields } = this.context.model
    return routingField && !idFields.includes(routingField) ? this.#readFirst(attempt) : undefined
  }

  protected onConflict(attempt: Attempt): ActionResult | Promise<ActionResult> {
    const version = this.#externalVersion
    if (version === undefined) return 'retry'
    if (attempt.inDoubt) return this.#checkLostTry(version, attempt)
    throw outdatedVersion(this.context, this.id, version)
  }

  /** Makes the save depend on what is under the id now: that row unchanged, or still no row. */
  async #readFirst({ call }: Attempt): Promise<void> {
    const stored = await getDocument(this.context, compileGet(this, NO_FIELDS, call))
    if (stored && !hasRoutingOf(this, stored)) throw routedElsewhere(this.context, this.id)
    if (this.#externalVersion !== undefined) return
    const expected = stored && ++this.#tries <= CONDITIONAL_TRIES ? stored : undefined
    const action = actionLine(stored ? 'index' : 'create', this, {
      pipeline: this.#pipeline,
      if_seq_no: expected?._seq_no,
      if_primary_term: expected?._primary_term,
    })
    this.lines = action + this.sourceLine
  }

  /** The version in the way may be the one that the lost try wrote. */
  async #checkLostTry(version: number | bigint, { call }: Attempt): Promise<WriteOutcome> {
    const { context } = this
    const stored = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    if (stored && String(stored._version) === String(version)) {
      if (this.isStoredAs(stored)) return WRITTEN
      if (transformsRows(context.model, this.#pipeline)) throw outcomeUnknown(context, this.id)
    }
    throw outdatedVersion(context, this.id, version)
  }
}
