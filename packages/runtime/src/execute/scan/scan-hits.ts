import { RetryBudget } from '@es-schema/core'
import { backsDataStream, unnumbered } from '@es-schema/schema'
import { batchSizeOf, type CompiledScan } from '../../query/request/scan-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { correctFacts } from '../read/correct-facts.js'
import { HitReader } from './hit-reader.js'
import { prefetched } from './prefetched.js'
import { isPointInTimeLost, SearchSession } from './search-session.js'
import { SeenRows } from './seen-rows.js'

/**
 * All matching rows in batches, each row once, from a point in time. If that is lost, as when a
 * rebuild drops its index, the scan goes on in a new one and leaves out the rows that it has given.
 */
export async function* scanHits(
  context: ModelContext,
  scan: CompiledScan,
): AsyncGenerator<RawHit[], void, undefined> {
  const { signal } = scan.options
  const keyOf = (hit: RawHit) => rowKey(hit, context.isOwnIndex)
  const retries = new RetryBudget({
    retries: context.settings.retries,
    signal,
    isRetryable: isPointInTimeLost,
  })
  const seen = new SeenRows()
  let wasGiven: ((key: string) => boolean) | undefined
  try {
    for (;;) {
      const assumed = { ...context.facts }
      const session = await SearchSession.open(context, scan.options)
      let hasProgressed = false
      try {
        const size = batchSizeOf(context, scan)
        const next = (reader: HitReader) => reader.next(size, assumed.resultWindow, scan.hitBody)
        for await (const batch of prefetched(readersOf(session, scan), next)) {
          const hits = wasGiven ? batch.filter((hit) => !wasGiven?.(keyOf(hit))) : batch
          if (hits.length === 0) continue
          hasProgressed = true
          await seen.add(hits.map(keyOf))
          yield hits
        }
        return
      } catch (error) {
        // To go on after progress, or with a smaller window, repeats nothing, so it uses no retry.
        if (hasProgressed && isPointInTimeLost(error)) retries.reset()
        else if (!correctFacts(context, assumed, error)) await retries.waitOrThrow(error)
      } finally {
        await session.close()
      }
      wasGiven = await seen.recall()
    }
  } finally {
    await seen.close()
  }
}

/** OpenSearch slices by walking every id for each search, which costs more than it gains. */
function readersOf(session: SearchSession, { query, sort, isSliced }: CompiledScan): HitReader[] {
  if (!isSliced || sort.length > 0 || !session.server.hasShardDoc)
    return [new HitReader(session, { query }, sort)]
  return [0, 1].map((id) => new HitReader(session, { query, slice: { id, max: 2 } }, []))
}

/** Identifies a row, in a way that a rebuild of its index does not change. */
function rowKey({ _index, _id, _routing = '' }: RawHit, isOwn: boolean): string {
  const key = `${_routing.length}:${_routing}${_id}`
  return isOwn && !backsDataStream(_index) ? key : `${unnumbered(_index)}/${key}`
}
