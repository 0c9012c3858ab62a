import { setTimeout } from 'node:timers/promises'
import { lock } from 'proper-lockfile'
import { hasCode } from './local-server-error.js'

/** A lock whose holder has not renewed it for this long is taken over. */
export const LOCK_LEASE_MS = 5000

export type Unlock = () => Promise<void>

const POLL_MS = 250

/**
 * Takes the lock on a path, waiting while another process holds it. `onBusy` is called after each
 * failed try with the milliseconds waited so far, and ends the wait by throwing.
 */
export async function lockPath(
  path: string,
  signal: AbortSignal,
  onBusy: (waitedMs: number) => void,
): Promise<Unlock> {
  const start = performance.now()
  for (;;) {
    const unlock = await tryLock(path)
    if (unlock) return unlock
    onBusy(performance.now() - start)
    await setTimeout(POLL_MS, undefined, { signal })
  }
}

/** Takes the lock beside a path, or gives nothing if a live process holds it. */
async function tryLock(path: string): Promise<Unlock | undefined> {
  try {
    // Losing the lock, as after a laptop's sleep, is harmless: the cache is filled by one atomic
    // rename, and the server has a lock of its own on the data.
    const unlock = await lock(path, { realpath: false, stale: LOCK_LEASE_MS, onCompromised() {} })
    return () => unlock().catch(() => {})
  } catch (error) {
    if (hasCode(error, 'ELOCKED')) return undefined
    throw error
  }
}
