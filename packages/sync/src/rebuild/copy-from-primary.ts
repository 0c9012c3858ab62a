// `_reindex` takes no `preference`, so under segment replication it may read a replica that lags.
// Every state of a row has its own `_seq_no`, though. So these look the numbers up on the primary
// and reindex exactly those: a replica can then lack a row, which shows in the total, but never
// give an earlier state of it.
import { backOff, pause } from '@es-schema/core'
import { mapInBatches } from '../job/batches.js'
import { syncFailed } from '../job/restart.js'
import { bySeqNo, searchAllShards } from '../requests/search.js'
import { runAndWait } from '../requests/task.js'
import { withCarriedQueries } from './carry-queries.js'
import { reindexRequest, shardsOf, sliceOf, type CopyContext } from './copy.js'

/** The server spreads searches over a shard's copies, so a few tries mostly reach the primary. */
const QUICK_TRIES = 20
/** For how many leases one batch is tried. */
const PATIENCE_LEASES = 4

interface ReindexOptions {
  readonly overwrites?: boolean
  readonly timeout?: number
}

/** Reindexes the primaries' rows with these ids, and returns the version conflicts. */
export async function copyIdsFromPrimaries(
  copy: CopyContext,
  values: readonly string[],
  options: ReindexOptions,
): Promise<number> {
  const conflicts = await mapInBatches(shardsOf(copy), async (shard) => {
    const seqNos = await seqNosOnPrimary(copy, shard, { ids: { values } }, values.length)
    return reindexExactly(copy, shard, seqNos, options)
  })
  return conflicts.reduce((sum, one) => sum + one, 0)
}

/** Reindexes a primary's rows up to `checkpoint`, `size` at a time and at most `rate` a second. */
export async function copyShardFromPrimary(
  copy: CopyContext,
  { shard, checkpoint }: { readonly shard: number; readonly checkpoint: number | undefined },
  { size, rate = Infinity }: { readonly size: number; readonly rate: number | undefined },
  onProgress: (rows: number) => void,
): Promise<void> {
  const started = performance.now()
  for (let [last, done] = [-1, 0]; ;) {
    const query = { range: { _seq_no: { gt: last, lte: checkpoint } } }
    const seqNos = await seqNosOnPrimary(copy, shard, query, size)
    await reindexExactly(copy, shard, seqNos, {})
    onProgress((done += seqNos.length))
    if (seqNos.length < size) return
    last = Math.max(...seqNos)
    const ahead = started + (1000 * done) / rate - performance.now()
    if (ahead > 0) await pause(ahead, copy.job.signal)
  }
}

/** A row that is written again meanwhile drops out here, and the next pass copies it. */
async function reindexExactly(
  plain: CopyContext,
  shard: number,
  found: readonly number[],
  { overwrites, timeout }: ReindexOptions,
): Promise<number> {
  const { copy, seqNos: wanted } = await withCarriedQueries(plain, shard, found)
  const { job } = copy
  const deadline = performance.now() + PATIENCE_LEASES * job.settings.lock.lease
  for (let [seqNos, tries] = [wanted, 1]; seqNos.length > 0; tries++) {
    const query = { terms: { _seq_no: seqNos } }
    const request = reindexRequest(copy, { query, ...sliceOf(copy, shard) }, overwrites)
    const { total, version_conflicts = 0 } = await runAndWait(job, request, timeout)
    if (total === seqNos.length) return version_conflicts
    if (tries > QUICK_TRIES) {
      if (performance.now() > deadline)
        throw syncFailed(
          job,
          `The copy reaches only replicas of shard ${shard} that lag behind their primary. See \`GET _cat/segment_replication\`.`,
        )
      await backOff(2, job.signal)
    }
    seqNos = await seqNosOnPrimary(copy, shard, query, seqNos.length)
  }
  return 0
}

async function seqNosOnPrimary(
  { job, source }: CopyContext,
  shard: number,
  query: object,
  size: number,
): Promise<number[]> {
  const body = {
    size,
    query,
    sort: bySeqNo(),
    stored_fields: '_none_',
    seq_no_primary_term: true,
    track_total_hits: false,
  }
  const { hits } = await searchAllShards(job, source.alias, body, {
    preference: `_shards:${shard}`,
  })
  return hits.hits.map(({ _seq_no }) => _seq_no)
}
