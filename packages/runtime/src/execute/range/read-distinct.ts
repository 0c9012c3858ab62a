import { stringifyExact, type Stored } from '@es-schema/core'
import { own, type ResolvedField } from '@es-schema/schema'
import { missingValue } from '../../query/missing-value.js'
import { sortClauses } from '../../query/order/sort-clauses.js'
import { hitBody, matchingBody, type RowSearch } from '../../query/read/row-search.js'
import type { RowRange } from '../../query/request/range-request.js'
import type { SearchBody } from '../../query/request/search-request.js'
import { hitIdentity, type RawHit } from '../../query/request/search-response.js'
import { exactPath } from '../../query/where/exact-path.js'
import type { ModelContext } from '../model-context.js'
import { HitReader } from '../scan/hit-reader.js'
import type { SearchSession } from '../scan/search-session.js'

const FIRST_BATCH = 1000

/**
 * Walks the distinct fields alone to find the first row with each combination of values. Then it
 * fetches those rows, but for the ones in `fetched`.
 */
export async function readDistinct(
  context: ModelContext,
  session: SearchSession,
  search: RowSearch,
  range: RowRange,
  fetched: readonly RawHit[],
): Promise<RawHit[]> {
  const window = context.facts.resultWindow
  const sort = sortClauses(context, search.order)
  const walk = new HitReader(session, matchingBody(search), sort, range.after)
  const firsts = (await firstOfEachValue(walk, search, range.skip + range.take, window)).slice(
    range.skip,
  )

  const rows = new Map(fetched.map((hit) => [hitIdentity(hit), hit]))
  const missing = firsts.filter((hit) => !rows.has(hitIdentity(hit)))
  for (let start = 0; start < missing.length; start += window) {
    const wanted = missing.slice(start, start + window)
    const identities = new Set(wanted.map(hitIdentity))
    const reader = new HitReader(session, narrowedTo(search, wanted), sort)
    while (identities.size > 0 && !reader.isDone) {
      for (const hit of await reader.next(window, window, hitBody(search)))
        if (identities.delete(hitIdentity(hit))) rows.set(hitIdentity(hit), hit)
    }
  }
  return firsts.flatMap((hit) => rows.get(hitIdentity(hit)) ?? [])
}

async function firstOfEachValue(
  reader: HitReader,
  { distinct = [] }: RowSearch,
  limit: number,
  window: number,
): Promise<RawHit[]> {
  const fields = distinct.map((field) => ({
    field: exactPath(field),
    ...(field.traits.kind === 'date' && { format: 'epoch_millis' }),
  }))
  const firsts = new Map<string, RawHit>()
  for (let size = FIRST_BATCH; firsts.size < limit && !reader.isDone; size *= 4) {
    const body = { _source: false, docvalue_fields: fields }
    for (const hit of await reader.next(Math.min(size, window), window, body)) {
      const values = stringifyExact(distinct.map((field) => distinctValue(field, hit)))
      if (firsts.size < limit && !firsts.has(values)) firsts.set(values, hit)
    }
  }
  return [...firsts.values()]
}

/** Equal for rows that read as the same value, though one of them may lack it and have a default. */
function distinctValue(field: ResolvedField, { fields = {} }: RawHit): Stored | undefined {
  const values = own(fields, exactPath(field))
  const missing = missingValue(field)
  if (!missing) return values
  const [value = missing.indexed] = [values ?? []].flat()
  return typeof value === 'object'
    ? value
    : String(typeof value === 'boolean' ? Number(value) : value)
}

/** Scores stay as they were. Rows that `knn` adds are dropped by the caller. */
function narrowedTo(search: RowSearch, hits: readonly RawHit[]): SearchBody {
  if (!search.query && search.matching?.knn !== undefined) return matchingBody(search)
  const filter = { terms: { _id: hits.map((hit) => hit._id) } }
  return {
    ...search.matching,
    query: { bool: { must: search.query ?? { match_all: {} }, filter } },
  }
}
