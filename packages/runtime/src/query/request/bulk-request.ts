import { addressed, invalid, type EsRequest, type RefreshMode, type RowKey } from '@es-schema/core'
import type { IndexKind } from '@es-schema/sync'
import type { QueryContext } from '../query-context.js'
import { transformsRows } from '../stored-row.js'

const ITEM_PARTS = 'items.*.status,items.*.result,items.*.error,items.*.get._source'
/** A pipeline can move a row, so then the response must say where each one went. */
const INGESTED_ITEM_PARTS = `${ITEM_PARTS},items.*._id,items.*._index`

/** The most that one request holds, unless a writer says otherwise. A larger row goes alone. */
export const MAX_BULK_ROWS = 2000
export const MAX_BULK_BYTES = 5_000_000

/** One write to one row, as its lines of a `_bulk` body. */
export interface CompiledAction extends RowKey {
  readonly lines: string
}

export interface CompiledBulk {
  readonly kind: 'bulk'
  /** What follows each request. */
  readonly refresh: RefreshMode
  /** The first actions. Those of a long list are compiled as there is room for them. */
  readonly actions: readonly CompiledAction[]
  /** The argument that holds the rows, if it is an iterable, of which none has been read yet. */
  readonly iterablePath?: string | undefined
}

export function bulkRequest<Body extends string | Buffer>(
  context: QueryContext,
  kind: IndexKind,
  refresh: RefreshMode,
  body: Body,
): EsRequest & { readonly body: Body } {
  const { index } = context
  const { writeAddress } = context.view
  const isIngested = transformsRows(context, undefined) || body.includes('"pipeline":')
  return {
    method: 'POST',
    ...addressed(index, writeAddress, '_bulk'),
    query: {
      filter_path: isIngested ? INGESTED_ITEM_PARTS : ITEM_PARTS,
      ...((kind === 'alias' || writeAddress !== index) && { require_alias: true }),
      ...((refresh === true || refresh === 'wait_for') && { refresh }),
    },
    body,
  }
}

/** Until the name has been looked up, it is taken to be an alias, as sync makes it. */
export function firstBulkRequest(context: QueryContext, compiled: CompiledBulk): EsRequest {
  const { refresh, actions, iterablePath } = compiled
  if (iterablePath !== undefined)
    throw invalid(iterablePath, 'Pass a list: inspecting would use an iterable up.')
  const lines = leadingActions(actions).map((action) => action.lines)
  return bulkRequest(context, context.indexKind() ?? 'alias', refresh, lines.join(''))
}

/** The actions that are sure to share the first request. A second one on a row may have to wait. */
export function leadingActions(actions: readonly CompiledAction[]): CompiledAction[] {
  const byId = new Map<string, CompiledAction>()
  let bytes = 0
  for (const action of actions) {
    bytes += Buffer.byteLength(action.lines)
    if (byId.has(action.id) || (bytes > MAX_BULK_BYTES && byId.size > 0)) break
    byId.set(action.id, action)
  }
  return [...byId.values()]
}
