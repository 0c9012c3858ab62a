import type { Command } from 'commander'
import { duration, wholeNumber } from '../../program/parse-flag.js'
import { modelCommand } from '../plan/model-options.js'
import type { PushOptions } from './run-push.js'

export function pushCommand(): Command {
  return modelCommand('push', 'bring the indexes in step with the schema')
    .option('--accept-data-loss', 'apply lossy changes, and keep the old index until prune')
    .option('--keep-old', 'keep the old index of a rebuild until prune')
    .option('--repair', 'also convert and fill the rows that old or foreign writers left')
    .option('--force-reset', 'drop the indexes with all their rows first')
    .option('--max-block <time>', 'hold writes for at most this long (default: 5s)', duration)
    .option(
      '--rate <rows>',
      'copy at most this many rows a second',
      wholeNumber(1, 2 ** 31 - 1, 'Give a whole number of rows above zero.'),
    )
    .action(async (options: PushOptions) => {
      const { runPush } = await import('./run-push.js')
      await runPush(options)
    })
}
