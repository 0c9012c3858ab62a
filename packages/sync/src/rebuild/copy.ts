import type { EsRequest } from '@es-schema/core'
import type { Claim } from '../claim/claim.js'
import type { SyncJob } from '../job/sync-job.js'
import type { CarriedQuery } from '../plan/diff-queries.js'
import { readStoreBytes } from '../requests/shard-stats.js'
import type { PainlessScript } from '../scripts/row-scripts.js'
import { maxResultWindow, type LiveIndex } from '../state/live-index.js'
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
  /** If there are any, rows are copied by their `_seq_no`: see `withCarriedQueries`. */
  readonly queries: readonly CarriedQuery[]
  /**
   * Rows may land on other shards than before, where two that share an id would overwrite each
   * other.
   */
  readonly changesShards: boolean
  /** A row that stays on its shard of the source stays on its shard of the target. */
  readonly keepsPlaces: boolean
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

/** `rows` adds to the request's `source`. With `overwrites`, the caller deals with conflicts. */
export function reindexRequest(
  { source, target, script, batchRows, changesShards }: CopyContext,
  rows: object,
  overwrites = false,
): EsRequest {
  const body = {
    source: { index: source.alias, size: batchRows, ...rows },
    // Every row keeps its version, since nobody can tell which versions are external.
    dest: { index: target.alias, version_type: 'external_gte' },
    // An id's earlier copies are deleted first, so a conflict means that two source rows share the
    // id. Where rows change shards, that can be harmless: a row that is being moved to another
    // routing value exists twice for a moment, and the next pass copies it again. Real duplicates
    // then show up as a difference in the row counts.
    conflicts: changesShards || overwrites ? 'proceed' : 'abort',
    script,
  }
  return { method: 'POST', path: '/_reindex', body }
}

/** The numbers of the source's shards. */
export function shardsOf({ live }: CopyContext): number[] {
  return Array.from({ length: Number(live.settings.number_of_shards ?? 1) }, (_, shard) => shard)
}

/** What limits a reindex to one shard: with as many slices as shards, slice n is shard n. */
export function sliceOf(copy: CopyContext, shard: number): { slice?: object } {
  const max = shardsOf(copy).length
  return max > 1 ? { slice: { id: shard, max } } : {}
}
