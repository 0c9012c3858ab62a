import { existsSync } from 'node:fs'
import { readdir, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { cacheFolder } from '../cache-folder.js'
import { majorOf, type Release } from '../engines.js'
import { LocalServerError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'
import { LOCK_LEASE_MS, lockPath, type Unlock } from '../lock-path.js'
import { makeFolderForServer, serverCanEnter } from '../server-user.js'
import { recordDataVersion } from './data-record.js'

/** Locks the folder for one engine's data. No engine can open another's, so each has its own. */
export async function openNodeFolder(
  parent: string,
  release: Release,
  context: StartContext,
): Promise<{ readonly path: string; readonly unlock: Unlock }> {
  const folder = resolve(parent, `${release.product}-${majorOf(release)}`)
  if (!existsSync(folder)) await createFolder(resolve(parent), folder, context)
  const unlock = await lockFolder(folder, context)
  try {
    const { id } = await recordDataVersion(folder, release)
    if (serverCanEnter(folder)) return { path: folder, unlock }
    const path = join(await cacheFolder(context.env), 'data', id)
    await makeFolderForServer(path)
    context.notify(
      `The server runs as "nobody", who cannot enter ${folder}. Its data is in ${path}.`,
    )
    return { path, unlock }
  } catch (error) {
    await unlock()
    throw error
  }
}

async function createFolder(
  parent: string,
  folder: string,
  { notify }: StartContext,
): Promise<void> {
  await makeFolderForServer(parent)
  const names = await readdir(parent)
  if (names.length === 0) await writeFile(join(parent, '.gitignore'), '*\n')
  const others = names.filter((name) => existsSync(join(parent, name, 'server.json')))
  if (others.length > 0) {
    notify(`This engine starts empty. The data of ${others.join(' and ')} stays in ${parent}.`)
  }
  await makeFolderForServer(folder)
}

/** Waits a little longer than the lease, since the lock may be that of a process that was killed. */
function lockFolder(folder: string, { signal }: StartContext): Promise<Unlock> {
  return lockPath(folder, signal, (waitedMs) => {
    if (waitedMs < LOCK_LEASE_MS + 2000) return
    throw new LocalServerError(
      `Another server is already running on the data in ${folder}.`,
      'Use that one, or stop it first.',
    )
  })
}
