import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

/**
 * The command of the `es-schema` that is installed nearest to a file. Node's own resolution would
 * remember a miss or an old version for as long as the editor runs.
 */
export function findServer(path: string): string | undefined {
  const folder = dirname(path)
  if (folder === path) return undefined
  const server = join(folder, 'node_modules', 'es-schema', 'dist', 'es-schema.js')
  return existsSync(server) ? server : findServer(folder)
}
