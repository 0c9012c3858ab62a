import { RetryBudget } from '@es-schema/core'
import { backsDataStream, unnumbered } from '@es-schema/schema'
import { batchSizeOf, type CompiledScan } from '../../query/request/scan-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { correctFacts } from '../read/correct-facts.js'
import type { PrepareAgain, PreparedCall } from '../view/prepared-call.js'
import { HitReader } from './hit-reader.js'
import { prefetched } from './prefetched.js'
import { isPointInTimeLost, SearchSession } from './search-session.js'
import { SeenRows } from './seen-rows.js'

/** A batch of hits, with the call as it was prepared for the view that they are from. */
export interface ScannedHits<Parsed> extends PreparedCall<Parsed, CompiledScan> {
  readonly hits: RawHit[]
}

/**
 * All matching rows in batches, each row once, from a point in time. If that is lost, as when a
 * rebuild drops its index, the scan goes on in a new one and leaves out the rows that it has given.
 * If the index has another definition by then, it goes on with the call that `again` gives.
 */
export async function* scanHits<Parsed>(
  first: PreparedCall<Parsed, CompiledScan>,
  again: PrepareAgain<Parsed, CompiledScan>,
): AsyncGenerator<ScannedHits<Parsed>, void, undefined> {
  let call = first
  const keyOf = (hit: RawHit) => rowKey(hit, first.context)
  const retries = new RetryBudget({
    retries: first.context.settings.retries,
    signal: first.compiled.options.signal,
    isRetryable: isPointInTimeLost,
  })
  const seen = new SeenRows()
  let wasGiven: ((key: string) => boolean) | undefined
  try {
    for (;;) {
      const { context, compiled: scan } = call
      const assumed = { ...context.facts }
      let session: SearchSession
      try {
        session = await SearchSession.open(context, scan.options)
      } catch (error) {
        call = await again(error)
        continue
      }
      let hasProgressed = false
      try {
        const size = batchSizeOf(context, scan)
        const next = (reader: HitReader) => reader.next(size, assumed.resultWindow, scan.hitBody)
        for await (const batch of prefetched(readersOf(session, scan), next)) {
          const hits = wasGiven ? batch.filter((hit) => !wasGiven?.(keyOf(hit))) : batch
          if (hits.length === 0) continue
          hasProgressed = true
          await seen.add(hits.map(keyOf))
          yield { ...call, hits }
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
function rowKey({ _index, _id, _routing = '' }: RawHit, context: ModelContext): string {
  const key = `${_routing.length}:${_routing}${_id}`
  const isOne =
    (context.isOwnIndex && !context.view.series) || context.view.readAddress !== context.index
  return isOne && !backsDataStream(_index) ? key : `${unnumbered(_index)}/${key}`
}
