import { isPlainObject, parseSelection } from '@es-schema/core'
import { own, type ResolvedModel } from '@es-schema/schema'
import { isSameRow, transformsRows } from '../../query/stored-row.js'
import { actionLine } from '../../query/write/action-line.js'
import { PASSED_OVER, WRITTEN, type Attempt, type Outcome } from '../bulk/bulk-action.js'
import { alreadyExists, outcomeUnknown } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'
import { WholeRowAction } from './whole-row-action.js'

interface CreateOptions {
  readonly pipeline: string | undefined
  readonly skipDuplicates?: boolean | undefined
}

export class CreateAction extends WholeRowAction {
  readonly appends = true
  readonly #options: CreateOptions
  readonly #hasNewId: boolean

  constructor(context: ModelContext, data: unknown, path: string, options: CreateOptions) {
    super(context, data, path)
    this.#options = options
    this.#hasNewId = getsNewId(context.model, data)
  }

  protected actionLine(): string {
    return actionLine('create', this, { pipeline: this.#options.pipeline })
  }

  protected onConflict(attempt: Attempt): Outcome | Promise<Outcome> {
    if (!attempt.inDoubt) return this.#duplicate()
    return this.#hasNewId ? WRITTEN : this.#establish(attempt)
  }

  /** The row in the way may be the one that the lost try made. */
  async #establish({ call }: Attempt): Promise<Outcome> {
    const { context } = this
    const stored = await findByKey(context, this, parseSelection(context.model, {}), call).catch(
      (error) => {
        throw outcomeUnknown(context, this.id, error)
      },
    )
    if (stored && isSameRow(context.model, stored, this.source)) return WRITTEN
    const isAsFirstWritten = stored?._version === 1
    if (isAsFirstWritten && !transformsRows(context.model, this.#options.pipeline))
      return this.#duplicate()
    throw outcomeUnknown(context, this.id)
  }

  #duplicate(): Outcome {
    if (this.#options.skipDuplicates) return PASSED_OVER
    throw alreadyExists(this.context, this.id)
  }
}

/** Whether the client makes up the row's id, so that no other row can have it. */
export function getsNewId({ idFields }: ResolvedModel, data: unknown): boolean {
  return idFields.some(({ name, declared }) => {
    const kind = declared.default?.kind ?? 'constant'
    return (
      kind !== 'constant' && kind !== 'now' && isPlainObject(data) && own(data, name) === undefined
    )
  })
}
