import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { findSchema, SchemaFileError } from '@es-schema/parser'

export interface SchemaLocation {
  /** The schema's folder, or its only file. */
  readonly location: string
  readonly paths: readonly string[]
}

/** The schema that a file belongs to: the one in `--schema`, a `schema` folder, or just itself. */
export async function locateSchema(
  path: string,
  configured: string | undefined,
): Promise<SchemaLocation> {
  const folder = foldersAround(path).find((around) => around === configured) ?? schemaFolder(path)
  if (folder === undefined) return { location: path, paths: [path] }
  try {
    return await findSchema({ path: folder })
  } catch (error) {
    // The folder's first file may not have been saved yet.
    if (error instanceof SchemaFileError) return { location: folder, paths: [] }
    throw error
  }
}

/** The outermost folder named `schema` within the file's project. */
function schemaFolder(path: string): string | undefined {
  const folders = foldersAround(path)
  const root = folders.findIndex((folder) =>
    ['package.json', '.git'].some((mark) => existsSync(join(folder, mark))),
  )
  return folders
    .slice(0, root < 0 ? undefined : root)
    .findLast((folder) => basename(folder) === 'schema')
}

function foldersAround(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [folder, ...foldersAround(folder)]
}
