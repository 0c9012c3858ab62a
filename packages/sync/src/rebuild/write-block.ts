import { indexPath } from '@es-schema/core'
import { underClaim, type Claim } from '../claim/claim.js'
import { isOutage, outlast } from '../job/outlast.js'
import { RestartError, stillBlockedError, syncFailed } from '../job/restart.js'
import { fetchBody, NO_TIMEOUT, uninterruptible, warn, type SyncJob } from '../job/sync-job.js'
import { addWorkAlias, removeAliasIfThere } from '../requests/alias-actions.js'
import { liftBlock } from '../requests/index-block.js'
import { foreignBlock, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import { cutOff } from './cut-off.js'
import type { TargetIndex } from './target.js'

/** Milliseconds after which a request of the lift is first sent again, since writers are waiting. */
const LIFT_TIMEOUT_MS = 2000

/**
 * Adds the `Blocked` alias. It comes before the block, so that whoever meets the block can tell that
 * it is ours, and may lift it if this process dies.
 */
export async function markBlocked(
  job: SyncJob,
  source: Claim,
): Promise<{ readonly live: LiveIndex; readonly mark: string }> {
  const live = await readSource(job, source)
  assertUnblocked(job, live)
  const mark = workAlias(job.name, 'Blocked')
  await underClaim(job, source, [addWorkAlias(source.index, mark)])
  return { live, mark }
}

/**
 * Ends a hold that has not been seen to swap. The swap may still be on its way, and must not land
 * once writes go on, so it is cut off first. If it has landed, there is nothing to lift.
 *
 * This goes on after an abort, and waits for a server that is away.
 */
export async function unblock(
  job: SyncJob,
  source: Claim,
  target: TargetIndex,
): Promise<'lifted' | 'swapped'> {
  const free = { ...uninterruptible(job), timeout: LIFT_TIMEOUT_MS }
  try {
    return await outlast(free, async (timeout, failures) => {
      if (failures === 1)
        warn(job, 'Writes may be blocked. Trying to reach the server to lift that.')
      const context = { ...free, timeout }
      const mark = workAlias(job.name, 'Blocked')
      if ((await cutOff(context, source, target, mark)) === 'swapped') return 'swapped'
      await liftBlock(context, [source.alias, mark])
      await underClaim(context, source, [removeAliasIfThere(source.index, mark)])
      return 'lifted'
    })
  } catch (error) {
    throw isOutage(error) ? stillBlockedError(job, error) : error
  }
}

/**
 * Setting the block flushes the index. Flushing beforehand shortens the time for which writes are
 * blocked.
 */
export async function flush(job: SyncJob, source: Claim): Promise<void> {
  await fetchBody(job, { method: 'POST', path: indexPath(source.alias, '_flush') }, NO_TIMEOUT)
}

export async function readSource(job: SyncJob, source: Claim): Promise<LiveIndex> {
  const { live } = await readState(job, source.alias)
  if (!live) throw new RestartError('Another process took the sync over.')
  return live
}

/**
 * Fails if someone else has blocked the index, since swapping in an unblocked one would in effect
 * lift their block.
 */
export function assertUnblocked(job: SyncJob, live: LiveIndex): void {
  const block = foreignBlock(live)
  if (block === undefined) return
  throw syncFailed(
    job,
    `An operator or a full disk has set index.${block}, and es-schema never lifts such a block.`,
  )
}
