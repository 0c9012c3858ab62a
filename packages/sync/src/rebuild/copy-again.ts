import { indexPath, serverReason, type ServerErrorBody } from '@es-schema/core'
import { batchesOf } from '../job/batches.js'
import { outlast } from '../job/outlast.js'
import { RestartError } from '../job/restart.js'
import { fetchBody } from '../job/sync-job.js'
import { refreshIndex, searchAllShards, type HitMetadata } from '../requests/search.js'
import { runAndWait } from '../requests/task.js'
import { replicatesSegments } from '../state/segment-replication.js'
import { copyIdsFromPrimaries } from './copy-from-primary.js'
import { reindexRequest, type CopyContext } from './copy.js'
import { settleTarget } from './cut-off.js'

/**
 * `'written'`: created or updated where it was. `'moved'`: it exists, but a copy with its id may lie
 * under another routing value. `'deleted'`: no row has this id any more, as far as is known.
 */
export type RowChange = 'written' | 'moved' | 'deleted'

/** Makes the target hold, for each id, what the source holds now. */
export async function copyAgain(
  copy: CopyContext,
  changes: ReadonlyMap<string, RowChange>,
  onBatch?: (ids: number) => void,
): Promise<void> {
  const { job, source, target } = copy
  for (const batch of batchesOf([...changes], Math.ceil(copy.window / 2))) {
    await outlast(job, async (timeout, failures) => {
      if (failures > 0) await settleTarget(job, source, target)
      const overwrites = copy.keepsPlaces && failures === 0
      if ((await copyBatch(copy, batch, overwrites, timeout)) === 0 || !overwrites) return
      // A row was deleted and created again under a lower version than its copy has.
      await refreshIndex(job, target.alias)
      await copyBatch(copy, batch, false, timeout)
    })
    onBatch?.(batch.length)
  }
  if (changes.size > 0) await refreshIndex(job, target.alias)
}

/**
 * Deletes the target's rows with these ids, and reindexes the source's. With `overwrites`, a row that
 * was only written is reindexed over its copy, which is quicker. Returns the version conflicts.
 *
 * It searches the target for the rows to delete, since a row's routing can change, and rows with
 * different routing can share one id. A deleted row is not reindexed, since the read might reach a
 * lagging replica and bring it back, unless another row may share its id.
 */
async function copyBatch(
  copy: CopyContext,
  batch: readonly (readonly [string, RowChange])[],
  overwrites: boolean,
  timeout: number,
): Promise<number> {
  const stale = batch.filter(([, change]) => !overwrites || change !== 'written').map(([id]) => id)
  const copies = stale.length > 0 ? await rowsById(copy, copy.target.alias, stale) : undefined
  await deleteRows(copy, [...(copies?.values() ?? [])].flat(), timeout)
  const values = batch
    .filter(
      ([id, change]) =>
        copy.changesShards || change !== 'deleted' || (copies?.get(id)?.length ?? 0) > 1,
    )
    .map(([id]) => id)
  if (values.length === 0) return 0
  if (replicatesSegments(copy.live) || copy.queries.length > 0)
    return copyIdsFromPrimaries(copy, values, { overwrites, timeout })
  const request = reindexRequest(copy, { query: { ids: { values } } }, overwrites)
  return (await runAndWait(copy.job, request, timeout)).version_conflicts ?? 0
}

/**
 * The rows with these ids. If they exceed the result window, it searches for each half of the ids.
 */
export async function rowsById(
  copy: CopyContext,
  name: string,
  values: readonly string[],
): Promise<Map<string, HitMetadata[]>> {
  const body = {
    size: copy.window,
    track_total_hits: true,
    seq_no_primary_term: true,
    version: true,
    query: { ids: { values } },
  }
  const { hits } = await searchAllShards(copy.job, name, body)
  const rows = new Map<string, HitMetadata[]>()
  if (hits.total.value === hits.hits.length) {
    for (const hit of hits.hits) rows.set(hit._id, [...(rows.get(hit._id) ?? []), hit])
    return rows
  }
  if (values.length === 1)
    throw new RestartError('More rows share an id than index.max_result_window allows in a search.')
  for (const half of batchesOf(values, Math.ceil(values.length / 2)))
    for (const [id, found] of await rowsById(copy, name, half)) rows.set(id, found)
  return rows
}

async function deleteRows(
  { job, target }: CopyContext,
  rows: readonly HitMetadata[],
  timeout: number,
): Promise<void> {
  if (rows.length === 0) return
  const body = rows
    .map(({ _id, _routing }) => `${JSON.stringify({ delete: { _id, routing: _routing } })}\n`)
    .join('')
  const request = {
    method: 'POST',
    path: indexPath(target.alias, '_bulk'),
    query: { filter_path: 'errors,items.*.error' },
    body,
  } as const
  type BulkDeleteResponse = { errors: boolean; items?: { delete: { error: ServerErrorBody } }[] }
  const { errors, items } = await fetchBody<BulkDeleteResponse>(job, request, {
    retry: 'unsent',
    timeout,
  })
  if (errors)
    throw new RestartError(
      `A delete in the new index failed: ${serverReason(items?.[0]?.delete.error ?? {})}`,
    )
}
