import { refresh } from '../apply/shards.js'
import { collapseError } from '../apply/task.js'
import { allEnded } from '../in-batches.js'
import { report } from '../job.js'
import { copyAgain, rowsById, type Copy, type Hit } from './copy.js'
import { idsAbove, Snapshot, type ShardView } from './snapshot.js'

/**
 * Goes through every id of both indexes and mends what differs: chiefly a row that came and went
 * between two snapshots, and was copied in between. It never runs while writes are held.
 */
export async function compareIds(copy: Copy, sourceViews: readonly ShardView[]): Promise<void> {
  const { job, target } = copy
  report(job, 'compare', 'comparing all ids')
  const shards = Number(target.blueprint.settings.number_of_shards ?? 1)
  const copied = await Snapshot.take(job, target.alias, shards)
  try {
    for (const view of [...copied.views, ...sourceViews]) {
      for await (const ids of idsAbove(job, view, -1, Math.ceil(copy.window / 2)))
        await mend(copy, ids)
    }
  } finally {
    await copied.close()
  }
}

async function mend(copy: Copy, ids: readonly string[]): Promise<void> {
  const first = await differences(copy, ids)
  await copyAgain(copy, new Map([...first].map(([id, rows]) => [id, rows.length > 0])))
  const twins = [...first].filter(([, rows]) => rows.length > 1).map(([id]) => id)
  if (twins.length === 0) return
  // One of them may have been deleted already, on a shard that had not refreshed.
  await refresh(copy.job, copy.source.alias)
  // Rows that were there before the copy and after it, and did not all arrive, share one place.
  const state = (rows: readonly Hit[] = []) =>
    rows
      .map(({ _seq_no }) => _seq_no)
      .sort()
      .join()
  for (const [id, rows] of await differences(copy, twins)) {
    if (state(rows) === state(first.get(id))) throw collapseError(copy.job, id)
  }
}

/** The ids of which the two indexes have different numbers of rows, with those of the source. */
async function differences(copy: Copy, ids: readonly string[]): Promise<Map<string, Hit[]>> {
  const [rows, copies] = await allEnded(
    [copy.source, copy.target].map(({ alias }) => rowsById(copy, alias, ids)),
  )
  const differing = ids.filter((id) => rows?.get(id)?.length !== copies?.get(id)?.length)
  return new Map(differing.map((id) => [id, rows?.get(id) ?? []]))
}
