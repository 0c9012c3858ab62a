import { memoize } from '../../codec/index.js'
import { EsError, isEsError } from '../../errors/index.js'
import type { IndexKind } from '../../sync/index.js'
import { BodyBuffers } from './body-buffers.js'
import { bulkRequest } from './bulk-request.js'
import type { Destination } from './destination.js'
import type { BulkItem, Operation } from './operation.js'

interface BulkAnswer {
  readonly items?: readonly Partial<Record<'create' | 'index' | 'update' | 'delete', BulkItem>>[]
}

const buffersOf = memoize<Destination, BodyBuffers>(() => new BodyBuffers())

/** One try of one `_bulk`. It gives an item for each operation, or throws. */
export async function sendBulk(
  destination: Destination,
  kind: IndexKind,
  operations: readonly Operation[],
): Promise<BulkItem[]> {
  const { context, call, refresh } = destination
  const { connection, freshness, index } = context
  const buffers = buffersOf(destination)
  const request = bulkRequest(index, kind, refresh, buffers.fill(operations))
  try {
    const answer = await connection.request<BulkAnswer | undefined>(request, {
      signal: call.signal,
      timeout: call.timeout,
      retry: 'never',
    })
    const items = (answer?.items ?? [])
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
