import type { ResolvedField } from '@es-schema/schema'
import type { Hit } from '../../query/request/search-response.js'
import { readStoredRow } from '../../query/stored-row.js'
import { areApplied, areRepeatable } from '../../query/update/repeatable-changes.js'
import { updateLines } from '../../query/update/update-lines.js'
import type { FieldUpdate } from '../../query/update/update-script.js'
import { unchangedGuard } from '../../query/where/unique-where.js'
import { actionLine, sameRowAs } from '../../query/write/action-line.js'
import {
  PASSED_OVER,
  WRITTEN,
  type Attempt,
  type BulkItem,
  type BulkAction,
  type Outcome,
  type ActionResult,
} from '../bulk/bulk-action.js'
import { itemError, outcomeUnknown } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'

/**
 * What proves that a row which a search found still matches: that it was not written since, or that
 * the fields which the filter reads are as they were. With no fields, there is nothing to prove.
 */
export type MatchCheck = 'unwritten' | readonly ResolvedField[]

/** Updates or deletes (`changes` is null) a hit, or passes over it if it may no longer match. */
export class MatchedRowAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly lines: string
  readonly repeatable: boolean
  readonly pinned: boolean
  readonly #context: ModelContext
  readonly #changes: readonly FieldUpdate[] | null
  readonly #proof: MatchCheck

  constructor(
    context: ModelContext,
    hit: Hit,
    changes: readonly FieldUpdate[] | null,
    proof: MatchCheck,
  ) {
    this.id = hit._id
    this.routing = hit._routing
    this.#context = context
    this.#changes = changes
    this.#proof = proof
    this.repeatable = proof === 'unwritten' || !changes || areRepeatable(changes)
    this.pinned = proof === 'unwritten' && !changes
    this.lines = this.#linesFor(hit)
  }

  conclude(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.result === 'updated' || item.result === 'deleted') return WRITTEN
    if (item.status === 409 && !this.pinned) return 'again'
    const isMiss = item.status === 409 || item.error?.type === 'document_missing_exception'
    if (item.error && !isMiss) throw itemError(item, this.id)
    return attempt.inDoubt ? this.#establish(attempt) : PASSED_OVER
  }

  /** Whoever wrote the row since the search may have been the lost try. */
  async #establish({ call }: Attempt): Promise<Outcome> {
    const [context, changes] = [this.#context, this.#changes]
    if (changes && !areRepeatable(changes)) throw outcomeUnknown(context, this.id)
    const row = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    const isDone = changes ? row && areApplied(context.model, changes, row) : !row
    return isDone ? WRITTEN : PASSED_OVER
  }

  /** An update that named the concrete index would create it once it is gone, so the script looks. */
  #linesFor(hit: Hit): string {
    const { _index, _version = -1, _source = {} } = hit
    const [changes, proof] = [this.#changes, this.#proof]
    if (proof !== 'unwritten') {
      if (!changes && proof.length === 0) return actionLine('delete', this)
      const guards = proof.map((field) => unchangedGuard(field, _source))
      return updateLines(this, { changes, guards })
    }
    return changes
      ? updateLines(this, { changes, index: _index, version: _version })
      : actionLine('delete', this, sameRowAs(hit))
  }
}
