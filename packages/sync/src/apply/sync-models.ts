import { inBatches } from '../in-batches.js'
import { warn, type Job } from '../job.js'
import { Lock } from '../lock/lock.js'
import { isOldInstance, oldInstanceWarning } from '../plan/old-instance.js'
import { assertAllowed, driftError, planOf, type Intent } from '../plan/refusal.js'
import type { ModelPlan, Plan } from '../public-types.js'
import { mayPass, withRestarts } from '../restart.js'
import { isUnfinished } from '../state/live-index.js'
import { addFieldsEarly } from './add-fields-early.js'
import { creationPlan } from './create-index.js'
import { holding, warnOfLeftovers } from './exclusively.js'
import { examine, type Situation } from './situation.js'
import { surveyAndDecide } from './survey.js'
import { hasWork, syncModel } from './sync-model.js'

interface Examined {
  readonly job: Job
  readonly situation: Situation
}

export async function planModels(jobs: readonly Job[]): Promise<Plan> {
  return planOf(await inBatches(await examineAll(jobs, false), (one) => planModel(one, false)))
}

/** Nothing is changed unless the plans of all models are allowed. */
export async function syncModels(jobs: readonly Job[], intent: Intent): Promise<Plan> {
  const all = await examineAll(jobs, intent.by !== 'push')
  const pending = all.filter(
    ({ situation }) => situation.kind === 'absent' || hasWork(situation.draft, intent),
  )
  // One model is planned under its lock anyway, and so is one that another process is changing.
  const quiet = pending.filter(
    ({ situation }) => situation.kind === 'absent' || !isUnfinished(situation.draft.input.live),
  )
  if (pending.length > 1)
    assertAllowed(await inBatches(quiet, (one) => planModel(one, intent.by !== 'push')), intent)

  const plans = new Map<Examined, ModelPlan>()
  const run = async (one: Examined) =>
    void plans.set(one, await syncModel(one.job, intent, one.situation))
  await inBatches(
    all.filter(({ situation }) => situation.kind === 'absent'),
    run,
  )
  for (const one of all) if (!plans.has(one)) await run(one)
  return planOf(all.flatMap((one) => plans.get(one) ?? []))
}

/** What a connect does before the rest goes to the background. */
export async function prepareModels(jobs: readonly Job[], intent: Intent): Promise<void> {
  await inBatches(await examineAll(jobs, true), async ({ job, situation }) => {
    if (situation.kind === 'absent' || situation.draft.input.formerName !== undefined)
      await syncModel(job, intent, situation)
    else if (!isOldInstance(situation.draft)) await addFieldsEarly(job, situation.draft)
  })
}

export async function verifyModels(jobs: readonly Job[]): Promise<void> {
  const current = (await examineAll(jobs, true)).filter(({ job, situation }) => {
    if (situation.kind === 'absent') return true
    const isOld = isOldInstance(situation.draft)
    for (const warning of isOld ? [oldInstanceWarning] : situation.draft.warnings)
      warn(job, warning)
    return !isOld
  })
  const plans = await inBatches(current, (one) => planModel(one, true))
  if (planOf(plans).hasChanges) throw driftError(plans)
}

/** Clears up after a sync that died. It stops waiting as soon as the lock's owner shows life. */
export async function recoverModel(job: Job): Promise<void> {
  try {
    const lock = await Lock.acquire(job, ({ owner }) => owner === 'alive')
    if (lock) await holding(lock, () => Promise.resolve())
  } catch (error) {
    job.signal?.throwIfAborted()
    warnOfLeftovers(job)(error)
  }
}

function examineAll(jobs: readonly Job[], keepsRemoved: boolean): Promise<Examined[]> {
  return inBatches(jobs, async (job) => ({ job, situation: await examine(job, keepsRemoved) }))
}

/** Without the lock, another process may swap the index while its rows are being read. */
async function planModel({ job, situation }: Examined, keepsRemoved: boolean): Promise<ModelPlan> {
  const planFor = async (now: Situation) =>
    now.kind === 'absent' ? creationPlan(job, now) : (await surveyAndDecide(job, now.draft)).plan
  try {
    return await planFor(situation)
  } catch (error) {
    if (!mayPass(error)) throw error
    return withRestarts(job, async () => planFor(await examine(job, keepsRemoved)))
  }
}
