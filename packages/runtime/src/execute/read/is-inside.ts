import { isDeepStrictEqual } from 'node:util'
import { storedValue } from '@es-schema/core'
import { passesFilter, type AliasFilter } from '../../query/fit/alias-filter.js'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import type { CompiledGet } from '../../query/request/get-request.js'
import type { SearchBody } from '../../query/request/search-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import { isInScope } from '../../query/scope/passes-filter.js'
import type { Scope } from '../../query/scope/scope.js'
import type { Query } from '../../query/where/condition.js'
import { keyQuery } from '../../query/where/key-query.js'
import { sourceWithFields } from '../../query/where/unique-where.js'
import { contended } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from './send-search.js'

// A get ignores both an alias's filter and a client's scope, so the row that it finds is checked
// here. The client judges the row itself where it can, and otherwise searches for it.

/** The entry of an `_mget`, asking also for the fields that an alias's filter or a scope reads. */
export function withFilteredFields(
  document: CompiledGet['document'],
  { fields }: Pick<AliasFilter, 'fields'>,
): CompiledGet['document'] {
  const source = sourceWithFields(document._source, fields)
  return source ? { ...document, _source: source } : document
}

/** Whether a document that a get has found passes the alias's filter. */
export async function isInsideFilter(
  context: ModelContext,
  filter: AliasFilter,
  document: RawHit,
  options: ReadCallOptions,
): Promise<boolean> {
  const verdict = passesFilter(filter, document._source ?? {})
  if (verdict !== undefined) return verdict
  const query = documentQuery(context, document)
  const body = { query, _source: false, seq_no_primary_term: true }
  const isCurrent = (hit: RawHit) => hit._seq_no === document._seq_no
  return (await searchCurrent(context, body, isCurrent, options)) !== undefined
}

/** Whether a document that a get has found is in the scope. */
export async function isInsideScope(
  context: ModelContext,
  scope: Scope,
  document: RawHit,
  options: ReadCallOptions,
): Promise<boolean> {
  const verdict = isInScope(scope, document)
  if (verdict !== undefined) return verdict
  const names = scope.fields.map(({ storedName }) => storedName)
  const valuesOf = ({ _source = {} }: RawHit) => names.map((name) => storedValue(_source, name))
  const isCurrent = (hit: RawHit) => isDeepStrictEqual(valuesOf(hit), valuesOf(document))
  const body = { query: documentQuery(context, document, scope), _source: names }
  const hit = await searchCurrent(context, body, isCurrent, options)
  if (hit && !isCurrent(hit)) throw contended(context, document._id)
  return hit !== undefined
}

/**
 * A search sees a row as it was at the last refresh. So unless it finds the row in the state that
 * the get saw, it runs once more after a refresh.
 */
async function searchCurrent(
  context: ModelContext,
  body: SearchBody,
  isCurrent: (hit: RawHit) => boolean,
  { signal, timeout }: ReadCallOptions,
): Promise<RawHit | undefined> {
  const search = async () => (await sendSearch(context, body, { signal, timeout })).hits[0]
  const early = await search()
  if (early && isCurrent(early)) return early
  context.refreshTracker.noteWrite(context.index)
  return search()
}

/** Matches this document if it is in the scope, and no other that has its id elsewhere in a series. */
function documentQuery(
  { view }: ModelContext,
  { _id: id, _routing: routing, _index }: RawHit,
  scope?: Scope,
): Query {
  const byKey = keyQuery({ id, routing, scope })
  return view.series ? { bool: { filter: [byKey, { term: { _index } }] } } : byKey
}
