import type { Command } from 'commander'
import { jsonOption, schemaCommand, type SchemaOptions } from '../../program/define-command.js'

export function validateCommand(): Command {
  return schemaCommand('validate', 'check the schema, without a server')
    .addOption(jsonOption())
    .action(async (options: SchemaOptions) => {
      const { runValidate } = await import('./run-validate.js')
      await runValidate(options)
    })
}
