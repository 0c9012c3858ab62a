import { pause } from '@es-schema/core'
import type { SyncContext } from '../job/sync-job.js'
import type { LiveIndex } from '../state/live-index.js'
import { refreshIndex, searchAllShards } from './search.js'
import { readShards, writesTo, type ShardStats } from './shard-stats.js'

/**
 * How often to poll for a missing primary. A failover takes seconds, and a fingerprint taken
 * without one shard would look as if the index had been written.
 */
const MAX_FAILOVER_POLLS = 30

/**
 * A short string that changes with every write to the index. It is stored in the name of the
 * `Retired` alias, so its format must not change.
 */
export async function readWriteFingerprint(
  context: SyncContext,
  { index, settings }: LiveIndex,
): Promise<string> {
  for (let poll = 1; ; poll++) {
    const shards = await readShards(context, index)
    if (!shards) return fingerprintFromRows(context, index)
    const isWhole = shards.length === Number(settings.number_of_shards)
    if (isWhole || poll === MAX_FAILOVER_POLLS) return writeFingerprintOf(shards)
    await pause(500, context.signal)
  }
}

export function writeFingerprintOf(shards: readonly ShardStats[]): string {
  return `${shards.length}s${writesTo(shards)}`
}

/**
 * The fingerprint where statistics cannot be read: a delete lowers the row count, and any other
 * write raises the sum of `_seq_no`.
 */
async function fingerprintFromRows(context: SyncContext, index: string): Promise<string> {
  await refreshIndex(context, index)
  const body = { size: 0, track_total_hits: true, aggs: { writes: { sum: { field: '_seq_no' } } } }
  const { hits, aggregations } = await searchAllShards<{ writes: { value: number } }>(
    context,
    index,
    body,
  )
  return `${hits.total.value}r${BigInt(aggregations.writes.value)}`
}
