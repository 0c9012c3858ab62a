import { breaksOldPrograms, movesAfter } from '../fit/old-programs.js'
import type { Change, ModelPlan } from '../public-types.js'
import { foreignBlock, isOurs } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import { EVERY_ROW, type DetectedChange } from './detected-change.js'
import type { SchemaDiff } from './diff-schema.js'
import { insideFilter, isNarrowed } from './narrowed-alias.js'
import { rolloverObstacle } from './rollover-obstacle.js'
import { hasPartialSource } from './storage-loss.js'

export interface MatchingRows {
  readonly rows: number
  readonly sampleIds: readonly string[]
}

/** What a scan of the index's rows and shard statistics found. */
export interface ScanResult {
  readonly rows: number
  readonly findings: ReadonlyMap<string, MatchingRows>
  readonly hasExternalVersions: boolean
  /** The writes that the index has had. Undefined where its checkpoints cannot be read. */
  readonly writes: number | undefined
  /** In that case, a number that they do not exceed. */
  readonly mostWrites?: number | undefined
}

/** The plan for one index, with all that is needed to apply it. */
export interface Decision {
  readonly diff: SchemaDiff
  readonly plan: ModelPlan
  /**
   * Risky findings that no row had when the plan was made, so that nobody consented to them. If a
   * row that is written later has one, the copy stops there and the sync plans again.
   */
  readonly forbidden: readonly string[]
  /** An update in place rewrites the rows that have one of these findings. */
  readonly rewrites: readonly string[]
  /** What a rebuilt index records. */
  readonly rebuiltRecord: Omit<SyncRecord, 'index'>
}

/**
 * Turns a diff into a plan, now that the rows are known: a risk that some row runs makes its change
 * lossy or impossible. `scan` is left out when nothing differs.
 */
export function decide(diff: SchemaDiff, scan?: ScanResult): Decision {
  const { model, name, live, member } = diff.input
  const rowsWith = (finding: string) => scan?.findings.get(finding)?.rows ?? 0
  const breaks = breaksOldPrograms(diff)
  const classified = diff.changes.flatMap((change) => classify(change, breaks(change), diff, scan))
  const rewrites = diff.changes.flatMap((change) => change.rewrites ?? [])
  const rebuilds =
    classified.some((change) => change.class === 'rebuild') ||
    diff.changes.some((change) => needsCopy(change, rowsWith))
  const writesRows = rebuilds || rewrites.some(rowsWith)
  const changes = isNarrowed(diff)
    ? insideFilter(classified, writesRows, diff)
    : [
        ...classified,
        ...(writesRows ? obstacles(diff, scan) : []),
        ...(rebuilds ? rolloverObstacle(diff.input) : []),
      ]
  const isRefused = changes.some((change) => change.class === 'impossible')
  const action = isRefused
    ? 'refuse'
    : rebuilds
      ? 'rebuild'
      : changes.length > 0
        ? 'update'
        : 'none'
  const risks = diff.changes.flatMap((change) => change.risks ?? []).map((risk) => risk.finding)
  if (hasPartialSource(live)) risks.push(EVERY_ROW)
  return {
    diff,
    plan: {
      model: model.name,
      index: member && !member.isLead ? member.index : name,
      action,
      changes,
      ...(scan && { rows: scan.rows }),
      rollback: diff.isRollback,
      foreign: !isOurs(live),
      ...(model.declared.external && { external: true }),
      blocksWrites: action === 'rebuild' && scan?.writes === undefined,
      warnings: diff.warnings,
    },
    forbidden: risks.filter((finding) => !rowsWith(finding)),
    // Rewrite even if no row needs it yet: one may be written between the scan and the mapping
    // update.
    rewrites: canRewrite(diff, scan) ? rewrites : [],
    rebuiltRecord: rebuiltRecord({ ...diff.record, moved: movesAfter(diff) }, scan),
  }
}

/** Whether a change that rows make lossy is applied by a rebuild, as all but a few settings are. */
function needsCopy(change: DetectedChange, rowsWith: (finding: string) => number): boolean {
  return (change.risks ?? []).some(
    (risk) =>
      risk.class === 'lossy' &&
      rowsWith(risk.finding) > 0 &&
      (change.class === 'rebuild' || !risk.needsNoCopy),
  )
}

function rebuiltRecord(record: SyncRecord, scan: ScanResult | undefined): SyncRecord {
  const writes = scan?.hasExternalVersions ? undefined : (scan?.writes ?? scan?.mostWrites)
  return {
    ...record,
    origin: record.origin === 'created' ? 'created' : 'rebuilt',
    carriedWrites: writes === undefined ? undefined : (record.carriedWrites ?? 0) + writes,
  }
}

function canRewrite(diff: SchemaDiff, scan: ScanResult | undefined): boolean {
  const { live } = diff.input
  return (
    !isNarrowed(diff) &&
    !hasPartialSource(live) &&
    !foreignBlock(live) &&
    !rewriteHazard(diff, scan)
  )
}

function classify(
  change: DetectedChange,
  breaking: boolean,
  diff: SchemaDiff,
  scan: ScanResult | undefined,
): Change[] {
  const { risks = [], rewrites = [], narrows, ...rest } = change
  const base = { ...rest, breaking }
  if (diff.input.live.dataStream) {
    const fix =
      'es-schema never changes a data stream. Change its template and roll it over, or run `es-schema pull`.'
    return [{ ...base, class: 'impossible', fix }]
  }
  const realizedRisks = risks.flatMap(({ finding, reason, fix, class: severity }) => {
    const found = scan?.findings.get(finding)
    return found?.rows
      ? [{ ...base, ...found, class: severity, reason: `${base.reason}: ${reason}`, fix }]
      : []
  })
  if (realizedRisks.length > 0) return realizedRisks
  const rows = Math.max(0, ...rewrites.map((finding) => scan?.findings.get(finding)?.rows ?? 0))
  if (base.class !== 'in-place' || rows === 0) return [base]
  const hazard = rewriteHazard(diff, scan)
  if (hazard === undefined) return [{ ...base, rows }]
  return [
    {
      ...base,
      rows,
      class: 'rebuild',
      reason: `${base.reason} (rewriting rows in place would ${hazard})`,
    },
  ]
}

/** The harm that `_update_by_query` would do to this index, worded to follow "would". */
function rewriteHazard(
  { input, settings }: SchemaDiff,
  scan: ScanResult | undefined,
): string | undefined {
  if (scan?.hasExternalVersions) return 'raise versions that may be external'
  const pipelines = [input.live.settings.final_pipeline, settings.settings.final_pipeline]
  return pipelines.some((pipeline) => (pipeline ?? '_none') !== '_none')
    ? 'run the final pipeline again'
    : undefined
}

/** What stands in the way of writing rows again, in place or elsewhere. */
function obstacles({ input: { live } }: SchemaDiff, scan: ScanResult | undefined): Change[] {
  const obstacle = { operation: 'change', class: 'impossible', breaking: false } as const
  const all = scan?.findings.get(EVERY_ROW)
  const block = foreignBlock(live)
  const found: Change[] = []
  if (hasPartialSource(live) && all?.rows) {
    const reason = '`_source` is disabled or partial, so the rows cannot be written again whole'
    const fix = 'Load the rows into a new index from where they came.'
    found.push({ ...obstacle, ...all, path: 'mappings._source', reason, fix })
  }
  if (block !== undefined) {
    const reason = 'the index is blocked for writes, by an operator or a full disk'
    const fix = `es-schema never lifts such a block. Set index.${block} to null once it is safe.`
    found.push({ ...obstacle, path: `settings.${block}`, reason, fix })
  }
  return found
}
