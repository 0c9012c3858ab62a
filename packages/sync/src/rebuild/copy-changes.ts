import { formatCount } from '@es-schema/schema'
import { awaitAll } from '../job/batches.js'
import { progressReporter } from '../job/progress.js'
import { copyAgain, type CopyContext } from './copy.js'
import { idsAbove, type ShardPointInTime } from './primary-points-in-time.js'
import { removedIds } from './removed-ids.js'

/** The most ids that are held in memory. */
const MAX_BUFFERED_IDS = 50_000

/**
 * Copies the rows that differ between an earlier and a later point in time of each shard, and
 * returns their number. A row above the earlier global checkpoint was created or updated. A row that
 * only the earlier point in time has was deleted or overwritten.
 */
export async function copyChanges(
  copy: CopyContext,
  pairs: readonly (readonly [ShardPointInTime, ShardPointInTime])[],
): Promise<number> {
  const { job, window } = copy
  let ids = new Map<string, boolean>()
  let total = 0
  const writes = pairs.reduce((sum, [then, now]) => sum + now.maxSeqNo - then.checkpoint, 0)
  const text = `catching up with ${formatCount(writes, 'write')}`
  // Several writes to a row are one id, so the pass may end before its progress says so.
  const report = progressReporter(job, 'catch-up', text, writes, { ifSlow: true })
  let done = 0
  let applying = Promise.resolve()
  const flush = () => {
    const batch = ids
    ids = new Map()
    total += batch.size
    return (applying = applying.then(() =>
      copyAgain(copy, batch, (count) => report((done += count))),
    ))
  }
  const collect = async (pages: AsyncIterable<string[]>, exists: boolean) => {
    for await (const page of pages) {
      for (const id of page) ids.set(id, exists)
      await (ids.size >= MAX_BUFFERED_IDS ? flush() : applying)
    }
  }
  // First collect the ids that may be gone: those that left the range up to the checkpoint, and
  // all that were above it. Then collect those that exist now, which overrides the first entry.
  await awaitAll(
    pairs.flatMap(([then, now]) => [
      collect(removedIds(job, then, now, window), false),
      collect(idsAbove(job, then, then.checkpoint, window), false),
    ]),
  )
  await awaitAll(
    pairs.map(([then, now]) => collect(idsAbove(job, now, then.checkpoint, window), true)),
  )
  await flush()
  return total
}
