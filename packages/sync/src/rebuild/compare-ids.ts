import { awaitAll } from '../job/batches.js'
import { progressReporter } from '../job/progress.js'
import { countRows, refreshIndex, type HitMetadata } from '../requests/search.js'
import { duplicateIdError } from '../requests/task.js'
import { copyAgain, rowsById } from './copy-again.js'
import type { CopyContext } from './copy.js'
import { PrimaryPointsInTime, rowsAbove, type ShardPointInTime } from './primary-points-in-time.js'

/**
 * Checks every id of both indexes, and repairs those that differ. It is the slow fallback for when
 * the row counts disagree. The causes are rare: rows that share an id, or someone else writing to
 * the target. It never runs while writes are blocked.
 */
export async function compareIds(
  copy: CopyContext,
  sourceShards: readonly ShardPointInTime[],
): Promise<void> {
  const { job, target } = copy
  // Each id is met once in each index.
  const total = 2 * (await countRows(job, target.alias))
  const report = progressReporter(job, 'compare', 'comparing all ids', total)
  let done = 0
  report(done)
  const shardCount = Number(target.spec.settings.number_of_shards ?? 1)
  const copied = await PrimaryPointsInTime.open(job, target.alias, shardCount)
  try {
    for (const shard of [...copied.shards, ...sourceShards]) {
      for await (const rows of rowsAbove(job, shard, -1, Math.ceil(copy.window / 2))) {
        await repairIds(
          copy,
          rows.map(({ _id }) => _id),
        )
        report((done += rows.length))
      }
    }
  } finally {
    await copied.close()
  }
}

async function repairIds(copy: CopyContext, ids: readonly string[]): Promise<void> {
  const first = await differences(copy, ids)
  await copyAgain(
    copy,
    new Map([...first].map(([id, rows]) => [id, rows.length > 0 ? 'moved' : 'deleted'])),
  )
  const duplicateIds = [...first].filter(([, rows]) => rows.length > 1).map(([id]) => id)
  if (duplicateIds.length === 0) return
  // Several rows of the source share these ids, with different routing. One may already be deleted
  // on a shard that had not refreshed, so refresh before judging.
  await refreshIndex(copy.job, copy.source.alias)
  // If the source's rows are unchanged since before they were copied again, and the target still
  // lacks one, then they land on the same shard and overwrite each other.
  const seqNosOf = (rows: readonly HitMetadata[] = []) =>
    rows
      .map(({ _seq_no }) => _seq_no)
      .sort()
      .join()
  for (const [id, rows] of await differences(copy, duplicateIds)) {
    if (seqNosOf(rows) === seqNosOf(first.get(id))) throw duplicateIdError(copy.job, id)
  }
}

/** The ids of which the two indexes have different numbers of rows, with those of the source. */
async function differences(
  copy: CopyContext,
  ids: readonly string[],
): Promise<Map<string, HitMetadata[]>> {
  const [rows, copies] = await awaitAll(
    [copy.source, copy.target].map(({ alias }) => rowsById(copy, alias, ids)),
  )
  const differing = ids.filter((id) => rows?.get(id)?.length !== copies?.get(id)?.length)
  return new Map(differing.map((id) => [id, rows?.get(id) ?? []]))
}
