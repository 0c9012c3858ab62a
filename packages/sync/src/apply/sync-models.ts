import { mapInBatches } from '../job/batches.js'
import { isTransient, withRestarts } from '../job/restart.js'
import { warn, type SyncJob } from '../job/sync-job.js'
import { isOldInstance, warningsFor } from '../plan/old-instance.js'
import { assertAllowed, driftError, planOf, type SyncIntent } from '../plan/refusal.js'
import type { ModelPlan, Plan } from '../public-types.js'
import { isUnfinished } from '../state/live-index.js'
import { addFieldsEarly } from './add-fields-early.js'
import { creationPlan } from './create-index.js'
import { readIndexState, type IndexState } from './index-state.js'
import { scanAndDecide } from './scan-rows.js'
import { hasWork, syncModel } from './sync-model.js'

interface JobWithState {
  readonly job: SyncJob
  readonly indexState: IndexState
}

export async function planModels(jobs: readonly SyncJob[]): Promise<Plan> {
  return planOf(
    await mapInBatches(await readIndexStates(jobs, false), (one) => planModel(one, false)),
  )
}

/** Nothing is changed unless the plans of all models are allowed. */
export async function syncModels(jobs: readonly SyncJob[], intent: SyncIntent): Promise<Plan> {
  const all = await readIndexStates(jobs, intent.by !== 'push')
  const pending = all.filter(
    ({ indexState }) => indexState.kind === 'absent' || hasWork(indexState.diff, intent),
  )
  // Check all plans before applying any. A single model needs no such check, as it is planned under
  // its lock anyway. Nor does an index that another process is changing, whose plan would be stale.
  const idle = pending.filter(
    ({ indexState }) => indexState.kind === 'absent' || !isUnfinished(indexState.diff.input.live),
  )
  if (pending.length > 1)
    assertAllowed(await mapInBatches(idle, (one) => planModel(one, intent.by !== 'push')), intent)

  const plans = new Map<JobWithState, ModelPlan>()
  const run = async (one: JobWithState) =>
    void plans.set(one, await syncModel(one.job, intent, one.indexState))
  await mapInBatches(
    all.filter(({ indexState }) => indexState.kind === 'absent'),
    run,
  )
  for (const one of all) if (!plans.has(one)) await run(one)
  return planOf(all.flatMap((one) => plans.get(one) ?? []))
}

/**
 * The part of a background sync that connecting waits for: the indexes exist, and accept the new
 * fields.
 */
export async function prepareModels(jobs: readonly SyncJob[], intent: SyncIntent): Promise<void> {
  await mapInBatches(await readIndexStates(jobs, true), async ({ job, indexState }) => {
    if (indexState.kind === 'absent' || indexState.diff.input.formerName !== undefined)
      await syncModel(job, intent, indexState)
    else if (!isOldInstance(indexState.diff)) await addFieldsEarly(job, indexState.diff)
  })
}

export async function verifyModels(jobs: readonly SyncJob[]): Promise<void> {
  const current = (await readIndexStates(jobs, true)).filter(({ job, indexState }) => {
    if (indexState.kind === 'absent') return true
    const isOld = isOldInstance(indexState.diff)
    for (const warning of warningsFor(indexState.diff, isOld)) warn(job, warning)
    return !isOld
  })
  const plans = await mapInBatches(current, (one) => planModel(one, true))
  if (planOf(plans).hasChanges) throw driftError(plans)
}

function readIndexStates(jobs: readonly SyncJob[], keepsRemoved: boolean): Promise<JobWithState[]> {
  return mapInBatches(jobs, async (job) => ({
    job,
    indexState: await readIndexState(job, keepsRemoved),
  }))
}

/** Without the lock, another process may swap the index while its rows are being read. */
async function planModel(
  { job, indexState }: JobWithState,
  keepsRemoved: boolean,
): Promise<ModelPlan> {
  const planFor = async (now: IndexState) =>
    now.kind === 'absent' ? creationPlan(job, now) : (await scanAndDecide(job, now.diff)).plan
  try {
    return await planFor(indexState)
  } catch (error) {
    if (!isTransient(error)) throw error
    return withRestarts(job, async () => planFor(await readIndexState(job, keepsRemoved)))
  }
}
