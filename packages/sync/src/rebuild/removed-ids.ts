import { awaitAll, batchesOf } from '../job/batches.js'
import type { SyncJob } from '../job/sync-job.js'
import { searchShard, type ShardPointInTime } from './primary-points-in-time.js'

/** Buckets for the whole shard, and for the ranges of each finer level. */
const FIRST_BUCKETS = 1024
const MAX_BUCKETS = 8192
const MAX_RANGES = 500

interface Histogram {
  readonly rows: {
    readonly buckets: readonly { readonly key: number; readonly doc_count: number }[]
  }
}

/**
 * The ids of the rows that `before` has up to its checkpoint, and that have since been deleted or
 * overwritten, but for those whose `_seq_no` is in `overwritten`.
 *
 * A deleted row cannot be searched for. But every row of a shard has its own `_seq_no`, and new
 * writes get numbers above the checkpoint, so the number of rows in a range below it can only fall.
 * This takes a histogram of `_seq_no` in both points in time, and repeats that with finer buckets
 * inside each bucket whose count fell. At a width of one, each such bucket is one row, whose id
 * `before` still has.
 */
export async function* removedIds(
  job: SyncJob,
  before: ShardPointInTime,
  after: ShardPointInTime,
  overwritten: ReadonlySet<number>,
  pageSize: number,
): AsyncGenerator<string[]> {
  async function* descend(starts: readonly number[], width: number): AsyncGenerator<string[]> {
    if (width === 1) {
      const body = { size: starts.length, query: { terms: { _seq_no: starts } } }
      yield (await searchShard(job, before, body)).hits.hits.map(({ _id }) => _id)
      return
    }
    const buckets = width > before.checkpoint ? FIRST_BUCKETS : MAX_BUCKETS
    const interval = Math.max(1, powerOfTwo((starts.length * width) / buckets))
    const should = starts.map((start) => ({
      range: { _seq_no: { gte: start, lte: Math.min(start + width - 1, before.checkpoint) } },
    }))
    const [then, now] = await awaitAll(
      [before, after].map((shard) => histogram(job, shard, should, interval)),
    )
    const accounted = new Map(now)
    for (const seqNo of overwritten) {
      const start = seqNo - (seqNo % interval)
      if (seqNo <= before.checkpoint) accounted.set(start, (accounted.get(start) ?? 0) + 1)
    }
    const fallen = [...(then ?? [])]
      .filter(([start, rows]) => (accounted.get(start) ?? 0) < rows)
      .map(([start]) => start)
    for (const batch of batchesOf(fallen, interval === 1 ? pageSize : MAX_RANGES))
      yield* descend(batch, interval)
  }
  if (before.checkpoint >= 0) yield* descend([0], powerOfTwo(before.checkpoint + 2))
}

async function histogram(
  job: SyncJob,
  shard: ShardPointInTime,
  should: readonly object[],
  interval: number,
): Promise<Map<number, number>> {
  const rows = { histogram: { field: '_seq_no', interval, min_doc_count: 1 } }
  const body = { size: 0, query: { bool: { filter: { bool: { should } } } }, aggs: { rows } }
  const { aggregations } = await searchShard<Histogram>(job, shard, body)
  return new Map(aggregations.rows.buckets.map(({ key, doc_count }) => [key, doc_count]))
}

/** Widths are powers of two, so that the buckets of one level lie wholly in those of the last. */
function powerOfTwo(atLeast: number): number {
  return 2 ** Math.ceil(Math.log2(atLeast))
}
