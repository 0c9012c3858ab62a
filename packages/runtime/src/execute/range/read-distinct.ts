import { stringifyExact } from '@es-schema/core'
import { own } from '@es-schema/schema'
import { sortClauses } from '../../query/order/sort-clauses.js'
import { hitBody, matchingBody, type RowSearch } from '../../query/read/row-search.js'
import { hitIdentity, type Hit, type SearchBody } from '../../query/request/search-response.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { HitReader } from '../scan/hit-reader.js'
import type { Snapshot } from '../scan/search-session.js'
import type { RowRange } from './read-range.js'
import { resultWindow } from './result-window.js'

const FIRST_BATCH = 1000

/** Walks the distinct fields alone to find the first row of each kind, and then fetches just those. */
export async function readDistinct(
  context: ModelContext,
  snapshot: Snapshot,
  search: RowSearch,
  range: RowRange,
): Promise<Hit[]> {
  const window = resultWindow(context)
  const sort = sortClauses(context, search.order)
  const walk = new HitReader(snapshot, matchingBody(search), sort, range.after)
  const firsts = (await firstOfEachKind(walk, search, range.skip + range.take, window)).slice(
    range.skip,
  )

  const hits: Hit[] = []
  for (let start = 0; start < firsts.length; start += window) {
    const wanted = firsts.slice(start, start + window)
    const identities = new Set(wanted.map(hitIdentity))
    const reader = new HitReader(snapshot, narrowedTo(search, wanted), sort)
    while (identities.size > 0 && !reader.isDone) {
      const found = await reader.next(window, window, hitBody(search))
      hits.push(...found.filter((hit) => identities.delete(hitIdentity(hit))))
    }
  }
  return hits
}

async function firstOfEachKind(
  reader: HitReader,
  { distinct = [] }: RowSearch,
  limit: number,
  window: number,
): Promise<Hit[]> {
  const fields = distinct.map((field) => ({
    field: exactPath(field),
    ...(field.type.name === 'DateTime' && { format: 'epoch_millis' }),
  }))
  const firsts = new Map<string, Hit>()
  for (let size = FIRST_BATCH; firsts.size < limit && !reader.isDone; size *= 4) {
    const body = { _source: false, docvalue_fields: fields }
    for (const hit of await reader.next(Math.min(size, window), window, body)) {
      const kind = stringifyExact(fields.map(({ field }) => own(hit.fields ?? {}, field)))
      if (firsts.size < limit && !firsts.has(kind)) firsts.set(kind, hit)
    }
  }
  return [...firsts.values()]
}

/** Scores stay as they were. Rows that `knn` adds are dropped by the caller. */
function narrowedTo(search: RowSearch, hits: readonly Hit[]): SearchBody {
  if (!search.query && search.matching?.knn !== undefined) return matchingBody(search)
  const filter = { terms: { _id: hits.map((hit) => hit._id) } }
  return {
    ...search.matching,
    query: { bool: { must: search.query ?? { match_all: {} }, filter } },
  }
}
