import { isEsError, type EsError, type RowKey, type StoredObject } from '@es-schema/core'
import { compileLoad, type LoadOperation } from '../../query/write/load.js'
import type { RowOperation } from '../../query/write/row-operation.js'
import type { ModelContext } from '../model-context.js'
import { executeLoad } from './load.js'

/** A save with an external version, or a delete if it has no `source`. */
export interface RowWrite {
  readonly address: RowKey
  readonly source?: StoredObject
  readonly version: bigint
}

/**
 * Sends rows that are encoded already through the bulk engine, and gives those that failed. An error
 * that stopped the whole call is thrown.
 */
export async function writeRows<Row extends RowWrite>(
  context: ModelContext,
  rows: readonly Row[],
  signal: AbortSignal | undefined,
): Promise<[Row, EsError][]> {
  const failed: [Row, EsError][] = []
  const { prefix } = context
  const operation: LoadOperation = {
    kind: 'load',
    // Every item has its operation in `head`, so none is parsed.
    input: {
      ...{ items: rows, path: '', length: rows.length, head: rows.map(operationOf) },
      format: { kind: 'entry', prefix, pipeline: undefined, scope: undefined },
    },
    listeners: { onError: ({ data, error }) => void failed.push([data as Row, error]) },
    options: { call: { signal }, refresh: false, pipeline: undefined },
  }
  try {
    await executeLoad(context, compileLoad(context, operation), operation)
  } catch (error) {
    if (!isEsError(error, 'BULK_FAILED')) throw error
    if (error.cause instanceof Error) throw error.cause
  }
  return failed
}

function operationOf({ address: { id, routing }, source, version }: RowWrite): RowOperation {
  // A number is quicker to write as JSON.
  const externalVersion = version <= Number.MAX_SAFE_INTEGER ? Number(version) : version
  return source
    ? { kind: 'save', id, routing, source, externalVersion, pipeline: undefined }
    : { kind: 'delete', id, routing, externalVersion, conditions: [], selection: undefined }
}
