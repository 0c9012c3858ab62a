import { encodeKey, expectKeys, invalid, type EsRequest, type RowKey } from '@es-schema/core'
import { reverseOrder } from '../../query/order/order.js'
import { sortClauses } from '../../query/order/sort-clauses.js'
import type { ReadOptions } from '../../query/read/read-options.js'
import type { FilterSearch } from '../../query/read/row-query.js'
import type { SearchBody } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import type { RowRange } from '../range/read-range.js'
import { keyQuery } from './find-unique.js'
import { runSearch, searchRequest } from './send-search.js'

const WHERE = 'es-schema.where'
const ONE_POSITION = { size: 1, _source: false, track_total_hits: false }

/** The `cursor` of `findMany`: the key of the row to start at. */
export function parseRowCursor({ model }: ModelContext, cursor: unknown, path: string): RowKey {
  if (!model.keyFields.every((field) => field.sortable))
    throw invalid(path, 'A model whose id is not stored pages by number only. Use `skip`.')
  const names = model.keyFields.map(({ name }) => name)
  return encodeKey(model, expectKeys(cursor, path, names, `key field of ${model.name}`), path)
}

/**
 * The range that starts at a row, which it includes if the row matches. As in Prisma, there is
 * none if the row does not exist.
 */
export async function rangeFromRow(
  context: ModelContext,
  search: FilterSearch,
  key: RowKey,
  range: RowRange,
  call: ReadOptions,
): Promise<RowRange | undefined> {
  const [row] = (await runSearch(context, rowPosition(context, search, key), call)).hits
  if (!row) return undefined
  if (!row.matched_queries?.includes(WHERE)) return { ...range, after: row.sort }
  if (range.skip > 0 && !search.distinct?.length)
    return { ...range, after: row.sort, skip: range.skip - 1 }

  // `search_after` leaves its own row out, so start behind the one before it.
  const sort = sortClauses(context, reverseOrder(search.order))
  const body = { query: search.query, sort, search_after: row.sort, ...ONE_POSITION }
  return { ...range, after: (await runSearch(context, body, call)).hits[0]?.sort }
}

export function cursorRowRequest(
  context: ModelContext,
  search: FilterSearch,
  key: RowKey,
  call: ReadOptions,
): EsRequest {
  return searchRequest(context, rowPosition(context, search, key), call)
}

/** The filter is optional here: it gives the row its score, and its name says whether it matched. */
function rowPosition(
  context: ModelContext,
  { query, order }: FilterSearch,
  key: RowKey,
): SearchBody {
  return {
    query: { bool: { filter: keyQuery(key), should: { bool: { must: query, _name: WHERE } } } },
    sort: sortClauses(context, order),
    ...ONE_POSITION,
  }
}
