import { Option, type Command } from 'commander'
import { jsonOption, serverCommand } from '../../program/define-command.js'
import { wholeNumber } from '../../program/parse-flag.js'
import type { PullOptions } from './pull-files.js'

const MAX_SECONDS = 86_400
const parseSeconds = wholeNumber(
  0,
  MAX_SECONDS,
  `Give a whole number of seconds, at most ${MAX_SECONDS}.`,
)

export function pullCommand(): Command {
  return serverCommand('pull', 'write a schema from live indexes, or from Postgres tables')
    .argument(
      '[index...]',
      'indexes, aliases, data streams or patterns (default: all); with --from, tables',
    )
    .addOption(
      new Option(
        '--from <url>',
        'a Postgres database: write models that its tables feed',
      ).conflicts('timeLimit'),
    )
    .option('--print', 'print the schema, and write nothing')
    .option('--force', 'start over: keep only the datasource, the generator and the sources')
    .option('--time-limit <seconds>', "how long to inspect one index's rows", parseSeconds, 60)
    .addOption(jsonOption())
    .action(async (names: string[], options: PullOptions) => {
      const { runPull } = await import('./run-pull.js')
      await runPull(names, options)
    })
}
