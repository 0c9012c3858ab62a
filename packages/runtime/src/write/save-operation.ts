import type { ModelContext } from '../client/model-context.js'
import { encodeRow } from '../codec/index.js'
import { stringifyExact } from '../connection/index.js'
import { hasRoutingOf } from '../read/get-document.js'
import { actionLine, type ActionOptions } from './action-line.js'
import { sentSource } from './create-operation.js'
import { WRITTEN, PASSED_OVER } from './operation.js'
import type { Attempt, BulkItem, Operation, Outcome, Verdict } from './operation.js'
import { itemError, outcomeUnknown, outdatedVersion, routedElsewhere } from './row-errors.js'
import { isSameRow, mayCollide, readStoredRow, transformsRows } from './stored-row.js'

export interface SaveOptions {
  readonly pipeline: string | undefined
  readonly externalVersion?: number | bigint | undefined
}

/** Creates or overwrites a whole row. */
export class SaveOperation implements Operation {
  readonly id: string
  readonly routing: string | undefined
  lines: string
  readonly repeatable = true
  readonly #context: ModelContext
  readonly #options: SaveOptions

  constructor(context: ModelContext, data: unknown, path: string, options: SaveOptions) {
    const row = encodeRow(context.model, data, path)
    this.id = row.id
    this.routing = row.routing
    this.#context = context
    this.#options = options
    this.lines = `${this.#actionLine('index')}${stringifyExact(row.source)}\n`
  }

  prepare(attempt: Attempt): Promise<void> | undefined {
    return mayCollide(this.#context.model) ? this.#spareOtherRouting(attempt) : undefined
  }

  conclude(item: BulkItem, attempt: Attempt): Verdict | Promise<Verdict> {
    if (!item.error) return item.result === 'noop' ? PASSED_OVER : WRITTEN
    if (item.status !== 409) throw itemError(item, this.id)
    const version = this.#options.externalVersion
    if (version === undefined) return 'again'
    if (attempt.inDoubt) return this.#establish(version, attempt)
    throw outdatedVersion(this.#context, this.id, version)
  }

  /** A shard knows a row by its id alone, so a plain write could replace another tenant's row. */
  async #spareOtherRouting({ call }: Attempt): Promise<void> {
    const stored = await readStoredRow(this.#context, this, call)
    if (stored && !hasRoutingOf(this, stored)) throw routedElsewhere(this.#context, this.id)
    if (this.#options.externalVersion !== undefined) return
    const action = stored
      ? this.#actionLine('index', {
          if_seq_no: stored._seq_no,
          if_primary_term: stored._primary_term,
        })
      : this.#actionLine('create')
    this.lines = action + this.lines.slice(this.lines.indexOf('\n') + 1)
  }

  /** The version in the way may be the one that the lost try wrote. */
  async #establish(version: number | bigint, { call }: Attempt): Promise<Outcome> {
    const context = this.#context
    const stored = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    if (stored && String(stored._version) === String(version)) {
      if (isSameRow(context.model, stored, sentSource(this))) return WRITTEN
      if (transformsRows(context.model, this.#options.pipeline))
        throw outcomeUnknown(context, this.id)
    }
    throw outdatedVersion(context, this.id, version)
  }

  #actionLine(action: 'index' | 'create', condition?: ActionOptions): string {
    const { pipeline, externalVersion: version } = this.#options
    return actionLine(action, this, {
      pipeline,
      ...(version !== undefined && { version, version_type: 'external' }),
      ...condition,
    })
  }
}
