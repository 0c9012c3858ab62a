import type { ResolvedField } from '@es-schema/schema'
import type { ModelContext } from '../../client/model-context.js'
import type { Hit } from '../../read/search-answer.js'
import { actionLine, sameRowAs } from './action-line.js'
import { PASSED_OVER, WRITTEN } from '../engine/operation.js'
import type { Attempt, BulkItem, Operation, Outcome, Verdict } from '../engine/operation.js'
import { areApplied, areRepeatable } from '../changes/repeatable-changes.js'
import { itemError, outcomeUnknown } from '../row-errors.js'
import { readStoredRow } from '../stored-row.js'
import { unchangedGuard } from '../unique-where.js'
import { updateLines } from '../changes/update-lines.js'
import type { Change } from '../changes/update-script.js'

/**
 * What proves that a row which a search found still matches: that it was not written since, or that
 * the fields which the filter reads are as they were. With no fields, there is nothing to prove.
 */
export type Proof = 'unwritten' | readonly ResolvedField[]

/** Updates or deletes (`changes` is null) a hit, or passes over it if it may no longer match. */
export class MatchOperation implements Operation {
  readonly id: string
  readonly routing: string | undefined
  readonly lines: string
  readonly repeatable: boolean
  readonly pinned: boolean
  readonly #context: ModelContext
  readonly #changes: readonly Change[] | null
  readonly #proof: Proof

  constructor(context: ModelContext, hit: Hit, changes: readonly Change[] | null, proof: Proof) {
    this.id = hit._id
    this.routing = hit._routing
    this.#context = context
    this.#changes = changes
    this.#proof = proof
    this.repeatable = proof === 'unwritten' || !changes || areRepeatable(changes)
    this.pinned = proof === 'unwritten' && !changes
    this.lines = this.#linesFor(hit)
  }

  conclude(item: BulkItem, attempt: Attempt): Verdict | Promise<Verdict> {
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
