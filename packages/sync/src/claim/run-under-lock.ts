import { canonicalJson } from '@es-schema/schema'
import { isStillBlocked, RestartError } from '../job/restart.js'
import { reportStep, uninterruptible, warn, type SyncJob } from '../job/sync-job.js'
import type { Lock } from '../lock/lock.js'
import { addWorkAlias, changeAliases } from '../requests/alias-actions.js'
import { hasUnlistedBlock } from '../requests/index-block.js'
import { cleanUpTasks } from '../requests/task-clean-up.js'
import { isUnfinished, recordOf, type LiveIndex } from '../state/live-index.js'
import { readFamily, type IndexFamily } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import { takeClaim, type Claim } from './claim.js'
import { cleanUp } from './clean-up.js'

/**
 * Runs `work` and then releases the lock. It first cleans up what an earlier owner left, and cleans
 * up again if `work` fails.
 */
export async function runUnderLock<Result>(
  lock: Lock,
  work: (job: SyncJob) => Promise<Result>,
): Promise<Result> {
  try {
    await recover(lock.job, () =>
      reportStep(lock.job, 'recover', 'clearing up after a sync that stopped'),
    )
    return await work(lock.job)
  } catch (error) {
    // Once the lock is lost, the new owner cleans up, and must not be disturbed.
    if (await lock.isLost()) throw lock.job.signal.reason
    if (!isStillBlocked(error))
      await recover(uninterruptible(lock.job)).catch(warnOfLeftovers(lock.job))
    throw error
  } finally {
    await lock.release()
  }
}

/**
 * Claims the index that a plan was made for, and restarts if another sync has changed it since. The
 * caller must end with `releaseClaim`, or throw, in which case `runUnderLock` releases it.
 */
export async function claimAsPlanned(job: SyncJob, planned: LiveIndex): Promise<Claim> {
  const claimed = await takeClaim(job)
  const identity = (live: LiveIndex) =>
    canonicalJson([live.settings.uuid, live.index, recordOf(live)])
  const isClear = claimed?.family.others.every((other) => !isUnfinished(other))
  if (claimed && isClear && identity(claimed.live) === identity(planned)) return claimed.claim
  throw new RestartError('The index changed after the plan was made.')
}

/** Cleans up and gives the claim up, even after an abort. Returns what `cleanUp` does. */
export async function releaseClaim(job: SyncJob, claim: Claim): Promise<string[]> {
  const free = uninterruptible(job)
  return cleanUp(free, claim, await readFamily(free, job.name))
}

export function hasLeftovers({ state, others }: IndexFamily): boolean {
  return [...state.indexes, ...others].some(isUnfinished)
}

/** Whether a sync is working on the index, or has left something to clear up. */
export async function needsCleanUp(job: SyncJob): Promise<boolean> {
  const family = await readFamily(job, job.name)
  const { live } = family.state
  return hasLeftovers(family) || (!!live && !live.dataStream && (await hasUnlistedBlock(job, live)))
}

async function recover(job: SyncJob, announce?: () => void): Promise<void> {
  const family = await readFamily(job, job.name)
  const { live } = family.state
  // Version 0.1.0 can leave such a block. Once it is marked, it is lifted like any other of ours.
  if (live && !live.dataStream && (await hasUnlistedBlock(job, live)))
    await changeAliases(job, [addWorkAlias(live.index, workAlias(job.name, 'Blocked'))])
  else if (!hasLeftovers(family)) return
  announce?.()
  const claimed = await takeClaim(job)
  if (!claimed) return
  await cleanUp(job, claimed.claim, claimed.family)
  await cleanUpTasks(job, claimed.cutOff)
}

export function warnOfLeftovers(job: SyncJob): (error: unknown) => void {
  return (error) => {
    const reason = error instanceof Error ? error.message : String(error)
    warn(job, `Could not clear up after a sync; \`es-schema prune\` does. ${reason}`)
  }
}
