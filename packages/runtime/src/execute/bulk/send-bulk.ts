import { EsError, isEsError, memoize } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import { bulkRequest } from '../../query/request/bulk-request.js'
import type { ModelContext } from '../model-context.js'
import { BodyBuffers } from './body-buffers.js'
import type { BulkItem } from './bulk-action.js'
import type { Destination } from './destination.js'
import { inActionOrder } from './ingest-items.js'
import type { PendingWrite } from './pending-write.js'
import { placedLines } from './place-writes.js'

interface BulkResponse {
  readonly items?: readonly Partial<Record<'create' | 'index' | 'update' | 'delete', BulkItem>>[]
}

const buffersOf = memoize<Destination, BodyBuffers>(() => new BodyBuffers())

/** One try of one `_bulk`. It gives an item for each action, or throws. */
export async function sendBulk(
  destination: Destination,
  context: ModelContext,
  kind: IndexKind,
  writes: readonly PendingWrite[],
): Promise<BulkItem[]> {
  const actions = writes.map(({ action }) => action)
  const { call, refresh } = destination
  const { connection, refreshTracker, index } = context
  const buffers = buffersOf(destination)
  const sent = destination.amend
    ? await destination.amend(actions)
    : context.view.series
      ? writes.map(placedLines)
      : actions
  const request = bulkRequest(context, kind, refresh, buffers.fill(sent))
  const searchesBefore = refreshTracker.freshSearches
  let isWritten = false
  try {
    const response = await connection.request<BulkResponse | undefined>(request, {
      signal: call.signal,
      timeout: call.timeout,
      retry: 'never',
    })
    const items = (response?.items ?? [])
      .map((item) => item.create ?? item.index ?? item.update ?? item.delete)
      .filter((item) => item !== undefined)
    if (items.length === actions.length) {
      isWritten = items[0]?.error === undefined
      if (isWritten) context.views.isConfirmed = true
      buffers.giveBack(request.body)
      return inActionOrder(items, actions)
    }
    const message = `The server answered for ${items.length} of ${actions.length} writes.`
    throw new EsError('SERVER', message, { status: 500 })
  } finally {
    // Where searches are more frequent than writes, it is the writes that wait for the refresh.
    const isOutnumbered = refreshTracker.freshSearches - searchesBefore >= actions.length
    if (refresh === 'auto' && isWritten && isOutnumbered)
      await refreshTracker.refreshForWrite(index)
    // Without a response, too: the rows may have been written all the same.
    else if (refresh === 'auto') refreshTracker.noteWrite(index)
  }
}

export function statusOf(error: unknown): number | undefined {
  return isEsError(error) && 'status' in error.meta ? error.meta.status : undefined
}
