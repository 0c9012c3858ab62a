import { indexPath, type EsRequest, type RefreshMode } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { BulkAction } from '../../execute/bulk/bulk-action.js'
import type { ModelContext } from '../../execute/model-context.js'

const ITEM_PARTS = 'items.*.status,items.*.result,items.*.error,items.*.get._source'

export function bulkRequest<Body extends string | Buffer>(
  index: string,
  kind: IndexKind,
  refresh: RefreshMode,
  body: Body,
): EsRequest & { readonly body: Body } {
  return {
    method: 'POST',
    path: indexPath(index, '_bulk'),
    query: {
      filter_path: ITEM_PARTS,
      ...(kind === 'alias' && { require_alias: true }),
      ...((refresh === true || refresh === 'wait_for') && { refresh }),
    },
    body,
  }
}

/** Before the first write, the name is taken to be an alias, as sync makes it. */
export function inspectRequest(
  { index, sync }: ModelContext,
  refresh: RefreshMode,
  operations: readonly BulkAction[],
): EsRequest {
  const body = operations.map(({ lines }) => lines).join('')
  return bulkRequest(index, sync.knownKind(index) ?? 'alias', refresh, body)
}
