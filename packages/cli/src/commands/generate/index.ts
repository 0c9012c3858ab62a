import type { Command } from 'commander'
import { jsonOption, schemaCommand } from '../../program/define-command.js'
import type { GenerateOptions } from './run-generate.js'

export function generateCommand(): Command {
  return schemaCommand('generate', 'write the typed client')
    .option('--watch', 'generate again whenever the schema is saved')
    .addOption(jsonOption().conflicts('watch'))
    .action(async (options: GenerateOptions) => {
      const { runGenerate } = await import('./run-generate.js')
      await runGenerate(options)
    })
}
