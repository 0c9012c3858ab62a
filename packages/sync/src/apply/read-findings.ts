import { formatCount } from '@es-schema/schema'
import { progressReporter } from '../job/progress.js'
import type { SyncJob } from '../job/sync-job.js'
import type { MatchingRows } from '../plan/decide.js'
import { EVERY_ROW } from '../plan/detected-change.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { searchAllShards, type MetadataSearchResponse } from '../requests/search.js'
import type { ShardStats } from '../requests/shard-stats.js'
import { scanScript } from '../scripts/row-scripts.js'

const SAMPLE_IDS = 3
/** A scan of more rows than this is made in parts, to show its progress. */
const ROWS_PER_PART = 100_000
const MAX_PARTS = 50

export type Findings = ReadonlyMap<string, MatchingRows>

/** The rows to scan, and what to look for in them. */
export interface Scan {
  readonly job: SyncJob
  readonly index: string
  readonly diff: SchemaDiff
}

interface FindingBuckets {
  readonly findings: {
    readonly buckets: readonly {
      key: string
      doc_count: number
      samples: Pick<MetadataSearchResponse, 'hits'>
    }[]
  }
}

/** The findings that the plan depends on, and that only a script can see. */
export function neededFindings({ changes }: SchemaDiff): string[] {
  return changes
    .flatMap(({ risks = [], rewrites = [] }) => [
      ...risks.filter((risk) => !risk.unlikely).map((risk) => risk.finding),
      ...rewrites,
    ])
    .filter((finding) => finding !== EVERY_ROW)
}

export async function readEveryRow({ job, index }: Scan): Promise<MatchingRows> {
  const { hits } = await searchAllShards(job, index, { size: SAMPLE_IDS, track_total_hits: true })
  return matching(hits.total.value, hits)
}

/**
 * One pass over all `rows`, in rising ranges of `_seq_no`. A row that is written meanwhile moves to
 * the last range, so it may be counted twice but is not missed.
 */
export async function scanAll(
  scan: Scan,
  rows: number,
  shards: readonly ShardStats[] = [],
): Promise<Findings> {
  const parts = shards.length > 0 ? Math.min(Math.ceil(rows / ROWS_PER_PART), MAX_PARTS) : 1
  if (parts <= 1) return (await scanWhere(scan, { match_all: {} })).findings
  const width = Math.ceil((1 + Math.max(...shards.map(({ maxSeqNo }) => maxSeqNo))) / parts)
  const report = progressReporter(scan.job, 'scan', `checking ${formatCount(rows, 'row')}`, rows)
  const found: Findings[] = []
  for (let [part, done] = [0, 0]; part < parts; part++) {
    report(done)
    const range = { gte: part * width, ...(part + 1 < parts && { lt: (part + 1) * width }) }
    const { scanned, findings } = await scanWhere(scan, { range: { _seq_no: range } })
    done += scanned
    found.push(findings)
  }
  report(rows)
  return addUp(found)
}

/** Runs the script that would convert the rows over those that match. */
export async function scanWhere(
  { job, index, diff }: Scan,
  query: object,
  preference?: string,
): Promise<{ scanned: number; findings: Findings }> {
  const include = neededFindings(diff)
  const findings = {
    terms: { script: scanScript(diff), include, size: include.length },
    aggs: { samples: { top_hits: { size: SAMPLE_IDS, _source: false } } },
  }
  const body = { size: 0, track_total_hits: true, query, aggs: { findings } }
  const { hits, aggregations } = await searchAllShards<FindingBuckets | undefined>(
    job,
    index,
    body,
    {
      preference,
    },
  )
  const entries = (aggregations?.findings.buckets ?? []).map(
    ({ key, doc_count, samples }) => [key, matching(doc_count, samples.hits)] as const,
  )
  return { scanned: hits.total.value, findings: new Map(entries) }
}

/** The findings of scans that covered different rows. */
export function addUp(parts: readonly Findings[]): Findings {
  const sum = new Map<string, MatchingRows>()
  for (const [finding, { rows, sampleIds }] of parts.flatMap((part) => [...part])) {
    const known = sum.get(finding)
    sum.set(finding, {
      rows: rows + (known?.rows ?? 0),
      sampleIds: [...new Set([...(known?.sampleIds ?? []), ...sampleIds])].slice(0, SAMPLE_IDS),
    })
  }
  return sum
}

function matching(rows: number, samples: MetadataSearchResponse['hits']): MatchingRows {
  return { rows, sampleIds: samples.hits.map(({ _id }) => _id) }
}
