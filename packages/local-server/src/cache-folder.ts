import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { LocalServerError } from './local-server-error.js'
import { makeFolderForServer, serverCanEnter, serverUser } from './server-user.js'

/** The user's cache for distributions, created if need be. */
export async function cacheFolder(env: NodeJS.ProcessEnv): Promise<string> {
  const folder = resolve(env.ES_SCHEMA_CACHE_DIR || join(platformCache(env), 'es-schema'))
  await makeFolderForServer(folder)
  if (serverCanEnter(folder)) return folder
  throw new LocalServerError(
    `Under root the server runs as "nobody", who cannot enter the cache ${folder}.`,
    'Set ES_SCHEMA_CACHE_DIR to a folder that every user can read.',
  )
}

function platformCache(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local')
  // `nobody` cannot enter root's home.
  if (serverUser) return process.platform === 'darwin' ? '/Library/Caches' : '/var/cache'
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches')
  return env.XDG_CACHE_HOME || join(homedir(), '.cache')
}
