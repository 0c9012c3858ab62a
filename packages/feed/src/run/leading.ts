import type { Progress } from '../capture/progress.js'
import type { Subscription } from '../capture/subscription.js'
import type { FedModel } from '../fed-model.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import type { DocumentWriter } from './document-writer.js'

/**
 * Changes, scans and a pass take turns of about this many milliseconds. Each turn ends by waiting for
 * the index, so shorter ones slow a load, and longer ones delay the changes that come during it.
 */
export const TURN_MS = 500

/** What the process that holds a feed's lock works with, until the tables or the index change. */
export interface Leading {
  readonly fed: FedModel
  readonly database: Database
  readonly subscription: Subscription
  readonly plan: FeedPlan
  readonly writer: DocumentWriter
  /** Changed in place as work is done, and saved after each step. */
  readonly progress: Progress
  /** The `shape` of the tables that the plan is for. */
  readonly shape: string
  /** Required fields that the running pass fills, after which the index is synced again. */
  readonly unfilled: readonly string[]
}
