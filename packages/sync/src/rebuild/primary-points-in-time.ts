import { abortable, PointInTime, type PointInTimeOptions } from '@es-schema/core'
import { awaitAll } from '../job/batches.js'
import { outlast } from '../job/outlast.js'
import { RestartError } from '../job/restart.js'
import { uninterruptible, type SyncJob } from '../job/sync-job.js'
import {
  bySeqNo,
  isOffNode,
  refreshIndex,
  searchAllShards,
  type HitMetadata,
  type MetadataSearchResponse,
} from '../requests/search.js'
import { readShards, type ShardStats } from '../requests/shard-stats.js'

const KEEP_ALIVE = '2m'
/** A search this often, in milliseconds, keeps the points in time alive during a long copy. */
const KEEP_ALIVE_INTERVAL_MS = 30_000

/** A point in time on one primary. It shows every write up to the checkpoint, and perhaps later ones. */
export interface ShardPointInTime extends ShardStats {
  readonly pointInTime: PointInTime
  /** Set by `countShard`. */
  rows?: number
}

/**
 * A point in time on each primary shard of an index, kept alive until it is closed. There is one for
 * each shard because `_seq_no` counts within a shard, so the shards must be searched apart.
 */
export class PrimaryPointsInTime {
  readonly shards: ShardPointInTime[] = []
  readonly #job: SyncJob
  readonly #timer = setInterval(() => this.#keepAlive(), KEEP_ALIVE_INTERVAL_MS).unref()

  private constructor(job: SyncJob) {
    this.#job = job
  }

  /**
   * Reads the checkpoints, refreshes, and only then opens, so that every write up to a checkpoint is
   * visible. The highest `_seq_no` in a search could not serve instead: writes finish out of order,
   * so lower ones may still be missing.
   */
  static async open(job: SyncJob, name: string, shardCount: number): Promise<PrimaryPointsInTime> {
    const shards = await readShards(job, name)
    if (shards?.length !== shardCount) throw new RestartError('Not every shard has a primary.')
    await refreshIndex(job, name)
    const pointsInTime = new PrimaryPointsInTime(job)
    try {
      await awaitAll(shards.map((shard) => pointsInTime.#openShard(name, shard)))
    } catch (error) {
      // Not awaited, since writes may be blocked.
      void pointsInTime.close()
      throw error
    }
    pointsInTime.shards.sort((a, b) => Number(a.shard) - Number(b.shard))
    return pointsInTime
  }

  async count(job: SyncJob): Promise<number> {
    const counts = await awaitAll(this.shards.map((shard) => countShard(job, shard)))
    return counts.reduce((sum, rows) => sum + rows, 0)
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    await Promise.all(this.shards.map(({ pointInTime }) => pointInTime.close()))
  }

  #keepAlive(): void {
    for (const shard of this.shards)
      void searchShard(uninterruptible(this.#job), shard, { size: 0 }).catch(() => {})
  }

  async #openShard(name: string, shard: ShardStats): Promise<void> {
    const options = {
      keepAlive: KEEP_ALIVE,
      preference: `_shards:${shard.shard}|_only_nodes:${shard.node}`,
    }
    try {
      const pointInTime = await outlast(this.#job, (timeout) =>
        openUnlessAborted(this.#job, name, { ...options, timeout }),
      )
      this.shards.push({ ...shard, pointInTime })
    } catch (error) {
      throw isOffNode(error) ? new RestartError('A primary shard moved.') : error
    }
  }
}

/** One that opens after the abort is closed again. */
async function openUnlessAborted(
  { session, signal }: SyncJob,
  name: string,
  options: PointInTimeOptions,
): Promise<PointInTime> {
  const opening = PointInTime.open(session.connection, name, options)
  try {
    return await abortable(opening, signal)
  } catch (error) {
    void opening.then((late) => late.close()).catch(() => {})
    throw error
  }
}

export async function searchShard<Aggregations = undefined>(
  job: SyncJob,
  { pointInTime }: ShardPointInTime,
  body: object,
): Promise<MetadataSearchResponse<Aggregations>> {
  const pit = pointInTime.clause
  if (!pit) throw new RestartError('A point in time was lost.')
  const response = await searchAllShards<Aggregations>(job, undefined, {
    track_total_hits: false,
    ...body,
    pit,
  })
  if (response._shards?.total !== 1) throw new RestartError('A point in time was lost.')
  return response
}

export async function countShard(job: SyncJob, shard: ShardPointInTime): Promise<number> {
  const body = { size: 0, track_total_hits: true }
  return (shard.rows ??= (await searchShard(job, shard, body)).hits.total.value)
}

/** The rows whose `_seq_no` is above `since`, a page at a time. */
export async function* rowsAbove(
  job: SyncJob,
  shard: ShardPointInTime,
  since: number,
  size: number,
): AsyncGenerator<readonly HitMetadata[]> {
  for (let last = since; ;) {
    const query = { range: { _seq_no: { gt: last } } }
    const { hits } = (
      await searchShard(job, shard, {
        size,
        query,
        sort: bySeqNo(),
        seq_no_primary_term: true,
        version: true,
      })
    ).hits
    if (hits.length > 0) yield hits
    if (hits.length < size) return
    last = hits.at(-1)?._seq_no ?? Infinity
  }
}
