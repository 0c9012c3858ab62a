import { warn, type Job } from '../job.js'
import { readLock } from '../lock/lock-store.js'
import { Lock } from '../lock/lock.js'
import { decide, type Decision } from '../plan/decide.js'
import type { Draft } from '../plan/draft.js'
import { isOldInstance, oldInstanceWarning } from '../plan/old-instance.js'
import { assertAllowed, isRecreated, type Intent } from '../plan/refusal.js'
import type { ModelPlan } from '../public-types.js'
import { rebuild } from '../rebuild/rebuild.js'
import { recreate } from '../rebuild/recreate.js'
import { Restart, withRestarts } from '../restart.js'
import { recordOf } from '../state/live-index.js'
import { readFamily } from '../state/read-state.js'
import { applyTemplate } from './apply-template.js'
import { createIndex, creationPlan } from './create-index.js'
import { claimAsPlanned, finish, hasLeftovers, holding } from './exclusively.js'
import { examine, type Situation } from './situation.js'
import { surveyAndDecide } from './survey.js'
import { updateInPlace } from './update-in-place.js'

/** Brings one index in step with its model, and gives the plan that it applied. */
export async function syncModel(job: Job, intent: Intent, first: Situation): Promise<ModelPlan> {
  let known: Situation | undefined = first
  let begun: ModelPlan | undefined
  const plan = await withRestarts(job, async () => {
    let situation = known
    // An attempt that was overtaken may have left a target behind, though nothing differs now.
    const clearsUp = intent.by === 'push' || !known
    known = undefined
    situation ??= await examine(job, intent.by !== 'push')
    if (situation.kind === 'absent') {
      const creation = creationPlan(job, situation)
      assertAllowed([creation], intent)
      if (await createIndex(job, situation)) begun = creation
      if (begun && !situation.detached) return creation
      situation = await examine(job, intent.by !== 'push')
      if (situation.kind === 'absent')
        throw new Restart('The index could not be created under a free name.')
    }
    const { draft } = situation
    if (!hasWork(draft, intent) && !(clearsUp && (await isBusy(job))))
      return idlePlan(job, draft, intent)
    const lock = await Lock.acquire({ ...job, name: draft.input.formerName ?? job.name })
    return holding(lock, (locked) =>
      planAndApply(job, locked, intent, (applying) => (begun = applying)),
    )
  })
  // An attempt that was given up may have come through all the same.
  return plan.action === 'none' ? (begun ?? plan) : plan
}

/** A connect leaves someone's index unmarked while nothing differs; `push` adopts it. */
export function hasWork(draft: Draft, intent: Intent): boolean {
  const { live } = draft.input
  if (intent.by === 'smooth' && isOldInstance(draft)) return false
  const adopts = intent.by === 'push' && !live.dataStream && !recordOf(live)
  return draft.changes.length > 0 || draft.isOutdated || adopts
}

/** A sync is running, or one has stopped without clearing up. */
export async function isBusy(job: Job): Promise<boolean> {
  if (hasLeftovers(await readFamily(job, job.name))) return true
  return job.settings.lock.enabled && (await readLock(job)).kind === 'held'
}

/** `locked` is the job on the name that serves now, which in a rename is the old one. */
async function planAndApply(
  job: Job,
  locked: Job,
  intent: Intent,
  onBegin: (plan: ModelPlan) => void,
): Promise<ModelPlan> {
  const own = { ...locked, name: job.name }
  const situation = await examine(own, intent.by !== 'push')
  if (situation.kind === 'absent') throw new Restart('The index was dropped meanwhile.')
  const { draft } = situation
  if (!hasWork(draft, intent)) return idlePlan(job, draft, intent)
  if ((draft.input.formerName ?? job.name) !== locked.name)
    throw new Restart('The index was renamed meanwhile.')
  const decision = await surveyAndDecide(own, draft)
  assertAllowed([decision.plan], intent)
  if (!isRecreated(decision.plan, intent)) for (const warning of draft.warnings) warn(job, warning)
  onBegin(decision.plan)
  await applyTemplate(own, draft.input.template)
  await apply(locked, decision, intent)
  return decision.plan
}

async function apply(job: Job, decision: Decision, intent: Intent): Promise<void> {
  const { draft, plan } = decision
  const claim = await claimAsPlanned(job, draft.input.live)
  if (isRecreated(plan, intent)) return recreate(job, claim, draft, plan.rows ?? 0)
  if (plan.action === 'rebuild') {
    const isLossy = plan.changes.some((change) => change.class === 'lossy')
    return rebuild(job, claim, decision, isLossy || (intent.by === 'push' && intent.keepOld))
  }
  await updateInPlace(job, claim, decision)
  await finish(job, claim)
}

function idlePlan(job: Job, draft: Draft, intent: Intent): ModelPlan {
  const isOld = intent.by === 'smooth' && isOldInstance(draft)
  for (const warning of isOld ? [oldInstanceWarning] : draft.warnings) warn(job, warning)
  return decide({ ...draft, changes: [] }).plan
}
