import { pause } from '@es-schema/core'
import type { SyncJob } from '../job/sync-job.js'
import { LockWatcher, type LockObservation } from '../lock/lock-watcher.js'
import { HEARTBEAT_MS } from '../lock/lock.js'
import { readServerClock } from '../lock/server-clock.js'
import type { BlockStatus, RunningSync } from '../public-types.js'
import { hasUnlistedBlock } from '../requests/index-block.js'
import { foreignBlock, hasRole, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'

/**
 * After this many milliseconds without a heartbeat, a status calls the lock's owner dead. Nothing is
 * taken from it for that, so this need not be a whole lease.
 */
const SILENCE_MS = 3 * HEARTBEAT_MS
const POLL_MS = 200
const WRITE_BLOCK = 'index.blocks.write'

/** The sync that holds the lock, if one does. */
export async function runningSync(job: SyncJob): Promise<RunningSync | undefined> {
  const watcher = new LockWatcher(lockReader(job), { isReadOnly: true })
  const observation = await watcher.observe()
  const { reading, silence } = observation
  if (reading.kind !== 'held') return undefined
  const { owner, message, progress, takenAt } = reading.content
  const clock = takenAt === undefined ? undefined : await readServerClock(job)
  const age = clock && takenAt !== undefined && clock.earliest(performance.now()) - takenAt
  return {
    owner,
    message,
    ...(progress && { progress }),
    ...(typeof age === 'number' && { age: Math.max(age, 0) }),
    ...(isSilent(observation) && { silentFor: Math.round(silence) }),
  }
}

/** What blocks writes to the index, if anything does. */
export async function blockStatus(job: SyncJob, live: LiveIndex): Promise<BlockStatus | undefined> {
  const foreign = foreignBlock(live)
  if (foreign !== undefined) return { by: 'operator', setting: `index.${foreign}` }
  if (live.settings['blocks.write'] !== 'true' && !(await hasUnlistedBlock(job, live)))
    return undefined
  if (hasRole(live, 'Blocked') && (await isOwnerAlive(job)))
    return { by: 'sync', setting: WRITE_BLOCK }
  // A sync that has just ended leaves no lock either.
  const now = (await readState(job, job.name)).live
  const isBlocked =
    now?.settings['blocks.write'] === 'true' || (now && (await hasUnlistedBlock(job, now)))
  return isBlocked ? { by: 'dead sync', setting: WRITE_BLOCK } : undefined
}

/** Watches the lock for a heartbeat, unless it has been silent for long enough already. */
async function isOwnerAlive(job: SyncJob): Promise<boolean> {
  const watcher = new LockWatcher(lockReader(job), { isReadOnly: true })
  const deadline = performance.now() + SILENCE_MS
  for (;;) {
    const isLastLook = performance.now() > deadline
    const observation = await watcher.observe()
    if (observation.owner === 'alive') return true
    if (isSilent(observation)) return false
    // A sync with `lock: false` has no heartbeat, so its block gets this long to go by itself.
    if (isLastLook && observation.reading.kind !== 'held') return false
    await pause(POLL_MS, job.signal)
  }
}

function isSilent({ owner, silence }: LockObservation): boolean {
  return owner === 'dead' || silence >= SILENCE_MS
}

/** Other clients may take the lock, even if this one does not. */
function lockReader(job: SyncJob): SyncJob {
  return { ...job, settings: { ...job.settings, lock: { ...job.settings.lock, enabled: true } } }
}
