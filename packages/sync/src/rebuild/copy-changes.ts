import { formatCount } from '@es-schema/schema'
import { awaitAll } from '../job/batches.js'
import { progressReporter } from '../job/progress.js'
import { versionsNotCopied, type RowVersions } from './compare-versions.js'
import { copyAgain, type RowChange } from './copy-again.js'
import type { CopyContext } from './copy.js'
import { searchShard, type ShardPointInTime } from './primary-points-in-time.js'
import { shardChanges } from './shard-changes.js'

/** The most ids that are held in memory. */
const MAX_BUFFERED_IDS = 50_000

type Pair = readonly [ShardPointInTime, ShardPointInTime]

interface CopiedChanges {
  readonly rows: number
  /**
   * The written rows that the target does not have at their version. Mostly they were written again
   * during the pass, and are among the changes of the next.
   */
  readonly unconfirmed: RowVersions
}

/**
 * Copies the rows that differ between an earlier and a later point in time of each shard, and those
 * that the pass before left unconfirmed. It then looks each written row up in the target.
 */
export async function copyChanges(
  copy: CopyContext,
  pairs: readonly Pair[],
  earlier: RowVersions,
): Promise<CopiedChanges> {
  const { job, window } = copy
  const writes = pairs.reduce((sum, [then, now]) => sum + now.maxSeqNo - then.checkpoint, 0)
  const text = `catching up with ${formatCount(writes, 'write')}`
  // Several writes to a row are one id, so the pass may end before its progress says so.
  const report = progressReporter(job, 'catch-up', text, writes, { ifSlow: true })
  let changes = new Map<string, RowChange>()
  let written = new Map<string, readonly string[]>()
  const unchanged = new Map(earlier)
  const unconfirmed = new Map<string, readonly string[]>()
  let [flushed, done] = [0, 0]
  let applying = Promise.resolve()
  const flush = () => {
    const [batch, versions] = [changes, written]
    changes = new Map()
    written = new Map()
    flushed += batch.size
    return (applying = applying.then(async () => {
      await copyAgain(copy, batch, (count) => report((done += count)))
      for (const [id, wanted] of await versionsNotCopied(copy, versions))
        unconfirmed.set(id, wanted)
    }))
  }
  const collect = async ([then, now]: Pair) => {
    for await (const { kind, ids, versions = [] } of shardChanges(job, then, now, window)) {
      // An id that left one shard may have been written on another, and that may be flushed already.
      const present = kind === 'removed' && flushed > 0 ? await presentIds(copy, pairs, ids) : null
      for (const [position, id] of ids.entries()) {
        const version = versions[position]
        if (version !== undefined) written.set(id, [...(written.get(id) ?? []), version])
        unchanged.delete(id)
        const exists =
          kind === 'written' || present?.has(id) || (changes.get(id) ?? 'deleted') !== 'deleted'
        const isPlain = kind === 'written' && !changes.has(id)
        changes.set(id, isPlain ? 'written' : exists ? 'moved' : 'deleted')
      }
      await (changes.size >= MAX_BUFFERED_IDS ? flush() : applying)
    }
  }
  await awaitAll(pairs.map(collect))
  for (const [id, versions] of unchanged) {
    changes.set(id, 'moved')
    written.set(id, versions)
  }
  await flush()
  return { rows: flushed, unconfirmed }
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
