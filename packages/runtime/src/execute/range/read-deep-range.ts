import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '@es-schema/schema'
import { sortClauses } from '../../query/order/sort-clauses.js'
import { hitBody, matchingBody, type RowSearch } from '../../query/read/row-search.js'
import {
  FINGERPRINT,
  type CompiledRange,
  type RowRange,
} from '../../query/request/range-request.js'
import type { CheckedResponse, RawHit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { checkResponse } from '../read/send-search.js'
import { HitReader } from '../scan/hit-reader.js'
import { withSearchSession, type SearchSession } from '../scan/search-session.js'
import { readDistinct } from './read-distinct.js'

/**
 * A range that one search cannot reach, read from a point in time. `first` is what a search before
 * it has already fetched. Those hits are kept if no matching row was written in between, so that
 * all rows are as they were at one moment. Otherwise the range is read from its start.
 */
export function readDeepRange(
  context: ModelContext,
  { search, range, options }: CompiledRange,
  first: CheckedResponse | undefined,
): Promise<CheckedResponse> {
  return withSearchSession(context, options, async (session) => {
    const fetched = first && (await isUnchanged(session, search, first)) ? first.hits : []
    const read = search.distinct?.length ? readDistinct : readRest
    const hits = await read(context, session, search, range, fetched)
    const totals = range.withTotal
      ? await readTotals(context, session, search)
      : checkResponse({}, options)
    return { ...totals, hits, partial: session.partial }
  })
}

async function isUnchanged(
  session: SearchSession,
  search: RowSearch,
  first: CheckedResponse,
): Promise<boolean> {
  const fingerprintOf = ({ aggregations }: CheckedResponse) =>
    isRecord(aggregations) ? aggregations.fingerprint : undefined
  if (fingerprintOf(first) === undefined) return false
  const body = { ...matchingBody(search), size: 0, track_total_hits: false, aggs: FINGERPRINT }
  return isDeepStrictEqual(fingerprintOf(await session.search(body)), fingerprintOf(first))
}

/**
 * `search_after` passes over ties, so the rest is read from just before the last fetched row and
 * those that tie with it. That row must then come first again, with the same sort values: a score
 * can change although no matching row has.
 */
async function readRest(
  context: ModelContext,
  session: SearchSession,
  search: RowSearch,
  range: RowRange,
  fetched: readonly RawHit[],
): Promise<RawHit[]> {
  // In a point in time, a hit has one more sort value, which breaks ties.
  const isLast = (hit: RawHit | undefined) =>
    isDeepStrictEqual(hit?.sort?.slice(0, search.order.length), fetched.at(-1)?.sort)
  const kept = fetched.slice(0, fetched.findLastIndex((hit) => !isLast(hit)) + 1)
  if (kept.length > 0) {
    const restRange = { after: kept.at(-1)?.sort, skip: 0, take: range.take - kept.length }
    const rest = await readRows(context, session, search, restRange)
    if (isLast(rest[0])) return [...kept, ...rest]
  }
  return readRows(context, session, search, range)
}

async function readRows(
  context: ModelContext,
  session: SearchSession,
  search: RowSearch,
  { after, skip, take }: RowRange,
): Promise<RawHit[]> {
  const window = context.facts.resultWindow
  const sort = sortClauses(context, search.order)
  const reader = new HitReader(session, matchingBody(search), sort, after)
  for (let left = skip; left > 0 && !reader.isDone;)
    left -= (await reader.next(Math.min(left, window), window, { _source: false })).length
  const hits: RawHit[] = []
  while (hits.length < take && !reader.isDone)
    hits.push(...(await reader.next(Math.min(take - hits.length, window), window, hitBody(search))))
  return hits
}

/** It asks for one hit, since with none the server would not give the highest score. */
function readTotals(context: ModelContext, session: SearchSession, search: RowSearch) {
  return session.search({
    ...matchingBody(search),
    sort: sortClauses(context, search.order),
    size: 1,
    track_total_hits: true,
    ...hitBody(search),
    aggs: search.aggs,
  })
}
