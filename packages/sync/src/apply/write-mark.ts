import { pause } from '@es-schema/core'
import type { Scope } from '../job.js'
import type { LiveIndex } from '../state/live-index.js'
import { readShards, refresh, search, writesTo, type Shard } from './shards.js'

/** A failover takes seconds, and a mark that lacks a shard matches no other. */
const FAILOVER_LOOKS = 30

/** A word that changes with every write to the index, and is fit for the name of an alias. */
export async function readWriteMark(scope: Scope, { index, settings }: LiveIndex): Promise<string> {
  for (let look = 1; ; look++) {
    const shards = await readShards(scope, index)
    if (!shards) return markFromRows(scope, index)
    const isWhole = shards.length === Number(settings.number_of_shards)
    if (isWhole || look === FAILOVER_LOOKS) return writeMarkOf(shards)
    await pause(500, scope.signal)
  }
}

export function writeMarkOf(shards: readonly Shard[]): string {
  return `${shards.length}s${writesTo(shards)}`
}

/** A delete lowers the count, and any other write raises a row's `_seq_no`. */
async function markFromRows(scope: Scope, index: string): Promise<string> {
  await refresh(scope, index)
  const body = { size: 0, track_total_hits: true, aggs: { writes: { sum: { field: '_seq_no' } } } }
  const { hits, aggregations } = await search<{ writes: { value: number } }>(scope, index, body)
  return `${hits.total.value}r${BigInt(aggregations.writes.value)}`
}
