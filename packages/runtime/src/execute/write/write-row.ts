import {
  decodeRow,
  EsError,
  expectKeys,
  isEsError,
  memoize,
  parseSelection,
  SELECTION_KEYS,
  type EsRequest,
  type Row,
  type Selection,
} from '@es-schema/core'
import { inspectRequest } from '../../query/request/bulk-request.js'
import { transformsRows } from '../../query/stored-row.js'
import { OPERATIONS, type OperationName } from '../../query/write/row-operation.js'
import { WRITE_KEYS, writeOptions, type WriteOptions } from '../../query/write/write-options.js'
import { WholeRowAction } from '../actions/whole-row-action.js'
import type { BulkAction } from '../bulk/bulk-action.js'
import { notFound } from '../bulk/row-errors.js'
import { submit } from '../bulk/shared-queue.js'
import type { ModelContext } from '../model-context.js'
import { findByKey } from '../read/find-unique.js'

interface RowWrite {
  readonly operation: BulkAction
  readonly selection: Selection
  readonly options: WriteOptions
}

/** `create`, `save`, `update`, `upsert` and `delete`. */
export async function writeRow(
  name: OperationName,
  context: ModelContext,
  input: unknown,
): Promise<Row> {
  const write = parseRowWrite(name, context, input)
  const { operation, selection, options } = write
  const isComputed = selection.computed.length > 0
  if (name === 'delete' && isComputed) return deleteComputed(context, write)

  const sent = operation instanceof WholeRowAction ? operation.source : undefined
  const { written, source } = await submit(context, operation, options)
  if (!written) throw dropped(context, operation.id)
  const isTransformed = sent !== undefined && transformsRows(context.model, options.pipeline)
  try {
    const hit = isComputed || isTransformed ? await findAgain(context, write) : undefined
    const stored = hit ?? { _index: context.index, _id: operation.id, _source: sent ?? source }
    return decodeRow(context.model, selection, stored)
  } catch (error) {
    if (!isEsError(error)) throw error
    const message = `The write was made, but its row cannot be given back. ${error.message}`
    throw new EsError(error.code, message, { ...error.meta }, { cause: error })
  }
}

export function inspectRow(name: OperationName, context: ModelContext, input: unknown): EsRequest {
  const { operation, options } = parseRowWrite(name, context, input)
  return inspectRequest(context, options.refresh, [operation])
}

const withCallKeys = memoize((keys: readonly string[]) => [
  ...keys,
  ...SELECTION_KEYS,
  ...WRITE_KEYS,
])

function parseRowWrite(name: OperationName, context: ModelContext, input: unknown): RowWrite {
  const { keys, build } = OPERATIONS[name]
  const args = expectKeys(input, '', withCallKeys(keys))
  const selection = parseSelection(context.model, args)
  const options = writeOptions(context, args)
  return { operation: build(context, args, { path: '', selection }), selection, options }
}

/** Only a search computes runtime fields, so they must be read while the row is there. */
async function deleteComputed(context: ModelContext, write: RowWrite): Promise<Row> {
  const { operation, selection, options } = write
  const hit = await findAgain(context, write)
  if (!hit) throw notFound(context, operation.id)
  const row = decodeRow(context.model, selection, hit)
  await submit(context, operation, options)
  return row
}

/** The search for runtime fields must see the row, whatever the refresh mode. */
function findAgain(context: ModelContext, { operation, selection, options }: RowWrite) {
  if (selection.computed.length > 0) context.freshness.noteWrite(context.index)
  return findByKey(context, operation, selection, options.call)
}

function dropped({ index }: ModelContext, id: string): EsError {
  const message = 'An ingest pipeline dropped the row, so it was not stored.'
  return new EsError('NOT_FOUND', message, { index, id })
}
