import { isSameRow, NO_FIELDS, readStoredRow, transformsRows } from '../../query/stored-row.js'
import { actionLine } from '../../query/write/action-line.js'
import { WRITTEN, type Attempt, type Outcome, type ActionResult } from '../bulk/bulk-action.js'
import { outcomeUnknown, outdatedVersion, routedElsewhere } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, hasRoutingOf, type StoredDocument } from '../read/get-document.js'
import { WholeRowAction } from './whole-row-action.js'

/** After this many, a row that is written all the time is overwritten without a condition. */
const CONDITIONAL_TRIES = 5

export interface SaveOptions {
  readonly pipeline: string | undefined
  readonly externalVersion?: number | bigint | undefined
}

export class SaveAction extends WholeRowAction {
  readonly #options: SaveOptions
  /** What a look found under the id, and must still be there. Null is no row. */
  #expected: StoredDocument | null | undefined
  #tries = 0

  constructor(context: ModelContext, data: unknown, path: string, options: SaveOptions) {
    super(context, data, path)
    this.#options = options
  }

  /** A shard knows a row by its id alone, so unless the id holds the routing value, it may be another's. */
  prepare(attempt: Attempt): Promise<void> | undefined {
    const { routingField, idFields } = this.context.model
    return routingField && !idFields.includes(routingField) ? this.#lookFirst(attempt) : undefined
  }

  protected actionLine(): string {
    const { pipeline, externalVersion: version } = this.#options
    if (version !== undefined)
      return actionLine('index', this, { pipeline, version, version_type: 'external' })
    const expected = this.#expected
    return actionLine(expected === null ? 'create' : 'index', this, {
      pipeline,
      if_seq_no: expected?._seq_no,
      if_primary_term: expected?._primary_term,
    })
  }

  protected onConflict(attempt: Attempt): ActionResult | Promise<ActionResult> {
    const version = this.#options.externalVersion
    if (version === undefined) return 'again'
    if (attempt.inDoubt) return this.#establish(version, attempt)
    throw outdatedVersion(this.context, this.id, version)
  }

  async #lookFirst({ call }: Attempt): Promise<void> {
    const stored = await getDocument(this.context, this, NO_FIELDS, call)
    if (stored && !hasRoutingOf(this, stored)) throw routedElsewhere(this.context, this.id)
    this.#expected = stored && ++this.#tries > CONDITIONAL_TRIES ? undefined : (stored ?? null)
    this.forgetLines()
  }

  /** The version in the way may be the one that the lost try wrote. */
  async #establish(version: number | bigint, { call }: Attempt): Promise<Outcome> {
    const { context } = this
    const stored = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    if (stored && String(stored._version) === String(version)) {
      if (isSameRow(context.model, stored, this.source)) return WRITTEN
      if (transformsRows(context.model, this.#options.pipeline))
        throw outcomeUnknown(context, this.id)
    }
    throw outdatedVersion(context, this.id, version)
  }
}
