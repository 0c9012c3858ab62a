import { runUnderLock, warnOfLeftovers } from '../claim/run-under-lock.js'
import { uninterruptible, type SyncJob } from '../job/sync-job.js'
import { Lock } from '../lock/lock.js'

/** A lease that ends within this many milliseconds is worth waiting for. */
const SHORT_WAIT_MS = 2000

/**
 * Cleans up after a sync that died, or returns once the lock's owner turns out to be alive. It calls
 * `onLongWait` if that may take a while to tell. An abort ends only the waiting, so that a process
 * which connects, reads and disconnects at once still clears up after a lock that has run out.
 */
export async function recoverModel(job: SyncJob, onLongWait: () => void): Promise<void> {
  let heartbeats = 0
  try {
    const lock = await Lock.acquire(uninterruptible(job), ({ reading, owner, silence }) => {
      if (owner === 'none' || owner === 'dead') return false
      // One heartbeat may have been on its way when the owner died.
      if (owner === 'alive' && ++heartbeats > 1) return true
      if (reading.kind !== 'held' || reading.content.lease - silence > SHORT_WAIT_MS) onLongWait()
      return job.signal?.aborted === true
    })
    if (lock) await runUnderLock(lock, () => Promise.resolve())
  } catch (error) {
    warnOfLeftovers(job)(error)
  }
}
