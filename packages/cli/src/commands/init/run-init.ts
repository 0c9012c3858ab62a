import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { starterConfig } from '@es-schema/generator'
import { findSchema, SchemaFileError } from '@es-schema/parser'
import { CommandError } from '../../program/command-error.js'
import type { SchemaOptions } from '../../program/define-command.js'
import { colors } from '../../terminal/colors.js'
import { print, printJson } from '../../terminal/print.js'
import { ignoreInGit } from './ignore-in-git.js'
import { newSchemaPath, starterSchema } from './starter-schema.js'

export async function runInit({ schema, json }: SchemaOptions): Promise<void> {
  await refuseExisting(schema)
  const file = newSchemaPath(schema)
  await mkdir(dirname(file), { recursive: true })
  const config = starterConfig(resolve(dirname(file)))
  await writeFile(file, starterSchema(config), { flag: 'wx' })
  const ignored = await ignoreInGit([
    ...patternFor(join(dirname(file), config.output)),
    '.es-schema/',
    '.env',
  ])
  if (json) return printJson({ schema: file, ignored })

  print(`Wrote ${file}.`)
  if (config.emit === 'js')
    print(
      'The client will be JavaScript with declarations, since nothing here compiles TypeScript.',
    )
  if (ignored.length > 0) print(`Added to .gitignore: ${ignored.join(', ')}`)
  print(nextSteps(schema === undefined ? '' : ` --schema ${quoted(schema)}`))
}

async function refuseExisting(path: string | undefined): Promise<void> {
  const found = await findSchema({ path }).catch((error: unknown) => {
    if (!(error instanceof SchemaFileError)) throw error
  })
  if (!found) return
  throw new CommandError(
    `There is already a schema at ${relative('.', found.location) || '.'}, so nothing was written.`,
    'Edit that one, or name another place with --schema.',
  )
}

/** A folder outside this one is beyond the reach of its `.gitignore`. */
function patternFor(folder: string): string[] {
  const path = relative('.', folder)
  const parts = path.split(sep)
  if (parts[0] === '..' || isAbsolute(path)) return []
  return [`/${parts.join('/').replace(/[*?[\\]/g, '\\$&')}/`]
}

function quoted(path: string): string {
  return /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`
}

function nextSteps(flag: string): string {
  const command = (text: string) => `  ${colors.cyan(`npx ${text}${flag}`)}`
  return [
    '\nDescribe your data in the schema. Then start a local server, with the indexes and a client:',
    command('es-schema dev'),
    '\nOr set ELASTICSEARCH_URL in .env to a server of your own, and run:',
    command('es-schema push'),
    command('es-client generate'),
  ].join('\n')
}
