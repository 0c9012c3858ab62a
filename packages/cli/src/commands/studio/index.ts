import type { Command } from 'commander'
import { portOption, serverCommand } from '../../program/define-command.js'
import type { StudioCommandOptions } from './run-studio.js'

export function studioCommand(): Command {
  return serverCommand('studio', 'browse, search and edit the data in a local page')
    .addOption(portOption(0))
    .option('--no-open', 'only print the address')
    .option('--read-only', 'refuse every write')
    .action(async (options: StudioCommandOptions) => {
      const { runStudio } = await import('./run-studio.js')
      await runStudio(options)
    })
}
