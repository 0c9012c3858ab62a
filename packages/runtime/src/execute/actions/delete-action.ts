import { fitByKey } from '../../query/fit/fit-row-operation.js'
import type { CompiledAction } from '../../query/request/bulk-request.js'
import { compileGet } from '../../query/request/get-request.js'
import type { Scope } from '../../query/scope/scope.js'
import { NO_FIELDS } from '../../query/stored-row.js'
import { sourceWithConditions } from '../../query/where/unique-where.js'
import { actionLine, sameRowAs } from '../../query/write/action-line.js'
import { compileRowOperation } from '../../query/write/compile-row-operation.js'
import { decodeDeletedRow, type DeletedRow } from '../../query/write/deleted-row.js'
import type { DeleteOperation } from '../../query/write/row-operation.js'
import type {
  ActionResult,
  Attempt,
  BulkAction,
  BulkItem,
  WriteOutcome,
} from '../bulk/bulk-action.js'
import { expectConditions, itemError, notFound, outdatedVersion } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, isRowOf } from '../read/get-document.js'

/** After this many, a row that is written all the time is deleted whatever it has become. */
const RACES_FOR_LAST_STATE = 5

/**
 * The server's delete gives no row back and checks no values. Where either is wanted, the row is
 * read first, and then deleted on condition that it is unchanged.
 */
export class DeleteAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly scope: Scope | undefined
  readonly isRepeatable = true
  lines: string
  /** As it is fitted to the view in `context`. */
  operation: DeleteOperation
  /** Set once the row has been read. */
  #seen: { readonly row: DeletedRow | undefined } | undefined
  #races = 0

  constructor(
    public context: ModelContext,
    { id, routing, lines }: CompiledAction,
    private readonly ownOperation: DeleteOperation,
  ) {
    this.operation = ownOperation
    this.id = id
    this.routing = routing
    this.scope = ownOperation.scope
    this.lines = lines
  }

  fitTo(context: ModelContext): void {
    if (context === this.context) return
    this.operation = fitByKey(context.model, this.ownOperation)
    this.context = context
    // An earlier try may have named the index that it read the row from.
    if (this.#seen) this.lines = compileRowOperation(this.operation).lines
  }

  /** A delete with an external version would create a missing index; the read fails first. */
  prepare(attempt: Attempt): Promise<WriteOutcome | void> | undefined {
    const { selection, externalVersion } = this.operation
    const isPlain = !selection && externalVersion === undefined && !this.#isConditional
    return isPlain ? undefined : this.#readFirst(attempt)
  }

  handleItem(item: BulkItem, { inDoubt }: Attempt): ActionResult {
    const version = this.operation.externalVersion
    if (item.result === 'deleted') return this.#deleted()
    if (item.result === 'not_found') {
      if (inDoubt && version === undefined) return this.#deleted()
      throw notFound(this.context, this.id)
    }
    if (item.status !== 409) throw itemError(item, this.id)
    if (version !== undefined) throw outdatedVersion(this.context, this.id, version)
    this.#races++
    return 'retry'
  }

  get #isConditional(): boolean {
    return this.routing !== undefined || this.#needsSameRow
  }

  get #needsSameRow(): boolean {
    const isFiltered = this.scope !== undefined || this.context.view.filters.length > 0
    return isFiltered || this.operation.conditions.length > 0
  }

  async #readFirst({ call, inDoubt }: Attempt): Promise<WriteOutcome | void> {
    const { context, operation } = this
    const { selection, externalVersion } = this.operation
    const source = sourceWithConditions(selection ? selection.source : NO_FIELDS, operation)
    const row = await getDocument(context, compileGet(this, source, call))
    if (!row && inDoubt && this.#seen) return this.#deleted()
    // It goes out all the same, so that the server refuses saves of earlier versions.
    if (!row && externalVersion !== undefined) return
    if (!row || !isRowOf(this, row)) throw notFound(context, this.id)
    expectConditions(context, operation, row)
    // A row that does not fit this client's schema must fail before it is gone.
    this.#seen = { row: selection && decodeDeletedRow(context.model, selection, row) }
    if (externalVersion !== undefined) return
    const isExact = this.#needsSameRow || this.#races < RACES_FOR_LAST_STATE
    // The routing may be that of an alias, which does not apply to the index's own name.
    const key = { id: this.id, routing: row._routing }
    this.lines = actionLine('delete', key, isExact ? sameRowAs(row) : {})
  }

  #deleted(): WriteOutcome {
    return { written: true, deleted: this.#seen?.row }
  }
}
