import type { Command } from 'commander'
import { jsonOption, serverCommand } from '../../program/define-command.js'
import { collect, duration } from '../../program/parse-flag.js'
import type { FeedCommandOptions } from './feed-options.js'

type Run = (options: FeedCommandOptions) => Promise<void>

export function feedCommand(): Command {
  return command(
    'feed',
    'keep indexes in step with Postgres',
    async () => (await import('./run-feed.js')).runFeed,
  )
    .option('--once', 'catch up, and exit')
    .option('--accept-data-loss', 'load an index although most of its documents have no row')
    .addOption(jsonOption())
    .addCommand(
      command(
        'sql',
        'print the set-up, for your own migrations',
        async () => (await import('./run-sql.js')).runSql,
      ),
    )
    .addCommand(
      command(
        'status',
        'show lag, backlog and failed rows; exits with 1 on a problem',
        async () => (await import('./run-status.js')).runStatus,
      )
        .option('--max-lag <time>', 'the lag that counts as a problem (default: 60s)', duration)
        .addOption(jsonOption()),
    )
    .addCommand(
      command(
        'verify',
        'compare every document with its rows; exits with 1 if any differs',
        async () => (await import('./run-verify.js')).runVerify,
      )
        .option('--repair', 'write or delete the documents that differ')
        .addOption(jsonOption()),
    )
    .addCommand(
      command(
        'remove',
        "take the feed's triggers and tables out of the database",
        async () => (await import('./run-remove.js')).runRemove,
      )
        .option('--all', 'also those that the feeds of other indexes use')
        .addOption(jsonOption()),
    )
}

/** A flag may stand before a subcommand's name, too. */
function command(name: string, description: string, load: () => Promise<Run>): Command {
  return serverCommand(name, description)
    .option('--model <name>', 'only this model; may be repeated', collect)
    .action(async (_: unknown, self: Command) => {
      refuseMisplacedFlags(self)
      const run = await load()
      await run(self.optsWithGlobals<FeedCommandOptions>())
    })
}

function refuseMisplacedFlags(command: Command): void {
  const { parent, options } = command
  const misplaced = parent?.options.find(
    (option) =>
      parent.getOptionValue(option.attributeName()) !== undefined &&
      options.every(({ long }) => long !== option.long),
  )
  if (misplaced) command.error(`error: "feed ${command.name()}" does not take ${misplaced.long}`)
}
