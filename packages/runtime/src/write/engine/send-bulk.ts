import { EsError, isEsError } from '../../errors/index.js'
import type { IndexKind } from '../../sync/index.js'
import { bulkRequest } from './bulk-request.js'
import type { Destination } from './destination.js'
import type { BulkItem, Operation } from './operation.js'

interface BulkAnswer {
  readonly items?: readonly Partial<Record<'create' | 'index' | 'update' | 'delete', BulkItem>>[]
}

/** One try of one `_bulk`. It gives an item for each operation, or throws. */
export async function sendBulk(
  { context, call, refresh }: Destination,
  kind: IndexKind,
  operations: readonly Operation[],
): Promise<BulkItem[]> {
  const { connection, freshness, index } = context
  const request = bulkRequest(index, kind, refresh, operations)
  try {
    const answer = await connection.request<BulkAnswer | undefined>(request, {
      ...call,
      retry: 'never',
    })
    const items = (answer?.items ?? []).flatMap(
      (item) => item.create ?? item.index ?? item.update ?? item.delete ?? [],
    )
    if (items.length === operations.length) return items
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
