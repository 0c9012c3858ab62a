import { backOff, type EsRequest } from '@es-schema/core'
import { backsDataStream, unnumbered } from '@es-schema/schema'
import type { Order } from '../../query/order/order.js'
import { sortClauses } from '../../query/order/sort-clauses.js'
import { isOwnIndex } from '../../query/own-index.js'
import type { ReadOptions } from '../../query/read/read-options.js'
import type { Hit, SearchBody } from '../../query/request/search-response.js'
import type { Query } from '../../query/where/index.js'
import type { ModelContext } from '../model-context.js'
import { narrowWindow, resultWindow } from '../range/result-window.js'
import { searchRequest } from '../read/send-search.js'
import { HitReader } from './hit-reader.js'
import { prefetched } from './prefetched.js'
import { isSnapshotLost, Snapshot } from './search-session.js'
import { SeenRows } from './seen-rows.js'

const DEFAULT_BATCH_SIZE = 1000

export interface Scan {
  readonly query: Query
  /** Without one, rows come as they lie in the index, which is fastest. */
  readonly order?: Order | undefined
  /** What to fetch of each row, such as `_source` and `seq_no_primary_term`. */
  readonly hitBody: SearchBody
  readonly batchSize?: number | undefined
  /** Read two halves side by side where the order allows, so that neither client nor server waits. */
  readonly inHalves?: boolean
}

/**
 * All matching rows in batches, each row once, from a snapshot. If that is lost, as when a rebuild
 * drops its index, the scan goes on in a new one and leaves out the rows that it has given.
 */
export async function* scanHits(
  context: ModelContext,
  scan: Scan,
  call: ReadOptions,
): AsyncGenerator<Hit[], void, undefined> {
  const isOwn = isOwnIndex(context)
  const keyOf = (hit: Hit) => rowKey(hit, isOwn)
  const seen = new SeenRows()
  let wasGiven: ((key: string) => boolean) | undefined
  try {
    for (let failures = 0; ; failures++) {
      const window = resultWindow(context)
      const snapshot = await Snapshot.open(context, call)
      try {
        const size = Math.min(scan.batchSize ?? DEFAULT_BATCH_SIZE, window)
        const next = (reader: HitReader) => reader.next(size, window, scan.hitBody)
        for await (const batch of prefetched(readersOf(context, snapshot, scan), next)) {
          const hits = wasGiven ? batch.filter((hit) => !wasGiven?.(keyOf(hit))) : batch
          if (hits.length === 0) continue
          failures = 0
          await seen.add(hits.map(keyOf))
          yield hits
        }
        return
      } catch (error) {
        const mayGoOn = isSnapshotLost(error) || narrowWindow(context, error, window)
        if (!mayGoOn || failures > context.settings.retries) throw error
      } finally {
        await snapshot.close()
      }
      await backOff(failures, call.signal)
      wasGiven = await seen.recall()
    }
  } finally {
    await seen.close()
  }
}

/** The first search of a scan, for `inspect`: on the index itself, as no snapshot exists yet. */
export function scanRequest(context: ModelContext, scan: Scan, call: ReadOptions): EsRequest {
  const { query, order = [], hitBody, batchSize = DEFAULT_BATCH_SIZE } = scan
  const sort = [...sortClauses(context, order), '_doc']
  const size = Math.min(batchSize, resultWindow(context))
  return searchRequest(context, { query, sort, size, track_total_hits: false, ...hitBody }, call)
}

/** OpenSearch slices by walking every id for each search, which costs more than it gains. */
function readersOf(context: ModelContext, snapshot: Snapshot, scan: Scan): HitReader[] {
  const { query, order = [], inHalves } = scan
  if (!inHalves || order.length > 0 || !snapshot.server.hasShardDoc)
    return [new HitReader(snapshot, { query }, sortClauses(context, order))]
  return [0, 1].map((id) => new HitReader(snapshot, { query, slice: { id, max: 2 } }, []))
}

/** The same before and after a rebuild. */
function rowKey({ _index, _id, _routing = '' }: Hit, isOwn: boolean): string {
  const key = `${_routing.length}:${_routing}${_id}`
  return isOwn && !backsDataStream(_index) ? key : `${unnumbered(_index)}/${key}`
}
