import type { Change, ModelPlan } from '../public-types.js'
import { foreignBlock, isOurs } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import { hasPartialSource } from './diff-root.js'
import { EVERY_ROW, type DraftChange } from './draft-change.js'
import type { Draft } from './draft.js'

export interface Found {
  readonly rows: number
  readonly sampleIds: readonly string[]
}

/** What the rows and the shards say. */
export interface Facts {
  readonly rows: number
  readonly findings: ReadonlyMap<string, Found>
  readonly hasExternalVersions: boolean
  /** The writes that the index has had. Undefined where its checkpoints cannot be read. */
  readonly writes: number | undefined
}

export interface Decision {
  readonly draft: Draft
  readonly plan: ModelPlan
  /** Findings that the plan did not foresee. A row that gains one meanwhile stops a rebuild. */
  readonly forbidden: readonly string[]
  /** Findings whose rows an update in place writes again. */
  readonly rewrites: readonly string[]
  /** What a rebuilt index records. */
  readonly rebuiltRecord: Omit<SyncRecord, 'index'>
}

/** The second half of the decision. `facts` are left out when nothing differs. */
export function decide(draft: Draft, facts?: Facts): Decision {
  const { model, name, live } = draft.input
  const rowsWith = (finding: string) => facts?.findings.get(finding)?.rows ?? 0
  const classed = draft.changes.flatMap((change) => classify(change, draft, facts))
  const rewrites = draft.changes.flatMap((change) => change.rewrites ?? [])
  const rebuilds = classed.some((change) => change.class === 'rebuild' || change.class === 'lossy')
  const changes = [
    ...classed,
    ...(rebuilds || rewrites.some(rowsWith) ? obstacles(draft, facts) : []),
  ]
  const isRefused = changes.some((change) => change.class === 'impossible')
  const action = isRefused
    ? 'refuse'
    : rebuilds
      ? 'rebuild'
      : changes.length > 0
        ? 'update'
        : 'none'
  const risks = draft.changes.flatMap((change) => change.risks ?? []).map((risk) => risk.finding)
  if (hasPartialSource(live.mappings)) risks.push(EVERY_ROW)
  return {
    draft,
    plan: {
      model: model.name,
      index: name,
      action,
      changes,
      ...(facts && { rows: facts.rows }),
      rollback: draft.isRollback,
      foreign: !isOurs(live),
      blocksWrites: action === 'rebuild' && facts?.writes === undefined,
      warnings: draft.warnings,
    },
    forbidden: risks.filter((finding) => !rowsWith(finding)),
    // Even where no row needs it yet, since one may come before the mapping has changed.
    rewrites: canRewrite(draft, facts) ? rewrites : [],
    rebuiltRecord: rebuiltRecord(draft.record, facts),
  }
}

function rebuiltRecord(record: SyncRecord, facts: Facts | undefined): SyncRecord {
  const isInternal = facts?.writes !== undefined && !facts.hasExternalVersions
  return {
    ...record,
    origin: record.origin === 'created' ? 'created' : 'rebuilt',
    carriedWrites: isInternal ? (record.carriedWrites ?? 0) + facts.writes : undefined,
  }
}

function canRewrite(draft: Draft, facts: Facts | undefined): boolean {
  const { live } = draft.input
  return !hasPartialSource(live.mappings) && !foreignBlock(live) && !rewriteHazard(draft, facts)
}

function classify(change: DraftChange, draft: Draft, facts: Facts | undefined): Change[] {
  const { risks = [], rewrites = [], breaking = false, ...rest } = change
  const base = { ...rest, breaking }
  if (draft.input.live.dataStream) {
    const fix =
      'es-schema never changes a data stream. Change its template and roll it over, or run `es-schema pull`.'
    return [{ ...base, class: 'impossible', fix }]
  }
  const met = risks.flatMap(({ finding, reason, fix, class: severity }) => {
    const found = facts?.findings.get(finding)
    return found?.rows
      ? [{ ...base, ...found, class: severity, reason: `${base.reason}: ${reason}`, fix }]
      : []
  })
  if (met.length > 0) return met
  const rows = Math.max(0, ...rewrites.map((finding) => facts?.findings.get(finding)?.rows ?? 0))
  if (base.class !== 'in-place' || rows === 0) return [base]
  const hazard = rewriteHazard(draft, facts)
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

function rewriteHazard({ input, settings }: Draft, facts: Facts | undefined): string | undefined {
  if (facts?.hasExternalVersions) return 'raise versions that may be external'
  const pipelines = [input.live.settings.final_pipeline, settings.settings.final_pipeline]
  return pipelines.some((pipeline) => (pipeline ?? '_none') !== '_none')
    ? 'run the final pipeline again'
    : undefined
}

/** What stands in the way of writing rows again, in place or elsewhere. */
function obstacles({ input: { live } }: Draft, facts: Facts | undefined): Change[] {
  const obstacle = { operation: 'change', class: 'impossible', breaking: false } as const
  const all = facts?.findings.get(EVERY_ROW)
  const block = foreignBlock(live)
  const found: Change[] = []
  if (hasPartialSource(live.mappings) && all?.rows) {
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
