import { memoize, stringifyExact, type Session } from '@es-schema/core'
import { mapInBatches } from '../job/batches.js'
import type { ShardStats } from '../requests/shard-stats.js'
import { scanScript } from '../scripts/row-scripts.js'
import {
  addUp,
  neededFindings,
  scanAll,
  scanWhere,
  type Findings,
  type Scan,
} from './read-findings.js'

interface EarlierScan {
  /** Equal for scans that look for the same things in the same index. */
  readonly subject: string
  /** The scan saw every write up to these checkpoints. */
  readonly shards: readonly ShardStats[]
  readonly findings: Findings
}

/** The last whole scan of each name by a client. */
const scansOf = memoize<Session, Map<string, EarlierScan>>(() => new Map())

/**
 * A push plans up to three times: to show the plan, to check all models before it changes one, and
 * under the lock. Only the first scans all rows, and the others scan those written since.
 *
 * `shards` were read before the index was refreshed, and are undefined if either could not be done.
 */
export async function scanOnce(
  scan: Scan,
  rows: number,
  shards: readonly ShardStats[] | undefined,
): Promise<Findings> {
  const { job, diff } = scan
  const needed = neededFindings(diff)
  if (needed.length === 0) return new Map()
  const { source, params } = scanScript(diff)
  const { uuid, number_of_shards } = diff.input.live.settings
  const subject = stringifyExact([uuid, scan.index, needed, source, { ...params, now: 0 }])
  const scans = scansOf(job.session)
  const earlier = job.scansAfresh ? undefined : scans.get(scan.index)
  const updated = earlier?.subject === subject ? await bringUpToDate(scan, earlier) : undefined
  if (updated) return updated
  const findings = await scanAll(scan, rows, shards)
  if (shards?.length === Number(number_of_shards))
    scans.set(scan.index, { subject, shards, findings })
  return findings
}

/**
 * Undefined where that would leave the plan in doubt: more rows may have a risky finding than were
 * counted, or someone has begun to mend the rows that were named.
 */
async function bringUpToDate(
  scan: Scan,
  { shards, findings }: EarlierScan,
): Promise<Findings | undefined> {
  const scans = await mapInBatches(shards, ({ shard, checkpoint }) =>
    scanWhere(scan, { range: { _seq_no: { gt: checkpoint } } }, `_shards:${shard}`),
  )
  const written = addUp(scans.map((one) => one.findings))
  const risks = scan.diff.changes.flatMap((change) => change.risks ?? [])
  if (risks.some(({ finding }) => findings.has(finding) && written.has(finding))) return undefined
  for (const [finding, { sampleIds }] of findings) {
    const samples = await scanWhere(scan, { ids: { values: sampleIds } })
    if ((samples.findings.get(finding)?.rows ?? 0) < sampleIds.length) return undefined
  }
  return new Map([...written, ...findings])
}
