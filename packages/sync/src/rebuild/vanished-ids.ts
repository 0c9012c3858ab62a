import { allEnded, batchesOf } from '../in-batches.js'
import type { Job } from '../job.js'
import { searchView, type ShardView } from './snapshot.js'

const MOST_BUCKETS = 4096
const MOST_RANGES = 500

interface Histogram {
  readonly rows: {
    readonly buckets: readonly { readonly key: number; readonly doc_count: number }[]
  }
}

/**
 * The ids of the rows that `before` has up to its checkpoint, and that have since been deleted or
 * written again. A delete leaves no trace, but each row has its own `_seq_no`: where the count of
 * a stretch of numbers has fallen, that stretch is searched in finer steps.
 */
export async function* vanishedIds(
  job: Job,
  before: ShardView,
  after: ShardView,
  pageSize: number,
): AsyncGenerator<string[]> {
  async function* descend(starts: readonly number[], width: number): AsyncGenerator<string[]> {
    if (width === 1) {
      const body = { size: starts.length, query: { terms: { _seq_no: starts } } }
      yield (await searchView(job, before, body)).hits.hits.map(({ _id }) => _id)
      return
    }
    const interval = Math.max(1, powerOfTwo((starts.length * width) / MOST_BUCKETS))
    const should = starts.map((start) => ({
      range: { _seq_no: { gte: start, lte: Math.min(start + width - 1, before.checkpoint) } },
    }))
    const [then, now] = await allEnded(
      [before, after].map((view) => histogram(job, view, should, interval)),
    )
    const fallen = [...(then ?? [])]
      .filter(([start, rows]) => (now?.get(start) ?? 0) < rows)
      .map(([start]) => start)
    for (const batch of batchesOf(fallen, interval === 1 ? pageSize : MOST_RANGES))
      yield* descend(batch, interval)
  }
  if (before.checkpoint >= 0) yield* descend([0], powerOfTwo(before.checkpoint + 2))
}

async function histogram(
  job: Job,
  view: ShardView,
  should: readonly object[],
  interval: number,
): Promise<Map<number, number>> {
  const rows = { histogram: { field: '_seq_no', interval, min_doc_count: 1 } }
  const body = { size: 0, query: { bool: { filter: { bool: { should } } } }, aggs: { rows } }
  const { aggregations } = await searchView<Histogram>(job, view, body)
  return new Map(aggregations.rows.buckets.map(({ key, doc_count }) => [key, doc_count]))
}

/** Widths are powers of two, so that the buckets of one level lie wholly in those of the last. */
function powerOfTwo(atLeast: number): number {
  return 2 ** Math.ceil(Math.log2(atLeast))
}
