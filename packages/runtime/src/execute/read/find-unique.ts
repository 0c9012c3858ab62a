import {
  decodeRow,
  EsError,
  isEsError,
  type CallOptions,
  type Row,
  type RowKey,
  type Selection,
} from '@es-schema/core'
import { backsDataStream } from '@es-schema/schema'
import {
  compileFindUnique,
  compileKeySearch,
  type FindUniqueOperation,
} from '../../query/read/find-unique.js'
import type { CompiledGet } from '../../query/request/get-request.js'
import type { CompiledSearch } from '../../query/request/search-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import { fitScope } from '../../query/scope/parse-scope.js'
import type { ScopedKey } from '../../query/scope/scope.js'
import { failedCondition } from '../../query/where/unique-where.js'
import type { ModelContext } from '../model-context.js'
import { isFencedOff } from '../view/view-change.js'
import { getDocument, isRowOf } from './get-document.js'
import { ambiguousId } from './get-from-series.js'
import { sendSearch } from './send-search.js'

export async function executeFindUnique(
  context: ModelContext,
  compiled: CompiledGet | CompiledSearch,
  operation: FindUniqueOperation,
): Promise<Row | null> {
  const hit = await findHit(context, compiled, operation)
  if (!hit || failedCondition(context.model, operation.where.conditions, hit)) return null
  return decodeRow(context.model, operation.selection, hit)
}

export async function executeFindUniqueOrThrow(
  context: ModelContext,
  compiled: CompiledGet | CompiledSearch,
  operation: FindUniqueOperation,
): Promise<Row> {
  const row = await executeFindUnique(context, compiled, operation)
  if (row) return row
  const { id, conditions } = operation.where
  const rest = conditions.length > 0 ? ' and meets the other conditions' : ''
  const message = `No row of "${context.index}" has the id "${id}"${rest}. \`findUnique\` gives null instead.`
  throw new EsError('NOT_FOUND', message, { index: context.index, id })
}

/** The hit for a key, for a write that must read its row. */
export function findByKey(
  context: ModelContext,
  { id, routing, scope }: ScopedKey,
  selection: Selection,
  options: CallOptions,
): Promise<RawHit | undefined> {
  const where = { id, routing, conditions: [], scope: scope && fitScope(context, scope) }
  const operation = { kind: 'findUnique', where, selection, options } as const
  return findHit(context, compileFindUnique(context, operation), operation)
}

async function findHit(
  context: ModelContext,
  compiled: CompiledGet | CompiledSearch,
  operation: FindUniqueOperation,
): Promise<RawHit | undefined> {
  const { where } = operation
  if (compiled.kind === 'search') return searchByKey(context, compiled, where)
  try {
    const document = await getDocument(context, compiled)
    return document && isRowOf(where, document) ? document : undefined
  } catch (error) {
    // The user's privileges may cover an alias that has rolled over, and not its indexes.
    const isForbidden = context.view.series && isEsError(error, 'AUTH')
    if (!isForbidden && (isFencedOff(context, error) || !mayNameSeveral(error))) throw error
    const hit = await searchByKey(context, compileKeySearch(operation), where)
    if (hit && backsDataStream(hit._index)) context.facts.isDataStream = true
    return hit
  }
}

async function searchByKey(
  context: ModelContext,
  { body, options }: CompiledSearch,
  { id }: RowKey,
) {
  const [hit, other] = (await sendSearch(context, body, options)).hits
  if (!hit || !other) return hit
  throw ambiguousId(context, id, hit._index, other._index)
}

/** To a get, a data stream is missing, and an alias of several indexes is a bad argument. */
function mayNameSeveral(error: unknown): boolean {
  if (isEsError(error, 'SERVER')) return error.meta.type === 'illegal_argument_exception'
  return isEsError(error, 'INDEX_MISSING')
}
