import { backOff } from '@es-schema/core'
import { sortClauses } from '../../query/order/sort-clauses.js'
import type { ReadOptions } from '../../query/read/read-options.js'
import { hitBody, matchingBody, type RowSearch } from '../../query/read/row-search.js'
import type { Hit, CheckedResponse } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { answerOf } from '../read/send-search.js'
import { HitReader } from '../scan/hit-reader.js'
import { isSnapshotLost, Snapshot } from '../scan/search-session.js'
import { readDistinct } from './read-distinct.js'
import type { RowRange } from './read-range.js'
import { resultWindow } from './result-window.js'

/** A range that one search cannot reach. Nothing was given yet, so after a lost snapshot it starts over. */
export async function readFarRange(
  context: ModelContext,
  search: RowSearch,
  range: RowRange,
  call: ReadOptions,
): Promise<CheckedResponse> {
  for (let attempt = 0; ; attempt++) {
    const snapshot = await Snapshot.open(context, call)
    try {
      const read = search.distinct?.length ? readDistinct : readEvery
      const hits = await read(context, snapshot, search, range)
      const summary = range.withTotal
        ? await summarize(context, snapshot, search)
        : answerOf({}, call)
      return { ...summary, hits, partial: snapshot.partial }
    } catch (error) {
      if (attempt > context.settings.retries || !isSnapshotLost(error)) throw error
    } finally {
      await snapshot.close()
    }
    await backOff(attempt, call.signal)
  }
}

async function readEvery(
  context: ModelContext,
  snapshot: Snapshot,
  search: RowSearch,
  { after, skip, take }: RowRange,
): Promise<Hit[]> {
  const window = resultWindow(context)
  const sort = sortClauses(context, search.order)
  const reader = new HitReader(snapshot, matchingBody(search), sort, after)
  for (let left = skip; left > 0 && !reader.isDone;)
    left -= (await reader.next(Math.min(left, window), window, { _source: false })).length
  const hits: Hit[] = []
  while (hits.length < take && !reader.isDone)
    hits.push(...(await reader.next(Math.min(take - hits.length, window), window, hitBody(search))))
  return hits
}

/** With no hit at all, the server would not give the highest score. */
function summarize(context: ModelContext, snapshot: Snapshot, search: RowSearch) {
  return snapshot.search({
    ...matchingBody(search),
    sort: sortClauses(context, search.order),
    size: 1,
    track_total_hits: true,
    ...hitBody(search),
    ...search.summary,
  })
}
