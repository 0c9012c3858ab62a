import { isEsError } from '@es-schema/core'
import { mapInBatches } from '../job/batches.js'
import type { SyncJob } from '../job/sync-job.js'
import { decide, type Decision, type ScanResult } from '../plan/decide.js'
import { EVERY_ROW } from '../plan/detected-change.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { bySeqNo, refreshIndex, searchAllShards } from '../requests/search.js'
import { readShards, writesTo } from '../requests/shard-stats.js'
import { maxResultWindow, recordOf, type LiveIndex } from '../state/live-index.js'
import { readEveryRow } from './read-findings.js'
import { scanOnce } from './scan-once.js'
import { scanQueries } from './scan-queries.js'

const VERSION_SAMPLE = 1000

/**
 * Scans the rows for the findings that the diff depends on, and makes the plan. It changes nothing.
 */
export async function scanAndDecide(job: SyncJob, diff: SchemaDiff): Promise<Decision> {
  const { live, name, formerName = name, member } = diff.input
  if (diff.changes.length === 0 || live.dataStream) return decide(diff)
  // Prefer the alias, since the user's privileges may cover only that. But an alias with a filter
  // or routing would hide rows that a rebuild copies, so then the concrete index is read.
  const { is_write_index, is_hidden, ...narrowing } = live.aliases.get(formerName) ?? {}
  const index = Object.keys(narrowing).length > 0 || member ? live.index : formerName
  const before = await readShards(job, index)
  const isRefreshed = await refreshIndex(job, index).then(
    () => true,
    (error: unknown) => {
      if (!isEsError(error, 'AUTH')) throw error
      return false
    },
  )
  const all = await readEveryRow({ job, index, diff })
  const found = await scanOnce({ job, index, diff }, all.rows, isRefreshed ? before : undefined)
  const carried = diff.queries.length > 0 ? await scanQueries({ job, index, diff }) : undefined
  const writesRows = diff.changes.some(
    (change) => change.class === 'rebuild' || change.rewrites?.length,
  )
  const shards = await readShards(job, index)
  const scan: ScanResult = {
    rows: all.rows,
    findings: new Map([[EVERY_ROW, all], ...found, ...(carried?.findings ?? [])]),
    // An index that never had a mapping cannot be sorted by `_seq_no`.
    hasExternalVersions:
      writesRows && all.rows > 0 && (await hasExternalVersions(job, index, live)),
    writes: shards && writesTo(shards),
    mostWrites: writesRows && !shards ? await mostWrites(job, index) : undefined,
  }
  return decide(carried?.diff ?? diff, scan)
}

/**
 * Whether some writer uses external versions, which rewriting rows in place would raise.
 *
 * The server does not record a version's type. But with internal versions each write raises one
 * row's version by one, and takes one `_seq_no`. So the versions of a shard's rows, added up in
 * `_seq_no` order, can never exceed the writes that the shard had had by then. This checks that on
 * the oldest and the newest rows of each shard. Where the shards are hidden they are searched
 * together, and each may have had that many writes.
 */
export async function hasExternalVersions(
  job: SyncJob,
  index: string,
  live: LiveIndex,
): Promise<boolean> {
  const { settings } = live
  const carriedWrites = recordOf(live)?.carriedWrites ?? 0
  const size = Math.min(VERSION_SAMPLE, maxResultWindow(settings))
  const shards = Array.from({ length: Number(settings.number_of_shards ?? 1) }, (_, shard) => shard)
  const samples = shards.flatMap((shard) => ['asc', 'desc'].map((order) => ({ shard, order })))
  const exceedsWrites = await mapInBatches(samples, async ({ shard, order }) => {
    const body = { size, sort: bySeqNo(order), version: true, seq_no_primary_term: true }
    const preference = shards.length > 1 ? `_shards:${shard}` : undefined
    const { hits, _shards } = await searchAllShards(job, index, body, { preference })
    const searched = _shards?.total ?? 1
    let sum = 0
    return hits.hits
      .toSorted((a, b) => a._seq_no - b._seq_no)
      .some(
        ({ _version, _seq_no }) =>
          (sum += Number(_version)) > searched * (_seq_no + 1) + carriedWrites,
      )
  })
  return exceedsWrites.includes(true)
}

/** Without statistics: no shard's rows have had more writes than the highest `_seq_no` of all. */
async function mostWrites(job: SyncJob, index: string): Promise<number> {
  const body = { size: 1, sort: { _seq_no: 'desc' }, seq_no_primary_term: true }
  const { hits, _shards } = await searchAllShards(job, index, body)
  return (_shards?.total ?? 1) * ((hits.hits[0]?._seq_no ?? -1) + 1)
}
