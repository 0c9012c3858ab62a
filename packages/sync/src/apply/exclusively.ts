import { report, unstoppable, warn, type Job } from '../job.js'
import type { Lock } from '../lock/lock.js'
import { Restart } from '../restart.js'
import { canonical } from '../state/definition.js'
import { isUnfinished, recordOf, type LiveIndex } from '../state/live-index.js'
import { readFamily, type Family } from '../state/read-state.js'
import { takeClaim, type Claim } from './claim.js'
import { tidy } from './tidy.js'

/** Runs `work` after clearing up what an earlier owner left, and then releases the lock. */
export async function holding<Result>(
  lock: Lock,
  work: (job: Job) => Promise<Result>,
): Promise<Result> {
  try {
    await recover(lock.job, () =>
      report(lock.job, 'recover', 'clearing up after a sync that stopped'),
    )
    return await work(lock.job)
  } catch (error) {
    // Once the lock is lost, the new owner clears up, and must not be disturbed.
    if (await lock.isLost()) throw lock.job.signal.reason
    await recover(unstoppable(lock.job)).catch(warnOfLeftovers(lock.job))
    throw error
  } finally {
    await lock.release()
  }
}

/** Claims the index that a plan was made for. Whoever gets a claim ends with `finish`, or throws. */
export async function claimAsPlanned(job: Job, planned: LiveIndex): Promise<Claim> {
  const claimed = await takeClaim(job)
  const essence = (live: LiveIndex) => canonical([live.settings.uuid, live.index, recordOf(live)])
  const isClear = claimed?.family.others.every((other) => !isUnfinished(other))
  if (claimed && isClear && essence(claimed.live) === essence(planned)) return claimed.claim
  throw new Restart('The index changed after the plan was made.')
}

export async function finish(job: Job, claim: Claim): Promise<string[]> {
  const free = unstoppable(job)
  return tidy(free, claim, await readFamily(free, job.name))
}

export function hasLeftovers({ state, others }: Family): boolean {
  return [...state.indexes, ...others].some(isUnfinished)
}

async function recover(job: Job, announce?: () => void): Promise<void> {
  if (!hasLeftovers(await readFamily(job, job.name))) return
  announce?.()
  const claimed = await takeClaim(job)
  if (claimed) await tidy(job, claimed.claim, claimed.family)
}

export function warnOfLeftovers(job: Job): (error: unknown) => void {
  return (error) => {
    const reason = error instanceof Error ? error.message : String(error)
    warn(job, `Could not clear up after a sync; \`es-schema prune\` does. ${reason}`)
  }
}
