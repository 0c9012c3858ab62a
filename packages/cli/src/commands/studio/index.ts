import type { Command } from 'commander'
import { portOption, serverCommand, type ServerOptions } from '../../program/define-command.js'

export interface StudioCommandOptions extends ServerOptions {
  readonly port: number
  readonly open: boolean
  readonly readOnly?: boolean
}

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
