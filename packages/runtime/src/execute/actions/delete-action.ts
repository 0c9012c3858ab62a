import { decodeRow, type Selection } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { NO_FIELDS } from '../../query/stored-row.js'
import { expectConditions, type UniqueWhere } from '../../query/where/unique-where.js'
import { actionLine, sameRowAs } from '../../query/write/action-line.js'
import type { Attempt, BulkItem, BulkAction, Outcome, ActionResult } from '../bulk/bulk-action.js'
import { itemError, notFound, outdatedVersion } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, hasRoutingOf, type StoredDocument } from '../read/get-document.js'

/** After this many, a row that is written all the time is deleted whatever it has become. */
const RACES_FOR_LAST_STATE = 5

interface DeleteOptions {
  /** Asks for the deleted row. */
  readonly selection?: Selection | undefined
  readonly externalVersion?: number | bigint | undefined
}

/** The server gives no row back and checks no values, so for those it reads, then deletes if unchanged. */
export class DeleteAction implements BulkAction {
  readonly id: string
  readonly routing: string | undefined
  readonly repeatable = true
  lines: string
  #seen: StoredDocument | undefined
  #races = 0

  constructor(
    private readonly context: ModelContext,
    private readonly where: UniqueWhere,
    private readonly options: DeleteOptions,
  ) {
    this.id = where.id
    this.routing = where.routing
    const version = options.externalVersion
    this.lines = actionLine(
      'delete',
      this,
      version === undefined ? {} : { version, version_type: 'external' },
    )
  }

  /** A delete with an external version would create a missing index; the read fails first. */
  prepare(attempt: Attempt): Promise<Outcome | void> | undefined {
    const { selection, externalVersion } = this.options
    const isPlain = !selection && externalVersion === undefined && !this.#isConditional
    return isPlain ? undefined : this.#lookFirst(attempt)
  }

  conclude(item: BulkItem, { inDoubt }: Attempt): ActionResult {
    const version = this.options.externalVersion
    if (item.result === 'deleted') return this.#deleted()
    if (item.result === 'not_found') {
      if (inDoubt && version === undefined) return this.#deleted()
      throw notFound(this.context, this.id)
    }
    if (item.status !== 409) throw itemError(item, this.id)
    if (version !== undefined) throw outdatedVersion(this.context, this.id, version)
    this.#races++
    return 'again'
  }

  get #isConditional(): boolean {
    return this.routing !== undefined || this.where.conditions.length > 0
  }

  async #lookFirst({ call, inDoubt }: Attempt): Promise<Outcome | void> {
    const { context, where } = this
    const { selection, externalVersion } = this.options
    const fields = where.conditions.map(({ field }) => field)
    const row = await getDocument(context, this, withFields(selection, fields), call)
    if (!row && inDoubt && this.#seen) return this.#deleted()
    // It goes out all the same, so that the server refuses saves of earlier versions.
    if (!row && externalVersion !== undefined) return
    if (!row || !hasRoutingOf(this, row)) throw notFound(context, this.id)
    expectConditions(context, where, row)
    // A row that cannot be given back must fail before it is gone.
    if (selection) decodeRow(context.model, selection, row)
    this.#seen = row
    if (externalVersion !== undefined) return
    const isExact = where.conditions.length > 0 || this.#races < RACES_FOR_LAST_STATE
    this.lines = actionLine('delete', this, isExact ? sameRowAs(row) : {})
  }

  #deleted(): Outcome {
    return { written: true, source: this.#seen?._source }
  }
}

/** The `_source` filter of a selection, widened to the fields that conditions read. */
function withFields(
  selection: Selection | undefined,
  fields: readonly ResolvedField[],
): Selection['source'] {
  const paths = fields.map(({ storedPath }) => storedPath)
  if (!selection) return paths.length > 0 ? { includes: paths } : NO_FIELDS
  if (paths.length === 0) return selection.source
  const { includes, excludes = [] } = selection.source ?? {}
  return {
    ...(includes && { includes: [...includes, ...paths] }),
    excludes: excludes.filter((path) => path !== '*' && !paths.includes(path)),
  }
}
