import { setMaxListeners } from 'node:events'
import { formatCount } from '@es-schema/schema'
import { progressReporter } from '../job/progress.js'
import { refreshIndex } from '../requests/search.js'
import type { ShardStats } from '../requests/shard-stats.js'
import { runTask } from '../requests/task.js'
import { replicatesSegments } from '../state/segment-replication.js'
import { copyShardFromPrimary } from './copy-from-primary.js'
import { reindexRequest, shardsOf, sliceOf, type CopyContext } from './copy.js'
import { replicasCatchUp } from './replica-lag.js'

/** As many as the server's own slicing runs at once. */
const MAX_TASKS = 20
/** Milliseconds for which replicas that lag are waited for, since the copy is quicker with them. */
const REPLICA_PATIENCE_MS = 3000

/**
 * Copies the rows up to each shard's checkpoint, or all rows if no shards are given.
 *
 * Later rows are left to the passes that catch up. Otherwise a row could be created, copied and
 * deleted between two points in time, and only a comparison of all ids would find it. Each shard has
 * its own checkpoint and so its own task.
 */
export async function copyAll(
  copy: CopyContext,
  total: number,
  shards?: readonly ShardStats[],
): Promise<void> {
  const { job, target } = copy
  const text = `copying ${formatCount(total, 'row')} to ${target.index}`
  const report = progressReporter(job, 'copy', text, total)
  report(0)
  const mayReadAnyCopy =
    copy.queries.length === 0 &&
    (!replicatesSegments(copy.live) ||
      (await replicasCatchUp(job, copy.source.alias, REPLICA_PATIENCE_MS)))
  const sources =
    shards?.map(({ shard, checkpoint }) => ({ shard: Number(shard), checkpoint })) ??
    (mayReadAnyCopy
      ? [undefined]
      : shardsOf(copy).map((shard) => ({ shard, checkpoint: undefined })))
  const tasks = Math.min(sources.length, MAX_TASKS)
  const rate = job.settings.rate && job.settings.rate / tasks
  // The server throttles by pausing between batches, so a batch is at most a second's rows.
  const size = Math.min(copy.batchRows, Math.ceil(rate ?? Infinity))
  const query = { slices: shards ? undefined : 'auto', requests_per_second: rate }

  const failed = new AbortController()
  const signal = AbortSignal.any([failed.signal, ...(job.signal ? [job.signal] : [])])
  setMaxListeners(0, signal)
  const abortable = { ...copy, job: { ...job, signal } }
  const done = sources.map(() => 0)
  const waiting = sources.entries()
  async function work(): Promise<void> {
    for (const [position, source] of waiting) {
      const onProgress = (rows: number) => {
        done[position] = rows
        report(done.reduce((sum, one) => sum + one))
      }
      if (source && !mayReadAnyCopy) {
        await copyShardFromPrimary(abortable, source, { size, rate }, onProgress)
        continue
      }
      const rows = source && {
        query: { range: { _seq_no: { lte: source.checkpoint } } },
        ...sliceOf(copy, source.shard),
      }
      const request = { ...reindexRequest(copy, { ...rows, size }), query }
      onProgress((await runTask(abortable.job, request, onProgress)).total ?? 0)
    }
  }
  await Promise.all(
    Array.from({ length: tasks }, () => work().catch((error: unknown) => failed.abort(error))),
  )
  signal.throwIfAborted()
  report(total)
  await refreshIndex(job, target.alias)
}
