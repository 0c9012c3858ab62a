import { lock } from 'proper-lockfile'
import { hasCode } from './local-server-error.js'

/** A lock whose holder has not renewed it for this long is taken over. */
export const LOCK_LEASE_MS = 5000

export type Unlock = () => Promise<void>

/** Takes the lock beside a path, or gives nothing if a live process holds it. */
export async function lockPath(path: string): Promise<Unlock | undefined> {
  try {
    // Losing it, as after a laptop's sleep, is harmless: the cache is filled by one atomic rename,
    // and the server has a lock of its own on the data.
    const unlock = await lock(path, { realpath: false, stale: LOCK_LEASE_MS, onCompromised() {} })
    return () => unlock().catch(() => {})
  } catch (error) {
    if (hasCode(error, 'ELOCKED')) return undefined
    throw error
  }
}
