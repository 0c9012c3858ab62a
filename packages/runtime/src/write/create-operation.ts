import { own, type ResolvedModel } from '@es-schema/schema'
import type { ModelContext } from '../client/model-context.js'
import { encodeRow, parseSelection, type StoredObject } from '../codec/index.js'
import { parseExact, stringifyExact } from '../connection/index.js'
import { isPlainObject } from '../errors/index.js'
import { findByKey } from '../read/find-by-key.js'
import { actionLine } from './action-line.js'
import { WRITTEN, PASSED_OVER } from './operation.js'
import type { Attempt, BulkItem, Operation, Outcome, Verdict } from './operation.js'
import { alreadyExists, itemError, outcomeUnknown } from './row-errors.js'
import { isSameRow, transformsRows } from './stored-row.js'

export interface CreateOptions {
  readonly pipeline: string | undefined
  readonly skipDuplicates?: boolean | undefined
}

/** Adds a row. It keeps only its text, since a long list of these may be waiting. */
export class CreateOperation implements Operation {
  readonly id: string
  readonly routing: string | undefined
  readonly lines: string
  readonly repeatable = true
  readonly appends = true
  readonly #context: ModelContext
  readonly #options: CreateOptions
  readonly #hasNewId: boolean

  constructor(context: ModelContext, data: unknown, path: string, options: CreateOptions) {
    const row = encodeRow(context.model, data, path)
    this.id = row.id
    this.routing = row.routing
    this.lines = `${actionLine('create', row, { pipeline: options.pipeline })}${stringifyExact(row.source)}\n`
    this.#context = context
    this.#options = options
    this.#hasNewId = getsNewId(context.model, data)
  }

  conclude(item: BulkItem, attempt: Attempt): Verdict | Promise<Verdict> {
    if (!item.error) return item.result === 'noop' ? PASSED_OVER : WRITTEN
    if (item.status !== 409) throw itemError(item, this.id)
    if (!attempt.inDoubt) return this.#duplicate()
    return this.#hasNewId ? WRITTEN : this.#establish(attempt)
  }

  /** The row in the way may be the one that the lost try made. */
  async #establish({ call }: Attempt): Promise<Outcome> {
    const context = this.#context
    const whole = parseSelection(context.model, {})
    const stored = await findByKey(context, this, whole, call).catch((error) => {
      throw outcomeUnknown(context, this.id, error)
    })
    if (stored && isSameRow(context.model, stored, sentSource(this))) return WRITTEN
    const isAsFirstWritten = stored?._version === 1
    if (isAsFirstWritten && !transformsRows(context.model, this.#options.pipeline))
      return this.#duplicate()
    throw outcomeUnknown(context, this.id)
  }

  #duplicate(): Outcome {
    if (this.#options.skipDuplicates) return PASSED_OVER
    throw alreadyExists(this.#context, this.id)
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

/** The row that a create or a save sends. */
export function sentSource({ lines }: Operation): StoredObject {
  return parseExact(lines.slice(lines.indexOf('\n'))) as StoredObject
}
