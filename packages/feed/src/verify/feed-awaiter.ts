import { setTimeout as sleep } from 'node:timers/promises'
import { currentMoment } from '../capture/moment.js'
import type { Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import { leaderState } from '../run/stand-by.js'
import type { TargetIndex } from '../target/target-index.js'

const PATIENCE_MS = 5000

/**
 * A function that lets a running feed catch up with the moment of its call. It gives false if none
 * runs, and from the first time that the feed takes too long.
 */
export function feedAwaiter(
  fed: FedModel,
  plan: FeedPlan,
  subscription: Subscription,
  target: TargetIndex,
): () => Promise<boolean> {
  let isTooSlow = false
  return async () => {
    if (isTooSlow || !(await subscription.isRunning())) return false
    const goal = await currentMoment(subscription.database)
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end;) {
      if ((await leaderState(subscription, plan, target, goal)) === 'caught up') return true
      await sleep(100, undefined, { signal: fed.signal })
    }
    isTooSlow = true
    fed.warn(
      `${plan.model.name}: the feed is behind, so some differences may be changes on their way.`,
    )
    return false
  }
}
