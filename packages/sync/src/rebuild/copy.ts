import { indexPath, serverReason, type EsRequest, type ServerErrorBody } from '@es-schema/core'
import type { Claim } from '../claim/claim.js'
import { batchesOf } from '../job/batches.js'
import { outlast } from '../job/outlast.js'
import { RestartError } from '../job/restart.js'
import { fetchBody, type SyncJob } from '../job/sync-job.js'
import { refreshIndex, searchAllShards, type HitMetadata } from '../requests/search.js'
import { readStoreBytes } from '../requests/shard-stats.js'
import { runAndWait } from '../requests/task.js'
import type { PainlessScript } from '../scripts/row-scripts.js'
import { maxResultWindow, type LiveIndex } from '../state/live-index.js'
import { settleTarget } from './fence.js'
import type { TargetIndex } from './target.js'

/** Stored rows are compressed, so a batch of this many bytes on disk is several times that in memory. */
const BATCH_BYTES = 4_000_000

/** One attempt at copying an index. All its requests go through the two owner aliases. */
export interface CopyContext {
  readonly job: SyncJob
  readonly source: Claim
  readonly live: LiveIndex
  readonly target: TargetIndex
  readonly script: PainlessScript | undefined
  /**
   * Rows may land on other shards than before, where two that share an id would overwrite each
   * other.
   */
  readonly changesShards: boolean
  /** The most hits that a search of either index may ask for. */
  readonly window: number
  readonly batchRows: number
}

export async function copySizes(
  job: SyncJob,
  live: LiveIndex,
  target: TargetIndex,
  rows: number,
): Promise<Pick<CopyContext, 'window' | 'batchRows'>> {
  const limits = [live, target.spec].map(({ settings }) => maxResultWindow(settings))
  const window = Math.min(2000, ...limits)
  const rowBytes = ((await readStoreBytes(job, live.index)) ?? 0) / Math.max(rows, 1)
  return { window, batchRows: Math.max(1, Math.min(window, Math.floor(BATCH_BYTES / rowBytes))) }
}

/**
 * Makes the target hold, for each id, what the source holds now: it deletes the target's rows with
 * that id, and reindexes the source's. It searches the target for those rows, since a row's routing
 * can change, and rows with different routing can share one id.
 *
 * `ids` maps an id to false if its row is known to be deleted. That one is not reindexed, since the
 * read might reach a lagging replica and bring it back, unless another row may share its id.
 */
export async function copyAgain(
  copy: CopyContext,
  ids: ReadonlyMap<string, boolean>,
  onBatch?: (ids: number) => void,
): Promise<void> {
  const { job, source, target } = copy
  for (const batch of batchesOf([...ids.keys()], Math.ceil(copy.window / 2))) {
    await outlast(job, async (timeout, failures) => {
      if (failures > 0) await settleTarget(job, source, target)
      const copies = await rowsById(copy, target.alias, batch)
      await deleteRows(copy, [...copies.values()].flat(), timeout)
      const values = batch.filter(
        (id) => copy.changesShards || ids.get(id) || (copies.get(id)?.length ?? 0) > 1,
      )
      if (values.length > 0)
        await runAndWait(job, reindexRequest(copy, { query: { ids: { values } } }), timeout)
    })
    onBatch?.(batch.length)
  }
  if (ids.size > 0) await refreshIndex(job, target.alias)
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

/** `rows` adds to the request's `source`. */
export function reindexRequest(
  { source, target, script, batchRows, changesShards }: CopyContext,
  rows: object,
): EsRequest {
  const body = {
    source: { index: source.alias, size: batchRows, ...rows },
    // Every row keeps its version, since nobody can tell which versions are external.
    dest: { index: target.alias, version_type: 'external_gte' },
    // An id's earlier copies are deleted first, so a conflict means that two source rows share the
    // id. Where rows change shards, that can be harmless: a row that is being moved to another
    // routing value exists twice for a moment, and the next pass copies it again. Real duplicates
    // then show up as a difference in the row counts.
    conflicts: changesShards ? 'proceed' : 'abort',
    script,
  }
  return { method: 'POST', path: '/_reindex', body }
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
