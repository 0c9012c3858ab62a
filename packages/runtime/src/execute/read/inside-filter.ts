import { passesFilter, type AliasFilter } from '../../query/fit/alias-filter.js'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import type { CompiledGet } from '../../query/request/get-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import type { Scope } from '../../query/scope/scope.js'
import type { Query } from '../../query/where/condition.js'
import { keyQuery } from '../../query/where/key-query.js'
import { sourceWithFields } from '../../query/where/unique-where.js'
import type { ModelContext } from '../model-context.js'
import { sendSearch } from './send-search.js'

/** The entry of an `_mget`, asking also for the fields that an alias's filter or a scope reads. */
export function withFilteredFields(
  document: CompiledGet['document'],
  { fields }: Pick<AliasFilter, 'fields'>,
): CompiledGet['document'] {
  const source = sourceWithFields(document._source, fields)
  return source ? { ...document, _source: source } : document
}

/** Whether a document that a get has found passes the alias's filter. */
export async function isInside(
  context: ModelContext,
  filter: AliasFilter,
  document: RawHit,
  { signal, timeout }: ReadCallOptions,
): Promise<boolean> {
  const { _source = {}, _seq_no } = document
  const passes = passesFilter(filter, _source)
  if (passes !== undefined) return passes
  const body = {
    query: documentQuery(context, document),
    _source: false,
    seq_no_primary_term: true,
  }
  const search = async () => (await sendSearch(context, body, { signal, timeout })).hits[0]
  if ((await search())?._seq_no === _seq_no) return true
  // A search sees the row as it was at the last refresh.
  context.refreshTracker.noteWrite(context.index)
  return (await search()) !== undefined
}

/** Matches this document if it is in the scope, and no other that has its id elsewhere in a series. */
export function documentQuery(
  { view }: ModelContext,
  { _id: id, _routing: routing, _index }: RawHit,
  scope?: Scope,
): Query {
  const byKey = keyQuery({ id, routing, scope })
  return view.series ? { bool: { filter: [byKey, { term: { _index } }] } } : byKey
}
