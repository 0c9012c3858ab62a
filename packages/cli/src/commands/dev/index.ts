import { Option, type Command } from 'commander'
import { portOption, schemaCommand } from '../../program/define-command.js'
import type { DevOptions } from './dev-options.js'

export function devCommand(): Command {
  return schemaCommand('dev', 'run a local server, and push and generate on each save')
    .usage('[options] [-- command...]')
    .argument('[command...]', 'run this with ELASTICSEARCH_URL set, then stop')
    .addOption(portOption(9200))
    .addOption(
      new Option(
        '--temporary',
        'start empty on a free port, and delete the data at the end',
      ).implies({ port: 0 }),
    )
    .option(
      '--engine <name>',
      'elasticsearch@9 (default), elasticsearch@8, opensearch@3 or opensearch@2',
    )
    .option('--server-home <folder>', 'run this unpacked distribution instead of fetching one')
    .option('--feed', 'also feed the local indexes from Postgres')
    .option('--accept-data-loss', 'apply changes that lose local data without asking')
    .passThroughOptions()
    .action(async (command: string[], options: DevOptions) => {
      const { runDev } = await import('./run-dev.js')
      await runDev(command, options)
    })
}
