import type { Command } from 'commander'
import { jsonOption, schemaCommand } from '../../program/define-command.js'
import type { FormatOptions } from './run-format.js'

export function formatCommand(): Command {
  return schemaCommand('format', "lay out the schema's files in the standard way")
    .option('--check', 'change nothing, and fail if a file is not formatted')
    .addOption(jsonOption())
    .action(async (options: FormatOptions) => {
      const { runFormat } = await import('./run-format.js')
      await runFormat(options)
    })
}
