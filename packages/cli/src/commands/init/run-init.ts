import { relative } from 'node:path'
import { CommandError } from '../../program/command-error.js'
import type { SchemaOptions } from '../../program/define-command.js'
import { colors } from '../../terminal/colors.js'
import { print, printJson } from '../../terminal/print.js'
import { createSchema, schemaIfAny } from './create-schema.js'

export async function runInit({ schema, json }: SchemaOptions): Promise<void> {
  await refuseExisting(schema)
  const { file, ignored, notes } = await createSchema(schema)
  if (json) return printJson({ schema: file, ignored })

  print(`Wrote ${file}.`)
  for (const note of notes) print(note)
  print(nextSteps(schema === undefined ? '' : ` --schema ${quoted(schema)}`))
}

async function refuseExisting(path: string | undefined): Promise<void> {
  const found = await schemaIfAny(path)
  if (!found) return
  throw new CommandError(
    `There is already a schema at ${relative('.', found.location) || '.'}, so nothing was written.`,
    'Edit that one, or name another place with --schema.',
  )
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
