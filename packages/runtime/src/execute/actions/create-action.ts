import { parseSelection } from '@es-schema/core'
import type { CompiledAction } from '../../query/request/bulk-request.js'
import type { Scope } from '../../query/scope/scope.js'
import { transformsRows } from '../../query/stored-row.js'
import type { CreateOperation } from '../../query/write/row-operation.js'
import { SKIPPED, WRITTEN, type Attempt, type WriteOutcome } from '../bulk/bulk-action.js'
import { alreadyExists, outcomeUnknown } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'
import { WholeRowAction } from './whole-row-action.js'

export class CreateAction extends WholeRowAction {
  readonly scope: Scope | undefined
  readonly isAppend = true
  readonly hasNewId: boolean
  readonly #pipeline: string | undefined
  readonly #skipDuplicates: boolean

  constructor(context: ModelContext, compiled: CompiledAction, operation: CreateOperation) {
    super(context, compiled)
    this.scope = operation.scope
    this.#pipeline = operation.pipeline
    this.#skipDuplicates = operation.skipDuplicates
    this.hasNewId = operation.hasNewId
  }

  protected onConflict(attempt: Attempt): WriteOutcome | Promise<WriteOutcome> {
    if (!attempt.inDoubt) return this.#duplicate()
    return this.hasNewId ? WRITTEN : this.#checkLostTry(attempt)
  }

  /** The row in the way may be the one that the lost try made. */
  async #checkLostTry({ call }: Attempt): Promise<WriteOutcome> {
    const { context, id, routing } = this
    // Without the scope: a row outside it is in the way too, and is only compared.
    const key = { id, routing }
    const stored = await findByKey(context, key, parseSelection(context.model, {}), call).catch(
      (error) => {
        throw outcomeUnknown(context, this.id, error)
      },
    )
    if (stored && this.isStoredAs(stored)) return WRITTEN
    const isAsFirstWritten = stored?._version === 1
    if (isAsFirstWritten && !transformsRows(context, this.#pipeline)) return this.#duplicate()
    throw outcomeUnknown(context, this.id)
  }

  #duplicate(): WriteOutcome {
    if (this.#skipDuplicates) return SKIPPED
    throw alreadyExists(this.context, this.id)
  }
}
