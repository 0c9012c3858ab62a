import {
  claimAsPlanned,
  needsCleanUp,
  releaseClaim,
  runUnderLock,
} from '../claim/run-under-lock.js'
import { RestartError, withRestarts } from '../job/restart.js'
import { patient, warn, type SyncJob } from '../job/sync-job.js'
import { readLock } from '../lock/lock-store.js'
import { Lock } from '../lock/lock.js'
import { decide, type Decision } from '../plan/decide.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { assertAllowed, isRecreated, type SyncIntent } from '../plan/refusal.js'
import type { ModelPlan } from '../public-types.js'
import { rebuild } from '../rebuild/rebuild.js'
import { applyTemplate } from '../requests/index-template.js'
import { awaitFence, putFence } from '../requests/put-fence.js'
import { standingFence } from '../state/fence.js'
import { recordOf } from '../state/live-index.js'
import { createIndex, creationPlan } from './create-index.js'
import { readIndexState, type IndexState } from './index-state.js'
import { recreate } from './recreate.js'
import { scanAndDecide } from './scan-rows.js'
import { assertServerCan, assertServerCanRebuild, keepsOldIndex } from './server-limits.js'
import { updateInPlace } from './update-in-place.js'
import { warnIfLong } from './warn-if-long.js'

/** Brings one index in step with its model, and gives the plan that it applied. */
export async function syncModel(
  job: SyncJob,
  intent: SyncIntent,
  first: IndexState,
): Promise<ModelPlan> {
  let known: IndexState | undefined = first
  let begun: ModelPlan | undefined
  const plan = await withRestarts(job, async () => {
    let indexState = known
    // `push` always looks for leftovers. So does a restart: the attempt that another process took
    // over may have left a target behind, though nothing differs any more.
    const checksLeftovers = intent.by === 'push' || !known
    known = undefined
    indexState ??= await readIndexState(job, intent.by !== 'push')
    await assertServerCan(job, indexState)
    if (indexState.kind === 'absent') {
      const creation = creationPlan(job, indexState)
      if (creation.action === 'none') return creation
      assertAllowed([creation], intent)
      if (await createIndex(job, indexState)) begun = creation
      if (begun && !indexState.detached) return creation
      indexState = await readIndexState(job, intent.by !== 'push')
      if (indexState.kind === 'absent')
        throw new RestartError('The index could not be created under a free name.')
    }
    const { diff } = indexState
    if (!hasWork(diff, intent) && !(checksLeftovers && (await isBusy(job)))) {
      if (intent.by === 'push' && !job.model.declared.external && !standingFence(diff.input.live))
        await putFence(job, job.name)
      return idlePlan(job, diff)
    }
    const lock = await Lock.acquire({ ...job, name: diff.input.formerName ?? job.name })
    return runUnderLock(lock, (locked) =>
      planAndApply(job, locked, intent, (applying) => (begun = applying)),
    )
  })
  // An attempt that seemed to fail may have applied its plan, so that the next found nothing to do.
  // Report the plan that was begun.
  return plan.action === 'none' ? (begun ?? plan) : plan
}

/**
 * Whether there is anything to write. Only `push` adds our record to someone else's index that
 * already fits the schema.
 */
export function hasWork(diff: SchemaDiff, intent: SyncIntent): boolean {
  const { live, name } = diff.input
  const record = recordOf(live)
  // A further index needs the name of its model's own, which the first release did not record.
  const isUnmarked =
    record?.of !== diff.record.of && (record?.of !== undefined || name !== diff.record.of)
  const adopts = intent.by === 'push' && !live.dataStream && (!record || isUnmarked)
  return diff.changes.length > 0 || diff.isOutdated || adopts
}

/** A sync is running, or one has stopped without cleaning up. */
export async function isBusy(job: SyncJob): Promise<boolean> {
  if (await needsCleanUp(job)) return true
  return job.settings.lock.enabled && (await readLock(job)).kind === 'held'
}

/** `locked` is the job on the name that serves now, which in a rename is the old one. */
async function planAndApply(
  job: SyncJob,
  locked: SyncJob,
  intent: SyncIntent,
  onBegin: (plan: ModelPlan) => void,
): Promise<ModelPlan> {
  const own = { ...locked, name: job.name }
  const indexState = await readIndexState(own, intent.by !== 'push')
  if (indexState.kind === 'absent') throw new RestartError('The index was dropped meanwhile.')
  const { diff } = indexState
  if (!hasWork(diff, intent)) return idlePlan(job, diff)
  if ((diff.input.formerName ?? job.name) !== locked.name)
    throw new RestartError('The index was renamed meanwhile.')
  const decision = await scanAndDecide(patient(own), diff)
  assertAllowed([decision.plan], intent)
  if (decision.plan.action === 'rebuild' && !isRecreated(decision.plan, intent))
    await assertServerCanRebuild(locked, diff.input.live, decision.plan.changes, intent)
  if (!isRecreated(decision.plan, intent)) for (const warning of diff.warnings) warn(job, warning)
  onBegin(decision.plan)
  await applyTemplate(own, diff.input.template, diff.template)
  await apply(locked, decision, intent)
  return decision.plan
}

async function apply(job: SyncJob, decision: Decision, intent: SyncIntent): Promise<void> {
  const { diff, plan } = decision
  await awaitFence(job, job.name, diff.input.live)
  const claim = await claimAsPlanned(job, diff.input.live)
  if (isRecreated(plan, intent)) return recreate(job, claim, diff, plan.rows ?? 0)
  if (plan.action === 'rebuild') {
    if (intent.by !== 'push') await warnIfLong(job, decision)
    return rebuild(job, claim, decision, keepsOldIndex(plan.changes, intent))
  }
  await updateInPlace(job, claim, decision)
  await releaseClaim(job, claim)
}

function idlePlan(job: SyncJob, diff: SchemaDiff): ModelPlan {
  for (const warning of diff.warnings) warn(job, warning)
  return decide({ ...diff, changes: [] }).plan
}
