import { EsError, isEsError, type EsRequest, type RowKey, type Selection } from '@es-schema/core'
import { backsDataStream } from '@es-schema/schema'
import type { ReadOptions } from '../../query/read/read-options.js'
import { selectionBody } from '../../query/read/row-search.js'
import type { Hit, SearchBody } from '../../query/request/search-response.js'
import type { Query } from '../../query/where/index.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, getRequest, hasRoutingOf } from './get-document.js'
import { runSearch, searchRequest } from './send-search.js'

/** Names that turned out to be a data stream, where no get works. */
const dataStreams = new WeakSet<ModelContext>()

/** The hit for a key, with all that the selection needs: by a real-time get wherever one can do. */
export async function findByKey(
  context: ModelContext,
  key: RowKey,
  selection: Selection,
  call: ReadOptions,
): Promise<Hit | undefined> {
  if (needsSearch(context, selection)) return searchByKey(context, key, selection, call)
  try {
    const document = await getDocument(context, routed(key, call), selection.source, call)
    return document && hasRoutingOf(key, document) ? document : undefined
  } catch (error) {
    if (!mayNameSeveral(error)) throw error
    const hit = await searchByKey(context, key, selection, call)
    if (hit && backsDataStream(hit._index)) dataStreams.add(context)
    return hit
  }
}

export function keyRequest(
  context: ModelContext,
  key: RowKey,
  selection: Selection,
  call: ReadOptions,
): EsRequest {
  return needsSearch(context, selection)
    ? searchRequest(context, keySearch(key, selection), call)
    : getRequest(context, routed(key, call), selection.source, call)
}

export function keyQuery({ id, routing }: RowKey): Query {
  const byRouting = routing === undefined ? [] : [{ term: { _routing: routing } }]
  return { bool: { filter: [{ term: { _id: id } }, ...byRouting] } }
}

function needsSearch(context: ModelContext, selection: Selection): boolean {
  return selection.computed.length > 0 || !context.isSingleIndex || dataStreams.has(context)
}

async function searchByKey(
  context: ModelContext,
  key: RowKey,
  selection: Selection,
  call: ReadOptions,
) {
  const [hit, other] = (await runSearch(context, keySearch(key, selection), call)).hits
  if (!hit || !other) return hit
  throw new EsError(
    'CONFLICT',
    `More than one row has the id "${key.id}": one in "${hit._index}" and one in "${other._index}". Name one index, or use \`findMany\`.`,
    { index: context.index, id: key.id },
  )
}

function keySearch(key: RowKey, selection: Selection): SearchBody {
  return { query: keyQuery(key), size: 2, track_total_hits: false, ...selectionBody(selection) }
}

function routed(key: RowKey, { routing }: ReadOptions): RowKey {
  return routing === undefined ? key : { id: key.id, routing: key.routing ?? routing }
}

/** To a get, a data stream is missing, and an alias of several indexes is a bad argument. */
function mayNameSeveral(error: unknown): boolean {
  if (isEsError(error, 'SERVER')) return error.meta.type === 'illegal_argument_exception'
  return isEsError(error, 'INDEX_MISSING')
}
