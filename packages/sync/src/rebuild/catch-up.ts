import { formatCount } from '@es-schema/schema'
import { awaitAll } from '../job/batches.js'
import { reportStep } from '../job/sync-job.js'
import type { ChangeFollower } from './change-follower.js'
import type { CopyContext } from './copy.js'
import { budgetOf, overBudgetError } from './hold-writes.js'
import { flush } from './write-block.js'

/** A pass of this many milliseconds is so short that another would gain nothing. */
const SHORT_PASS_MS = 300
const FLUSH_INTERVAL_MS = 2000
/** How many passes in a row may fail to get shorter before the writes count as too fast. */
const MAX_STALLED_PASSES = 4

/**
 * Runs passes until the next, which is the one under the block, is expected to fit in the budget.
 * A pass copies what was written during the one before, so it takes about as long as that did. Half
 * of the budget is left for setting the block, for the swap, and for being wrong.
 *
 * Before it gives up, it tries for as long as the copy took and for at least a lease, so that a short
 * burst of writes does not cost the copy.
 */
export async function catchUp(
  { job, source }: CopyContext,
  follower: ChangeFollower,
  copyTime: number,
): Promise<void> {
  const deadline = performance.now() + Math.max(copyTime, job.settings.lock.lease)
  let [shortest, stalled, flushedAt] = [Infinity, 0, -Infinity]
  for (;;) {
    const started = performance.now()
    const isFlushDue = started - flushedAt > FLUSH_INTERVAL_MS
    if (isFlushDue) flushedAt = started
    const flushing = isFlushDue ? [flush(job, source).then(() => 0)] : []
    const [rows = 0] = await awaitAll([follower.pass(job), ...flushing])
    const took = Math.round(performance.now() - started)
    reportStep(job, 'catch-up', `caught up with ${formatCount(rows, 'changed row')} in ${took} ms`)
    stalled = took < 0.9 * shortest ? 0 : stalled + 1
    shortest = Math.min(shortest, took)
    if (took <= budgetOf(job) / 2 && (took < SHORT_PASS_MS || stalled > 0)) return
    if (stalled >= MAX_STALLED_PASSES && performance.now() > deadline) {
      const problem = `A pass to catch up takes ${took} ms, and must fit in half of that time.`
      throw overBudgetError(job, problem, follower.writeRate)
    }
  }
}
