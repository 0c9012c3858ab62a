import { pause } from '@es-schema/core'
import { mapInBatches } from '../job/batches.js'
import type { SyncJob } from '../job/sync-job.js'
import { isOffNode, searchAllShards } from '../requests/search.js'
import { readShards, type ShardStats } from '../requests/shard-stats.js'

interface SeqNoStats {
  readonly count: number
  readonly sum: number
  readonly max: number | null
}

/**
 * Under segment replication: waits at most `patience` milliseconds for every replica to show what
 * its primary shows now. False if one does not, or if index statistics cannot be read.
 */
export async function replicasCatchUp(
  job: SyncJob,
  name: string,
  patience: number,
): Promise<boolean> {
  const deadline = performance.now() + patience
  const shards = await readShards(job, name)
  if (!shards || shards.some(({ isRecovering }) => isRecovering)) return false
  const haveCaughtUp = await mapInBatches(shards, async (shard) => {
    for (const node of shard.replicaNodes) {
      for (let round = 1; !(await isCurrent(job, name, shard, node).catch(asMoved)); round++) {
        if (performance.now() > deadline) return false
        await pause(Math.min(50 * round, 500), job.signal)
      }
    }
    return true
  })
  return !haveCaughtUp.includes(false)
}

/**
 * A replica shows its primary as that was at some refresh. It is current if it has the same rows, or
 * one that was written after the statistics in `shard` were read.
 */
async function isCurrent(
  job: SyncJob,
  name: string,
  { shard, node: primaryNode, maxSeqNo }: ShardStats,
  replicaNode: string,
): Promise<boolean> {
  async function rowsOn(node: string): Promise<SeqNoStats> {
    const body = { size: 0, aggs: { rows: { stats: { field: '_seq_no' } } } }
    const preference = `_shards:${shard}|_only_nodes:${node}`
    return (await searchAllShards<{ rows: SeqNoStats }>(job, name, body, { preference }))
      .aggregations.rows
  }
  const primary = await rowsOn(primaryNode)
  const replica = await rowsOn(replicaNode)
  const isSame = (['count', 'sum', 'max'] as const).every((key) => replica[key] === primary[key])
  return isSame || (replica.max ?? -1) > maxSeqNo
}

function asMoved(error: unknown): false {
  if (isOffNode(error)) return false
  throw error
}
