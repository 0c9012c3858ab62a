import { mapInBatches } from '../job/batches.js'
import { isTransient, withRestarts } from '../job/restart.js'
import { warn, type SyncJob } from '../job/sync-job.js'
import { decide } from '../plan/decide.js'
import { EXTERNAL_FIX } from '../plan/diff-external.js'
import { planOf } from '../plan/refusal.js'
import type { ModelPlan, Plan } from '../public-types.js'
import { creationPlan } from './create-index.js'
import { readIndexState, type IndexState } from './index-state.js'
import { scanAndDecide } from './scan-rows.js'
import { assertServerCan } from './server-limits.js'
import { isWorthListing, withSeriesJobs } from './series-jobs.js'

export interface JobWithState {
  readonly job: SyncJob
  readonly indexState: IndexState
}

export async function planModels(jobs: readonly SyncJob[]): Promise<Plan> {
  const afresh = jobs.map((job) => ({ ...job, scansAfresh: true }))
  const all = await readIndexStates(afresh, false)
  const plans = await mapInBatches(all, (one) => planModel(one, false))
  return planOf(plans.filter((plan, position) => isWorthListing(all[position]?.job, plan)))
}

/** The plans that the mode `verify` judges by. */
export async function driftOfModels(jobs: readonly SyncJob[]): Promise<ModelPlan[]> {
  return mapInBatches(await readIndexStates(jobs, true), async (one) => {
    const { job, indexState } = one
    if (job.model.declared.external) return externalDrift(one)
    if (indexState.kind === 'present')
      for (const warning of indexState.diff.warnings) warn(job, warning)
    return planModel(one, true)
  })
}

/** The plan of an `@@external` model, with what does not fit as changes that cannot be made. */
function externalDrift({ job, indexState }: JobWithState): ModelPlan {
  if (indexState.kind === 'present') {
    const { diff } = indexState
    return decide({ ...diff, changes: diff.mismatches ?? [] }).plan
  }
  const missing = {
    path: '_index',
    operation: 'add',
    class: 'impossible',
    reason: 'the index does not exist',
    fix: EXTERNAL_FIX,
    breaking: false,
  } as const
  return { ...creationPlan(job, indexState), action: 'refuse', changes: [missing] }
}

export async function readIndexStates(
  jobs: readonly SyncJob[],
  keepsRemoved: boolean,
): Promise<JobWithState[]> {
  return readEach(await withSeriesJobs(jobs, keepsRemoved), keepsRemoved)
}

export function readEach(jobs: readonly SyncJob[], keepsRemoved: boolean): Promise<JobWithState[]> {
  return mapInBatches(jobs, async (job) => ({
    job,
    indexState: await readIndexState(job, keepsRemoved),
  }))
}

/** Without the lock, another process may swap the index while its rows are being read. */
export async function planModel(
  { job, indexState }: JobWithState,
  keepsRemoved: boolean,
): Promise<ModelPlan> {
  const planFor = async (now: IndexState) =>
    now.kind === 'absent' ? creationPlan(job, now) : (await scanAndDecide(job, now.diff)).plan
  await assertServerCan(job, indexState)
  try {
    return await planFor(indexState)
  } catch (error) {
    if (!isTransient(error)) throw error
    return withRestarts(job, async () => planFor(await readIndexState(job, keepsRemoved)))
  }
}
