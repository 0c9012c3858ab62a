import { refusedUpdate } from '../../query/fit/refused-update.js'
import type { RawHit } from '../../query/request/search-response.js'
import { areApplied, areIdempotent } from '../../query/update/idempotence.js'
import type { FieldUpdate } from '../../query/update/update-script.js'
import { matchedRowLines, type MatchCheck } from '../../query/write/match-check.js'
import {
  SKIPPED,
  WRITTEN,
  type ActionResult,
  type Attempt,
  type BulkAction,
  type BulkItem,
  type WriteOutcome,
} from '../bulk/bulk-action.js'
import { itemError, outcomeUnknown } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { readStoredRow } from '../read/read-stored-row.js'

/** Updates or deletes (`updates` is null) a hit, or skips it if it may no longer match. */
export class MatchedRowAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly foundIn: string
  readonly lines: string
  readonly isRepeatable: boolean
  readonly isPinned: boolean
  readonly #context: ModelContext
  readonly #updates: readonly FieldUpdate[] | null

  constructor(
    context: ModelContext,
    hit: RawHit,
    updates: readonly FieldUpdate[] | null,
    check: MatchCheck,
  ) {
    this.id = hit._id
    this.routing = hit._routing
    this.foundIn = hit._index
    this.#context = context
    this.#updates = updates
    this.isRepeatable = check === 'unwritten' || !updates || areIdempotent(updates)
    this.isPinned = check === 'unwritten' && !updates
    this.lines = matchedRowLines(hit, updates, check)
  }

  /** Its check and its values are those of the view that found the row, so another must find it anew. */
  fitTo(context: ModelContext, { inDoubt }: Pick<Attempt, 'inDoubt'>): WriteOutcome | void {
    if (context === this.#context) return
    if (inDoubt) throw outcomeUnknown(context, this.id)
    return SKIPPED
  }

  handleItem(item: BulkItem, attempt: Attempt): ActionResult | Promise<ActionResult> {
    if (item.result === 'updated' || item.result === 'deleted') return WRITTEN
    if (item.status === 409 && !this.isPinned) return 'retry'
    const isMiss = item.status === 409 || item.error?.type === 'document_missing_exception'
    if (item.error && !isMiss)
      throw refusedUpdate(
        this.#context.model,
        this.#updates ?? [],
        this.id,
        itemError(item, this.id),
      )
    return attempt.inDoubt ? this.#checkLostTry(attempt) : SKIPPED
  }

  /** Whoever wrote the row since the search may have been the lost try. */
  async #checkLostTry({ call }: Attempt): Promise<WriteOutcome> {
    const [context, updates] = [this.#context, this.#updates]
    if (updates && !areIdempotent(updates)) throw outcomeUnknown(context, this.id)
    const row = await readStoredRow(context, this, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    const isDone = updates ? row && areApplied(context.model, updates, row) : !row
    return isDone ? WRITTEN : SKIPPED
  }
}
