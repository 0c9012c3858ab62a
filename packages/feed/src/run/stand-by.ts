import { setTimeout as sleep } from 'node:timers/promises'
import { currentMoment, owesChanges, owesPass, type Moment } from '../capture/moment.js'
import type { Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import { FeedError } from '../feed-error.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import { passDue } from '../status/pass-due.js'
import type { TargetIndex } from '../target/target-index.js'
import { planOf } from './start-leading.js'

const LOCK_POLL_MS = 250
/** A leader that has just started may not have recorded its own definition yet. */
const OTHER_SCHEMA_MS = 30_000

/**
 * Waits for the feed's lock. With `once` it waits only until the process that has the lock has caught
 * up with this moment, and then gives false.
 */
export async function standBy(
  fed: FedModel,
  subscription: Subscription,
  target: TargetIndex,
  once: boolean,
): Promise<boolean> {
  if (await subscription.tryLock()) return true
  const { database } = subscription
  fed.notify(
    `another process feeds "${target.name}". This one ${once ? 'waits for it to catch up' : 'stands by'}.`,
  )
  const plan = once ? await planOf(fed, database) : undefined
  const [goal, start] = [await currentMoment(database), Date.now()]
  for (;;) {
    await sleep(LOCK_POLL_MS, undefined, { signal: fed.signal })
    if (await subscription.tryLock()) return true
    const state = plan && (await leaderState(subscription, plan, target, goal))
    if (state === 'caught up') return false
    if (state === 'other schema' && Date.now() - start > OTHER_SCHEMA_MS) {
      const message = `${fed.model.name}: the process that feeds "${target.name}" has another schema. Stop it, or restart it with this one.`
      throw new FeedError('REFUSED', message)
    }
  }
}

/** Whether the leader has put all that was committed by the moment `goal` into the index. */
export async function leaderState(
  subscription: Subscription,
  plan: FeedPlan,
  target: TargetIndex,
  goal: Moment,
): Promise<'caught up' | 'behind' | 'other schema'> {
  const { database } = subscription
  const progress = (await subscription.read())?.progress
  if (!progress) return 'behind'
  if (progress.basis.definition !== plan.definition) return 'other schema'
  if (owesPass(progress, goal) || owesChanges(progress, goal)) return 'behind'
  const due = await passDue(database, plan, progress, await target.incarnation())
  return due === undefined ? 'caught up' : 'behind'
}
