import type { Command } from 'commander'
import { jsonOption, schemaCommand, type SchemaOptions } from '../../program/define-command.js'

export function initCommand(): Command {
  return schemaCommand('init', 'write a starter schema')
    .addOption(jsonOption())
    .action(async (options: SchemaOptions) => {
      const { runInit } = await import('./run-init.js')
      await runInit(options)
    })
}
