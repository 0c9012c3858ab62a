import { Option, type Command } from 'commander'
import { serverCommand } from '../../program/define-command.js'
import type { ExportCommandOptions } from './run-export.js'

export function exportCommand(): Command {
  return serverCommand('export', 'write the rows of a model to standard output')
    .argument('<model>', 'the model to read')
    .option('--where <json>', 'only the rows that match this filter')
    .addOption(
      new Option('--format <format>', 'what to write').choices(['ndjson', 'csv']).default('ndjson'),
    )
    .option('--bom', 'start with a byte-order mark, which Excel needs to read CSV as UTF-8')
    .action(async (model: string, options: ExportCommandOptions) => {
      const { runExport } = await import('./run-export.js')
      await runExport(model, options)
    })
}
