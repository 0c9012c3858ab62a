import { decodeRow, EsError, isEsError, type Row } from '@es-schema/core'
import { transformsRows } from '../../query/stored-row.js'
import type { CompiledRowWrite, RowWriteOperation } from '../../query/write/row-write.js'
import { actionOf } from '../actions/action-of.js'
import type { BulkAction } from '../bulk/bulk-action.js'
import { notFound } from '../bulk/row-errors.js'
import { submit } from '../bulk/shared-queue.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'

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
  const { written, source } = await submit(context, action, options)
  if (!written) throw dropped(context, write.id)
  const sent = 'source' in write ? write.source : undefined
  const isTransformed = sent !== undefined && transformsRows(context.model, options.pipeline)
  try {
    const hit = isComputed || isTransformed ? await readBack(context, operation) : undefined
    const stored = hit ?? { _index: context.index, _id: write.id, _source: sent ?? source }
    return decodeRow(context.model, selection, stored)
  } catch (error) {
    if (!isEsError(error)) throw error
    const message = `The write was made, but its row cannot be given back. ${error.message}`
    throw new EsError(error.code, message, { ...error.meta }, { cause: error })
  }
}

/** Only a search computes runtime fields, so they must be read while the row is there. */
async function deleteComputed(
  context: ModelContext,
  action: BulkAction,
  operation: RowWriteOperation,
): Promise<Row> {
  const hit = await readBack(context, operation)
  if (!hit) throw notFound(context, action.id)
  const row = decodeRow(context.model, operation.selection, hit)
  await submit(context, action, operation.options)
  return row
}

/** The search for runtime fields must see the row, whatever the refresh mode. */
function readBack(context: ModelContext, { write, selection, options }: RowWriteOperation) {
  if (selection.computed.length > 0) context.refreshTracker.noteWrite(context.index)
  return findByKey(context, write, selection, options.call)
}

function dropped({ index }: ModelContext, id: string): EsError {
  const message = 'An ingest pipeline dropped the row, so it was not stored.'
  return new EsError('NOT_FOUND', message, { index, id })
}
