import { formatCount } from '@es-schema/schema'
import { awaitAll } from '../job/batches.js'
import { progressReporter } from '../job/progress.js'
import { copyAgain, type RowChange } from './copy-again.js'
import type { CopyContext } from './copy.js'
import { searchShard, type ShardPointInTime } from './primary-points-in-time.js'
import { shardChanges } from './shard-changes.js'

/** The most ids that are held in memory. */
const MAX_BUFFERED_IDS = 50_000

type Pair = readonly [ShardPointInTime, ShardPointInTime]

/**
 * Copies the rows that differ between an earlier and a later point in time of each shard, and
 * returns their number.
 */
export async function copyChanges(copy: CopyContext, pairs: readonly Pair[]): Promise<number> {
  const { job, window } = copy
  const writes = pairs.reduce((sum, [then, now]) => sum + now.maxSeqNo - then.checkpoint, 0)
  const text = `catching up with ${formatCount(writes, 'write')}`
  // Several writes to a row are one id, so the pass may end before its progress says so.
  const report = progressReporter(job, 'catch-up', text, writes, { ifSlow: true })
  let changes = new Map<string, RowChange>()
  let [flushed, done] = [0, 0]
  let applying = Promise.resolve()
  const flush = () => {
    const batch = changes
    changes = new Map()
    flushed += batch.size
    return (applying = applying.then(() =>
      copyAgain(copy, batch, (count) => report((done += count))),
    ))
  }
  const collect = async ([then, now]: Pair) => {
    for await (const { kind, ids } of shardChanges(job, then, now, window)) {
      // An id that left one shard may have been written on another, and that may be flushed already.
      const present = kind === 'removed' && flushed > 0 ? await presentIds(copy, pairs, ids) : null
      for (const id of ids) {
        const exists =
          kind === 'written' || present?.has(id) || (changes.get(id) ?? 'deleted') !== 'deleted'
        const isPlain = kind === 'written' && !changes.has(id)
        changes.set(id, isPlain ? 'written' : exists ? 'moved' : 'deleted')
      }
      await (changes.size >= MAX_BUFFERED_IDS ? flush() : applying)
    }
  }
  await awaitAll(pairs.map(collect))
  await flush()
  return flushed
}

async function presentIds(
  { job }: CopyContext,
  pairs: readonly Pair[],
  values: readonly string[],
): Promise<Set<string>> {
  const body = { size: values.length, query: { ids: { values } } }
  const responses = await awaitAll(pairs.map(([, now]) => searchShard(job, now, body)))
  return new Set(responses.flatMap(({ hits }) => hits.hits.map(({ _id }) => _id)))
}
