import { relative } from 'node:path'
import { ClientGenerator, GenerateError, type GenerateResult } from '@es-schema/generator'
import { formatCount } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import type { ValidSchema } from '../../program/load-schema.js'
import { printNote, printWarning } from '../../terminal/print.js'

const generator = new ClientGenerator()

/** Writes the client of a schema, and says what it did. */
export async function generateClient({ schema, directory }: ValidSchema): Promise<GenerateResult> {
  const result = await generator.generate(schema, directory).catch((error: unknown) => {
    throw error instanceof GenerateError ? new CommandError(error.message, error.nextStep) : error
  })
  for (const warning of result.warnings) printWarning(warning)
  const folder = relative('.', result.output) || '.'
  const changed = result.written.length + result.removed.length
  printNote(
    changed === 0
      ? `The client in ${folder} is up to date.`
      : `Generated the client for ${formatCount(schema.models.length, 'model')} in ${folder} (${formatCount(changed, 'file')} changed).`,
  )
  return result
}
