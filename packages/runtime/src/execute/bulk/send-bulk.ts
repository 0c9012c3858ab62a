import { EsError, isEsError, memoize } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import { bulkRequest } from '../../query/request/bulk-request.js'
import { BodyBuffers } from './body-buffers.js'
import type { BulkItem, BulkAction } from './bulk-action.js'
import type { Destination } from './destination.js'

interface BulkResponse {
  readonly items?: readonly Partial<Record<'create' | 'index' | 'update' | 'delete', BulkItem>>[]
}

const buffersOf = memoize<Destination, BodyBuffers>(() => new BodyBuffers())

/** One try of one `_bulk`. It gives an item for each operation, or throws. */
export async function sendBulk(
  destination: Destination,
  kind: IndexKind,
  operations: readonly BulkAction[],
): Promise<BulkItem[]> {
  const { context, call, refresh } = destination
  const { connection, freshness, index } = context
  const buffers = buffersOf(destination)
  const request = bulkRequest(index, kind, refresh, buffers.fill(operations))
  try {
    const response = await connection.request<BulkResponse | undefined>(request, {
      signal: call.signal,
      timeout: call.timeout,
      retry: 'never',
    })
    const items = (response?.items ?? [])
      .map((item) => item.create ?? item.index ?? item.update ?? item.delete)
      .filter((item) => item !== undefined)
    if (items.length === operations.length) {
      buffers.giveBack(request.body)
      return items
    }
    const message = `The server answered for ${items.length} of ${operations.length} writes.`
    throw new EsError('SERVER', message, { status: 500 })
  } finally {
    // Without an answer, too: the rows may have been written all the same.
    if (refresh === 'auto') freshness.noteWrite(index)
  }
}

export function statusOf(error: unknown): number | undefined {
  return isEsError(error) && 'status' in error.meta ? error.meta.status : undefined
}
