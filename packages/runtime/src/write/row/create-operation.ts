import { own, type ResolvedModel } from '@es-schema/schema'
import type { ModelContext } from '../../client/model-context.js'
import { parseSelection } from '../../codec/index.js'
import { isPlainObject } from '../../errors/index.js'
import { findByKey } from '../../read/find-by-key.js'
import { actionLine } from './action-line.js'
import { PASSED_OVER, WRITTEN, type Attempt, type Outcome } from '../engine/operation.js'
import { alreadyExists, outcomeUnknown } from '../row-errors.js'
import { isSameRow, transformsRows } from '../stored-row.js'
import { WholeRowOperation } from './whole-row-operation.js'

interface CreateOptions {
  readonly pipeline: string | undefined
  readonly skipDuplicates?: boolean | undefined
}

export class CreateOperation extends WholeRowOperation {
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
