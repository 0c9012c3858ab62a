import type { Stats } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { SchemaFileError, unreadable } from './schema-file-error.js'

export interface FindOptions {
  /** A file or a folder. By default `schema.es`, else the folder `schema`. */
  readonly path?: string | undefined
  readonly cwd?: string | undefined
}

export interface FoundSchema {
  /** The absolute path of the schema's file or folder. */
  readonly location: string
  /** The folder that the generator's `output` is relative to. */
  readonly directory: string
  readonly paths: readonly string[]
}

export async function findSchema({ path, cwd = '.' }: FindOptions = {}): Promise<FoundSchema> {
  for (const candidate of path === undefined ? ['schema.es', 'schema'] : [path]) {
    const location = resolve(cwd, candidate)
    const stats = await statOf(location)
    if (!stats) continue
    if (stats.isDirectory()) {
      const paths = await schemaFilesUnder(location, new Set())
      if (paths.length > 0) return { location, directory: location, paths }
    } else if (candidate !== 'schema' || path !== undefined) {
      return { location, directory: dirname(location), paths: [location] }
    }
  }
  throw new SchemaFileError(
    path === undefined
      ? `There is no schema.es, and no .es file under schema/, in ${resolve(cwd)}. Run "es-schema init", or pass --schema PATH.`
      : `There is no schema at ${resolve(cwd, path)}. Pass a .es file, or a folder that holds some, to --schema.`,
  )
}

/** Hidden entries are left out: editors keep their lock and backup files under such names. */
async function schemaFilesUnder(folder: string, seen: Set<string>): Promise<string[]> {
  const real = await realpath(folder)
  if (seen.has(real)) return []
  seen.add(real)
  const names = await readdir(folder).catch((error) => Promise.reject(unreadable(folder, error)))
  const paths: string[] = []
  for (const name of names.sort()) {
    if (name.startsWith('.') || name === 'node_modules') continue
    const path = join(folder, name)
    const stats = await statOf(path)
    if (stats?.isDirectory()) paths.push(...(await schemaFilesUnder(path, seen)))
    else if (/\.es$/i.test(name)) paths.push(path)
  }
  return paths
}

async function statOf(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path)
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
    throw unreadable(path, error)
  }
}
