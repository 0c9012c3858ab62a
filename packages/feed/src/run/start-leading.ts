import { covers, currentSnapshot } from '../capture/change-log.js'
import { dropLeftovers } from '../capture/drop-leftovers.js'
import { muteTriggers } from '../capture/inspect-set-up.js'
import * as passes from '../capture/progress.js'
import { expectPermitted, missingSteps, setUp } from '../capture/set-up.js'
import {
  databaseIdOf,
  databaseTime,
  type FeedIdentity,
  type Subscription,
} from '../capture/subscription.js'
import { readTableState } from '../capture/table-state.js'
import type { FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import { planFeed } from '../plan/plan-feed.js'
import { Catalog } from '../postgres/catalog.js'
import type { Database } from '../postgres/database.js'
import { expectReplaceable } from '../target/expect-replaceable.js'
import { syncTarget, type SyncedTarget } from '../target/sync-target.js'
import { DocumentWriter, type Tally } from './document-writer.js'
import type { Leading } from './leading.js'

export interface Candidate {
  readonly fed: FedModel
  readonly identity: FeedIdentity
  readonly subscription: Subscription
  readonly tally: Tally
  readonly acceptDataLoss: boolean
}

export async function planOf({ model, source }: FedModel, database: Database): Promise<FeedPlan> {
  return planFeed(await Catalog.read(database), model, source)
}

/** Plans the model, and throws unless its capture is set up or could be. It changes nothing. */
export async function checkModel(fed: FedModel, database: Database): Promise<FeedPlan> {
  const plan = await planOf(fed, database)
  await expectPermitted(database, await missingSteps(database, plan.captures))
  return plan
}

/**
 * With the lock held: syncs the index, sets capture up, and works out what is left to do. Undefined
 * if the tables changed meanwhile. The caller closes the writer's target.
 */
export async function startLeading(candidate: Candidate): Promise<Leading | undefined> {
  const { fed, subscription } = candidate
  const plan = await checkModel(fed, subscription.database)
  for (const warning of plan.warnings) fed.warn(warning)
  const synced = await syncTarget(fed)
  let leading: Leading | undefined
  try {
    return (leading = await subscribe(candidate, plan, synced))
  } finally {
    if (!leading) await synced.target.close()
  }
}

async function subscribe(
  { fed, identity, subscription, tally, acceptDataLoss }: Candidate,
  plan: FeedPlan,
  { target, unfilled }: SyncedTarget,
): Promise<Leading | undefined> {
  const { database } = subscription
  const stored = await subscription.read()
  if (!stored && !acceptDataLoss) await expectReplaceable(database, plan, target)
  const voice = { ...fed, warn: (text: string) => fed.warn(`${fed.model.name}: ${text}`) }
  await setUp(database, plan.captures, voice)

  const earlier = stored?.progress
  const tables = await readTableState(database, plan.captures, earlier?.basis.storage)
  // From here on, a change shows against `tables`. One that came just before must be found now.
  if ((await planOf(fed, database)).definition !== plan.definition) return undefined
  if ((await missingSteps(database, plan.captures)).some((step) => !step.isOptional))
    return undefined
  await expectRecording(subscription, plan)
  const basis = {
    database: await databaseIdOf(database),
    definition: plan.definition,
    index: await target.incarnation(),
    storage: tables.storage,
  }
  const [now, at] = [await currentSnapshot(database), await databaseTime(database)]
  const isContinued = earlier?.basis.database === basis.database && covers(now, earlier.since)
  const progress: passes.Progress = isContinued
    ? { ...earlier, basis }
    : { basis, since: now, scans: [] }
  const need = earlier && passes.reasonForPass(earlier.basis, basis, tables)
  if (need?.startsOver) Object.assign(progress, { pass: undefined, scans: [] })
  const lost = stored ? passes.NO_PROGRESS : passes.FIRST_LOAD
  const reason = need?.reason ?? (isContinued ? undefined : lost)
  if (reason) passes.askForPass(progress, { reason, at })
  if (unfilled.length > 0 && !progress.pass)
    passes.askForPass(progress, { reason: `documents lack ${unfilled.join(', ')}`, at })
  await subscription.lead(identity, plan, progress)

  await dropLeftovers(database, plan.captures, stored?.captures ?? [], voice)
  const writer = new DocumentWriter(fed, plan, subscription, target, tally)
  return { fed, database, subscription, plan, writer, progress, shape: tables.shape, unfilled }
}

async function expectRecording(subscription: Subscription, { captures }: FeedPlan): Promise<void> {
  const problem = await muteTriggers(subscription.database, captures)
  if (problem === undefined) return
  // Once the privileges are back, nothing else would tell that changes were missed.
  await subscription.discardProgress()
  throw new FeedError('PRIVILEGE', problem)
}
