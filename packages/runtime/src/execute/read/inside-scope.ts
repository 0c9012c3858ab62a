import { isDeepStrictEqual } from 'node:util'
import { storedValue } from '@es-schema/core'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import type { RawHit } from '../../query/request/search-response.js'
import { isInScope } from '../../query/scope/passes-filter.js'
import type { Scope } from '../../query/scope/scope.js'
import { contended } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { documentQuery } from './inside-filter.js'
import { sendSearch } from './send-search.js'

/** Whether a document that a get has found is in the scope. Where the client cannot tell, it searches. */
export async function isInsideScope(
  context: ModelContext,
  scope: Scope,
  document: RawHit,
  { signal, timeout }: ReadCallOptions,
): Promise<boolean> {
  const verdict = isInScope(scope, document)
  if (verdict !== undefined) return verdict
  const names = scope.fields.map(({ storedName }) => storedName)
  const valuesOf = ({ _source = {} }: RawHit) => names.map((name) => storedValue(_source, name))
  const isSameState = (hit: RawHit) => isDeepStrictEqual(valuesOf(hit), valuesOf(document))
  const body = { query: documentQuery(context, document, scope), _source: names }
  const search = async () => (await sendSearch(context, body, { signal, timeout })).hits[0]
  const early = await search()
  if (early && isSameState(early)) return true
  // A search sees the row as it was at the last refresh.
  context.refreshTracker.noteWrite(context.index)
  const hit = await search()
  if (hit && !isSameState(hit)) throw contended(context, document._id)
  return hit !== undefined
}
