import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { starterConfig } from '@es-schema/generator'
import { findSchema, SchemaFileError } from '@es-schema/parser'
import { ignoreInGit } from './ignore-in-git.js'
import { newSchemaPath, starterSchema } from './starter-schema.js'

/** Writes a new schema with these models, or with an example. `notes` tell the user what else it did. */
export async function createSchema(path: string | undefined, models?: string) {
  const file = newSchemaPath(path)
  await mkdir(dirname(file), { recursive: true })
  const config = starterConfig(resolve(dirname(file)))
  await writeFile(file, starterSchema(config, models), { flag: 'wx' })
  const ignored = await ignoreLocalFiles(file)
  const notes = [
    config.emit === 'js' &&
      'The client will be JavaScript with declarations, since nothing here compiles TypeScript.',
    ignored.length > 0 && `Added to .gitignore: ${ignored.join(', ')}`,
  ]
  return { file, ignored, notes: notes.filter((note) => note !== false) }
}

/** Keeps a new schema's client, the local server and `.env` out of git, and gives the added lines. */
export function ignoreLocalFiles(file: string) {
  const { output } = starterConfig(resolve(dirname(file)))
  return ignoreInGit([...patternFor(join(dirname(file), output)), '.es-schema/', '.env'])
}

export function schemaIfAny(path: string | undefined) {
  return findSchema({ path }).catch((error: unknown) => {
    if (!(error instanceof SchemaFileError)) throw error
    return undefined
  })
}

/** A folder outside this one is beyond the reach of its `.gitignore`. */
function patternFor(folder: string): string[] {
  const path = relative('.', folder)
  const parts = path.split(sep)
  if (parts[0] === '..' || isAbsolute(path)) return []
  return [`/${parts.join('/').replace(/[*?[\\]/g, '\\$&')}/`]
}
