import {
  decodeRow,
  describeValue,
  EsError,
  fitSelection,
  isEsError,
  type Row,
  type Selection,
  type StoredRow,
} from '@es-schema/core'
import { ownModel, type ResolvedModel } from '@es-schema/schema'
import { readableSelection } from '../../query/fit/fit-row-operation.js'
import { transformsRows } from '../../query/stored-row.js'
import { decodeDeletedRow, type DeletedRow } from '../../query/write/deleted-row.js'
import type { CompiledRowWrite, RowWriteOperation } from '../../query/write/row-write.js'
import { actionOf, type RowAction } from '../actions/action-of.js'
import { notFound } from '../bulk/row-errors.js'
import { submit } from '../bulk/shared-queue.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'
import { onCurrentView } from '../view/view-change.js'
import { readIngested } from './read-ingested.js'

/** `create`, `save`, `update`, `upsert` and `delete`. */
export async function executeRowWrite(
  context: ModelContext,
  compiled: CompiledRowWrite,
  operation: RowWriteOperation,
): Promise<Row> {
  const { write, selection, options } = operation
  const action = actionOf(context, compiled.actions[0], write)
  const isComputed = selection.computed.length > 0
  if (write.kind === 'delete' && isComputed) return deleteComputed(context, action, operation)
  const { written, source, deleted, place } = await submit(context, action, options)
  if (!written) throw dropped(context, write.id)
  if (deleted) return givenBack(context, write.id, deleted)
  const sent = 'source' in write ? write.source : undefined
  const isTransformed = sent !== undefined && transformsRows(action.context, options.pipeline)
  try {
    const read = isComputed
      ? await readBack(context, operation, decodeRow)
      : isTransformed && (await readIngested(context, operation, place))
    if (read) return read
    const stored = { _index: context.index, _id: write.id, _source: sent ?? source }
    if (!action.context.model.drift) return decodeRow(context.model, selection, stored)
    return decodeFitted(action, selection, stored)
  } catch (error) {
    if (!isEsError(error)) throw error
    const message = `The write was made, but its row cannot be given back. ${error.message}`
    throw new EsError(error.code, message, { ...error.meta }, { cause: error })
  }
}

/** The server has given an updated row in the index's form. A whole row is at hand in both forms. */
function decodeFitted(action: RowAction, selection: Selection, stored: StoredRow): Row {
  const { model } = action.context
  if (!('source' in action)) return decodeRow(model, fitSelection(model, selection), stored)
  // The index may have required a value that the write left out, and given it a default.
  const filled = fitSelection(
    model,
    selection,
    ({ field }) => field.drift?.stored?.arity === 'required' && !field.embedded,
  )
  return {
    ...decodeRow(ownModel(model), selection, stored),
    ...decodeRow(model, filled, { ...stored, _source: action.source }),
  }
}

/** Only a search computes runtime fields, so they must be read while the row is there. */
async function deleteComputed(
  context: ModelContext,
  action: RowAction,
  operation: RowWriteOperation,
): Promise<Row> {
  const deleted = await readBack(context, operation, decodeDeletedRow)
  if (!deleted) throw notFound(context, action.id)
  await submit(context, action, operation.options)
  return givenBack(context, action.id, deleted)
}

/** The search for runtime fields must see the row, whatever the refresh mode. */
function readBack<Result>(
  base: ModelContext,
  { write, selection, options }: RowWriteOperation,
  decode: (model: ResolvedModel, selection: Selection, hit: StoredRow) => Result,
): Promise<Result | undefined> {
  return onCurrentView(base, options.call.signal, async (context) => {
    if (selection.computed.length > 0) context.refreshTracker.noteWrite(context.index)
    const fitted = readableSelection(context.model, selection)
    const mayHaveLeft = write.kind === 'update' && write.confinement?.mayLeave
    const key = mayHaveLeft ? { ...write, scope: undefined } : write
    const hit = await findByKey(context, key, fitted, options.call)
    return hit && decode(context.model, fitted, hit)
  })
}

function givenBack(context: ModelContext, id: string, { row, undecoded }: DeletedRow): Row {
  if (undecoded.length > 0) {
    const fields = undecoded.map((path) => `\`${path}\``).join(', ')
    context.warn(
      `${context.model.name} ${describeValue(id)} was deleted. It was not valid in ${fields}, so \`delete\` has given those values as they were stored.`,
    )
  }
  return row
}

function dropped({ index }: ModelContext, id: string): EsError {
  const message = 'An ingest pipeline dropped the row, so it was not stored.'
  return new EsError('NOT_FOUND', message, { index, id })
}
