import { indexPath, serverReason, type EsRequest, type ServerErrorBody } from '@es-schema/core'
import type { Claim } from '../apply/claim.js'
import { refresh, search, type SearchAnswer } from '../apply/shards.js'
import { runAndWait, runTask } from '../apply/task.js'
import { countOf } from '../count-of.js'
import { batchesOf } from '../in-batches.js'
import { ask, report, send, type Job } from '../job.js'
import { Restart } from '../restart.js'
import type { Script } from '../script/row-scripts.js'
import type { LiveIndex } from '../state/live-index.js'
import type { Target } from './target.js'

/** Stored rows are compressed, so a batch of this many bytes on disk is several times that in memory. */
const BATCH_BYTES = 4_000_000

/** One attempt at copying an index. All its requests go through the two owner aliases. */
export interface Copy {
  readonly job: Job
  readonly source: Claim
  readonly live: LiveIndex
  readonly target: Target
  readonly script: Script | undefined
  /** Rows land on other shards than before, where two that share an id can meet. */
  readonly regroups: boolean
  /** The most hits that a search of either index may ask for. */
  readonly window: number
  readonly batchRows: number
}

export type Hit = SearchAnswer['hits']['hits'][number]

export async function copySizes(
  job: Job,
  live: LiveIndex,
  target: Target,
  rows: number,
): Promise<Pick<Copy, 'window' | 'batchRows'>> {
  const limits = [live, target.blueprint].map(({ settings }) =>
    Number(settings.max_result_window ?? Infinity),
  )
  const window = Math.min(2000, ...limits)
  const request = { method: 'GET', path: indexPath(live.index, '_stats/store') } as const
  type Stats = { _all?: { primaries?: { store?: { size_in_bytes: number } } } }
  const { body } = await send<Stats>(job, request, { allow: [403, 410] })
  const rowBytes = (body._all?.primaries?.store?.size_in_bytes ?? 0) / Math.max(rows, 1)
  return { window, batchRows: Math.max(1, Math.min(window, Math.floor(BATCH_BYTES / rowBytes))) }
}

export async function copyAll(copy: Copy, total: number): Promise<void> {
  const { job, target } = copy
  const onProgress = (done: number) =>
    report(
      job,
      'copy',
      `copying ${countOf(total, 'row')} to ${target.index}, ${Math.min(100, Math.floor((100 * done) / (total || 1)))}%`,
      {
        done: Math.min(done, total),
        total,
      },
    )
  onProgress(0)
  await runTask(job, { ...reindex(copy), query: { slices: 'auto' } }, onProgress)
  onProgress(total)
  await refresh(job, target.alias)
}

/**
 * Makes the target hold, for each id, what the source holds now. It goes by id alone, and asks the
 * target where its rows are, since a row's routing can change and several rows can share one id.
 * `ids` maps to false those known to be gone, which a replica that lags must not bring back.
 */
export async function copyAgain(copy: Copy, ids: ReadonlyMap<string, boolean>): Promise<void> {
  for (const batch of batchesOf([...ids.keys()], Math.ceil(copy.window / 2))) {
    const copies = await rowsById(copy, copy.target.alias, batch)
    await deleteRows(copy, [...copies.values()].flat())
    const values = batch.filter(
      (id) => copy.regroups || ids.get(id) || (copies.get(id)?.length ?? 0) > 1,
    )
    if (values.length > 0) await runAndWait(copy.job, reindex(copy, { ids: { values } }))
  }
  if (ids.size > 0) await refresh(copy.job, copy.target.alias)
}

export async function rowsById(
  copy: Copy,
  name: string,
  values: readonly string[],
): Promise<Map<string, Hit[]>> {
  const body = {
    size: copy.window,
    track_total_hits: true,
    seq_no_primary_term: true,
    query: { ids: { values } },
  }
  const { hits } = await search(copy.job, name, body)
  const rows = new Map<string, Hit[]>()
  if (hits.total.value === hits.hits.length) {
    for (const hit of hits.hits) rows.set(hit._id, [...(rows.get(hit._id) ?? []), hit])
    return rows
  }
  if (values.length === 1)
    throw new Restart('More rows share an id than index.max_result_window allows in a search.')
  for (const half of batchesOf(values, Math.ceil(values.length / 2)))
    for (const [id, found] of await rowsById(copy, name, half)) rows.set(id, found)
  return rows
}

function reindex({ source, target, script, batchRows, regroups }: Copy, query?: object): EsRequest {
  const body = {
    source: { index: source.alias, size: batchRows, query },
    // Every row keeps its version, since nobody can tell which versions are external.
    dest: { index: target.alias, version_type: 'external_gte' },
    // An id's earlier copies are deleted first, so it conflicts only with a twin. A row that moves to
    // another routing looks like twins for a moment, and is copied again. True ones spoil the count.
    conflicts: regroups ? 'proceed' : 'abort',
    script,
  }
  return { method: 'POST', path: '/_reindex', body }
}

async function deleteRows({ job, target }: Copy, rows: readonly Hit[]): Promise<void> {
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
  type Answer = { errors: boolean; items?: { delete: { error: ServerErrorBody } }[] }
  const { errors, items } = await ask<Answer>(job, request, { retry: 'unsent' })
  if (errors)
    throw new Restart(
      `A delete in the new index failed: ${serverReason(items?.[0]?.delete.error ?? {})}`,
    )
}
