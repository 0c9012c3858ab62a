import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { readDistribution } from '../distribution.js'
import { hasCode, LocalServerError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'
import { lockPath, type Unlock } from '../lock-path.js'
import { makeReadableByServer } from '../server-user.js'

export interface StagingFolders {
  /** For downloads; thrown away afterwards. */
  readonly scratch: string
  /** Becomes the distribution's home. */
  readonly unpacked: string
}

/**
 * Fills one entry of the cache, unless another process does so meanwhile. The entry appears by one
 * rename, so it is either absent or whole.
 */
export async function fillCache(
  home: string,
  context: StartContext,
  fetch: (staging: StagingFolders) => Promise<void>,
): Promise<void> {
  const unlock = await waitForLock(home, context)
  try {
    if (await readDistribution(home)) return
    await removeAbandoned(home)
    const scratch = await mkdtemp(`${home}.partial-${process.pid}-`)
    try {
      const unpacked = join(scratch, 'unpacked')
      await mkdir(unpacked)
      await fetch({ scratch, unpacked })
      await publish(unpacked, home)
    } finally {
      await rm(scratch, { recursive: true, force: true })
    }
  } finally {
    await unlock()
  }
}

function waitForLock(home: string, { notify, signal }: StartContext): Promise<Unlock> {
  let hasNotified = false
  return lockPath(home, signal, () => {
    if (!hasNotified) notify('Waiting for the download that another process has begun.')
    hasNotified = true
  })
}

async function publish(unpacked: string, home: string): Promise<void> {
  if (!(await readDistribution(unpacked))) {
    throw new LocalServerError(
      'The download holds no Elasticsearch or OpenSearch.',
      'Check what ES_SCHEMA_DOWNLOAD_URL serves.',
    )
  }
  await makeReadableByServer(unpacked)
  if (await readDistribution(home)) return
  // A cache cleaner may have left the entry's folders behind.
  await rm(home, { recursive: true, force: true })
  await rename(unpacked, home)
}

/** Removes what killed processes left half downloaded. */
async function removeAbandoned(home: string): Promise<void> {
  const prefix = `${basename(home)}.partial-`
  for (const name of await readdir(dirname(home))) {
    if (!name.startsWith(prefix) || isAlive(Number.parseInt(name.slice(prefix.length)))) continue
    await rm(join(dirname(home), name), { recursive: true, force: true })
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return hasCode(error, 'EPERM')
  }
}
