import { isEsError } from '@es-schema/core'
import { mapInBatches } from '../job/batches.js'
import { warn, type SyncJob } from '../job/sync-job.js'
import { assertAllowed, planOf, type SyncIntent } from '../plan/refusal.js'
import type { ModelPlan, Plan } from '../public-types.js'
import { isUnfinished } from '../state/live-index.js'
import { addFieldsEarly, inheritFields } from './add-fields-early.js'
import type { IndexState } from './index-state.js'
import { planModel, readEach, readIndexStates, type JobWithState } from './plan-models.js'
import { assertServerCanRebuild } from './server-limits.js'
import { isWorthListing, rolledOverSince } from './series-jobs.js'
import { hasWork, syncModel } from './sync-model.js'

/** Work that must happen between the steps of `syncModels`. */
interface SyncHooks {
  /** Runs once all plans are known to be allowed. */
  readonly before?: () => Promise<unknown>
  /** Runs when one index is in step. */
  readonly after: (job: SyncJob, remaining: readonly SyncJob[]) => Promise<unknown>
}

/** Nothing is changed unless the plans of all models are allowed. */
export async function syncModels(
  jobs: readonly SyncJob[],
  intent: SyncIntent,
  { before, after }: SyncHooks,
): Promise<Plan> {
  const all = await readIndexStates(jobs, intent.by !== 'push')
  await assertHeldBackAllowed(all, intent)
  const pending = all.filter(
    ({ job, indexState }) =>
      !job.model.declared.external &&
      (indexState.kind === 'absent' ||
        (hasWork(indexState.diff, intent) && !indexState.diff.isOld)),
  )
  // Check all plans before applying any. A single model needs no such check, as it is planned under
  // its lock anyway. Nor does an index that another process is changing, whose plan would be stale.
  const idle = pending.filter(
    ({ indexState }) => indexState.kind === 'absent' || !isUnfinished(indexState.diff.input.live),
  )
  if (pending.length > 1 || before)
    assertAllowed(await mapInBatches(idle, (one) => planAhead(one, intent)), intent)

  await before?.()
  const plans = new Map<JobWithState, ModelPlan>()
  const run = async (one: JobWithState) => {
    plans.set(one, await syncOne(one, intent))
    await after(
      one.job,
      all.flatMap((other) => (plans.has(other) ? [] : other.job)),
    )
  }
  await mapInBatches(
    all.filter(({ indexState }) => indexState.kind === 'absent'),
    run,
  )
  for (const one of all) if (!plans.has(one)) await run(one)
  const changed = jobs.filter(({ name }) =>
    [...plans].some(([one, { action }]) => one.job.name === name && /update|rebuild/.test(action)),
  )
  const late = await rolledOverSince(
    changed,
    all.map(({ job }) => job),
    intent.by !== 'push',
  )
  for (const one of await readEach(late, intent.by !== 'push')) {
    all.push(one)
    await run(one)
  }
  const listed = (one: JobWithState) =>
    [plans.get(one) ?? []].flat().filter((plan) => isWorthListing(one.job, plan))
  return planOf(all.flatMap(listed))
}

async function planAhead(one: JobWithState, intent: SyncIntent): Promise<ModelPlan> {
  const plan = await planModel(one, intent.by !== 'push')
  if (one.indexState.kind === 'present' && plan.action === 'rebuild' && intent.by === 'push')
    await assertServerCanRebuild(one.job, one.indexState.diff.input.live, plan.changes, intent)
  return plan
}

async function syncOne(one: JobWithState, intent: SyncIntent): Promise<ModelPlan> {
  const { job, indexState } = one
  const leaveAlone = async (state: IndexState) => {
    const plan = await planModel({ job, indexState: state }, true)
    for (const warning of plan.warnings) warn(job, warning)
    return plan
  }
  if (job.model.declared.external) return leaveAlone(indexState)
  if (indexState.kind === 'present') await inheritFields(job, indexState.diff)
  if (job.member?.misfit !== undefined && indexState.kind === 'present') {
    await addFieldsEarly(job, indexState.diff)
    return leaveAlone(indexState)
  }
  try {
    return await syncModel(job, intent, indexState)
  } catch (error) {
    // An old instance connects even if its fields cannot come back.
    const isRefused = isEsError(error, 'SYNC_REFUSED') || isEsError(error, 'AUTH')
    if (!isRefused || indexState.kind === 'absent' || !indexState.diff.isOld) throw error
    const warnings = [...indexState.diff.warnings, `Its fields cannot come back. ${error.message}`]
    return leaveAlone({ ...indexState, diff: { ...indexState.diff, changes: [], warnings } })
  }
}

/** A narrowing that is left to `push` is refused if the client could not work without it. */
async function assertHeldBackAllowed(
  all: readonly JobWithState[],
  intent: SyncIntent,
): Promise<void> {
  const held = all.flatMap(({ job, indexState }) =>
    indexState.kind === 'present' && indexState.diff.heldBack
      ? { job, indexState: { ...indexState, diff: indexState.diff.heldBack } }
      : [],
  )
  assertAllowed(await mapInBatches(held, (one) => planModel(one, true)), intent)
}

/**
 * The part of a background sync that connecting waits for: the indexes exist, and accept the new
 * fields. It gives the jobs whose sync is still to come.
 */
export async function prepareModels(
  jobs: readonly SyncJob[],
  intent: SyncIntent,
): Promise<SyncJob[]> {
  const unfinished: SyncJob[] = []
  await mapInBatches(await readIndexStates(jobs, true), async ({ job, indexState }) => {
    if (indexState.kind === 'absent' || indexState.diff.input.formerName !== undefined)
      await syncModel(job, intent, indexState)
    else if (indexState.diff.changes.length > 0 && !indexState.diff.isOld) {
      await addFieldsEarly(job, indexState.diff)
      unfinished.push(job)
    }
  })
  return unfinished
}
