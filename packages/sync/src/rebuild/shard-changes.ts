import { awaitAll } from '../job/batches.js'
import type { SyncJob } from '../job/sync-job.js'
import {
  countShard,
  rowsAbove,
  searchShard,
  type ShardPointInTime,
} from './primary-points-in-time.js'
import { removedIds } from './removed-ids.js'

/** The most `_seq_no`s of overwritten rows that are held in memory for one shard. */
const MAX_OVERWRITTEN = 250_000

export interface ChangedIds {
  readonly ids: readonly string[]
  /** A `'removed'` row was deleted, or in a very large pass may have been overwritten. */
  readonly kind: 'written' | 'removed'
  /** Of written rows, in the order of `ids`. */
  readonly versions?: readonly string[]
}

/**
 * What happened on one shard between two points in time, a page at a time.
 *
 * The rows above the earlier global checkpoint were created or updated. Looking them up in the
 * earlier point in time tells which replaced a row, and the two row counts then tell how many rows
 * were deleted. Only if some were is the shard searched for them.
 */
export async function* shardChanges(
  job: SyncJob,
  then: ShardPointInTime,
  now: ShardPointInTime,
  pageSize: number,
): AsyncGenerator<ChangedIds> {
  const overwritten = new Set<number>()
  let created = 0
  for await (const rows of rowsAbove(job, now, then.checkpoint, pageSize)) {
    const values = rows.map(({ _id }) => _id)
    const body = {
      size: values.length,
      query: { ids: { values } },
      stored_fields: '_none_',
      seq_no_primary_term: true,
    }
    const { hits } = (await searchShard(job, then, body)).hits
    created += values.length - hits.length
    if (overwritten.size < MAX_OVERWRITTEN) for (const { _seq_no } of hits) overwritten.add(_seq_no)
    yield { kind: 'written', ids: values, versions: rows.map(({ _version }) => String(_version)) }
  }
  const [before = 0, after = 0] = await awaitAll([then, now].map((one) => countShard(job, one)))
  if (before + created === after) return
  for await (const ids of removedIds(job, then, now, overwritten, pageSize))
    yield { kind: 'removed', ids }
  for await (const rows of rowsAbove(job, then, then.checkpoint, pageSize)) {
    const removed = rows.filter(({ _seq_no }) => !overwritten.has(_seq_no))
    yield { kind: 'removed', ids: removed.map(({ _id }) => _id) }
  }
}
