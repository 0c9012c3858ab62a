import type { Command } from 'commander'
import { jsonOption, schemaCommand, type SchemaOptions } from '../../program/define-command.js'

export interface GenerateOptions extends SchemaOptions {
  readonly watch?: boolean
}

export function generateCommand(): Command {
  return schemaCommand('generate', 'write the typed client')
    .option('--watch', 'generate again whenever the schema is saved')
    .addOption(jsonOption().conflicts('watch'))
    .action(async (options: GenerateOptions) => {
      const { runGenerate } = await import('./run-generate.js')
      await runGenerate(options)
    })
}
