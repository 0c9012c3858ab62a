import { formatCount } from '@es-schema/schema'
import { claimAsPlanned, runUnderLock } from '../claim/run-under-lock.js'
import { RestartError, withRestarts } from '../job/restart.js'
import { reportStep, type SyncJob } from '../job/sync-job.js'
import { Lock } from '../lock/lock.js'
import type { FindingKind } from '../plan/detected-change.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { assertAllowed, planOf, type PushIntent } from '../plan/refusal.js'
import { repairRules } from '../plan/repair-rules.js'
import type { ModelPlan, Plan, Repair, UnmendedValue } from '../public-types.js'
import { rebuild } from '../rebuild/rebuild.js'
import { refreshIndex, searchAllShards, type HitMetadata } from '../requests/search.js'
import { MENDED, UNMENDED } from '../scripts/repair-functions.js'
import { repairScanScript } from '../scripts/row-scripts.js'
import { maxResultWindow } from '../state/live-index.js'
import { assertWhole } from './assert-may-replace.js'
import { readIndexState } from './index-state.js'
import { scanAndDecide } from './scan-rows.js'
import { withSeriesJobs } from './series-jobs.js'

const MAX_LISTED_ROWS = 10_000

const PROBLEMS: Partial<Record<FindingKind, string>> = {
  missing: 'has no value and no default',
  invalid: 'has a value that does not convert',
  rounded: 'has a value that would be rounded',
  shortened: 'has several values',
  overwritten: 'has a value under an earlier name too',
}

/** Repairs the rows of each index that `pushed` has just brought in step, and adds the outcome. */
export async function repairModels(
  jobs: readonly SyncJob[],
  intent: PushIntent,
  pushed: Plan,
): Promise<Plan> {
  const plans: ModelPlan[] = []
  // A series is checked whole, through its alias.
  const leads = (await withSeriesJobs(jobs, false)).filter(({ member }) => member?.isLead !== false)
  for (const plan of pushed.models) {
    const job = leads.find(({ name }) => name === plan.index)
    const repair = job && !plan.external && (await repairModel(job, intent))
    plans.push({ ...plan, ...(repair && { repair }) })
  }
  return planOf(plans, pushed.pipelines)
}

/**
 * Mends rows by a rebuild. Writing them in place would raise their versions, which may be external
 * without showing it, or else could not be made conditional.
 */
function repairModel(job: SyncJob, intent: PushIntent): Promise<Repair> {
  return withRestarts(job, async () => {
    const diff = await repairDiff(job)
    if (!diff) return { rows: 0, unmendedRows: 0, unmended: [] }
    const repair = await scanForRepair(job, diff)
    if (repair.rows === 0) return repair
    const reason = `mending ${formatCount(repair.rows, 'row')}`
    const changes = [{ path: '_source', operation: 'change', class: 'rebuild', reason } as const]
    await runUnderLock(await Lock.acquire(job), async (locked) => {
      const decision = await scanAndDecide(locked, { ...diff, changes })
      assertAllowed([decision.plan], intent)
      reportStep(job, 'rewrite', reason)
      await rebuild(locked, await claimAsPlanned(locked, diff.input.live), decision, intent.keepOld)
    })
    return repair
  })
}

async function repairDiff(job: SyncJob): Promise<SchemaDiff | undefined> {
  const state = await readIndexState(job, false)
  if (state.kind === 'absent' && job.isDiscovered) return undefined
  if (state.kind === 'absent' || state.diff.changes.length > 0)
    throw new RestartError('The index was changed after the push.')
  const { diff } = state
  assertWhole(job, [diff.input.live], 'repair')
  const context = { model: job.model, earlier: diff.record.superseded ?? [], now: diff.input.now }
  return { ...diff, rules: repairRules(job.model, context), repairs: true }
}

async function scanForRepair(job: SyncJob, diff: SchemaDiff): Promise<Repair> {
  await refreshIndex(job, job.name)
  const terms = { script: repairScanScript(diff, 'findings'), include: [MENDED, UNMENDED] }
  const { aggregations } = await searchAllShards<{
    found: { buckets: readonly { key: string; doc_count: number }[] }
  }>(job, job.name, { size: 0, aggs: { found: { terms } } })
  const rowsWith = (finding: string) =>
    aggregations.found.buckets.find(({ key }) => key === finding)?.doc_count ?? 0
  const unmendedRows = rowsWith(UNMENDED)
  const unmended = unmendedRows > 0 ? await readUnmended(job, diff) : []
  return { rows: rowsWith(MENDED), unmendedRows, unmended }
}

/** A query's script cannot read `_source`, but a score's can. */
async function readUnmended(job: SyncJob, diff: SchemaDiff): Promise<UnmendedValue[]> {
  const script = repairScanScript(diff, 'score')
  const { hits } = await searchAllShards(job, job.name, {
    size: Math.min(MAX_LISTED_ROWS, maxResultWindow(diff.input.live.settings)),
    query: { script_score: { query: { match_all: {} }, script, min_score: 1 } },
    script_fields: { findings: { script: repairScanScript(diff, 'findings') } },
  })
  const rows = hits.hits as readonly (HitMetadata & { fields: { findings: string[] } })[]
  return rows.flatMap(({ _id: id, fields }) =>
    fields.findings.toSorted().flatMap((finding) => {
      const [kind, ...path] = finding.split(':')
      const reason = PROBLEMS[kind as FindingKind]
      return reason === undefined ? [] : { id, path: path.join(':'), reason }
    }),
  )
}
