import { formatCount } from '@es-schema/schema'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { print, printJson } from '../../terminal/print.js'
import type { FeedCommandOptions } from './feed-options.js'
import { openFeed } from './open-feed.js'

export async function runFeed(options: FeedCommandOptions): Promise<void> {
  const { once, acceptDataLoss } = options
  const { feed, done } = await openFeed(options)
  const models = await feed.run({ once, acceptDataLoss, signal: interruptSignal() }).finally(done)
  if (once && models.some(({ failed }) => failed > 0)) process.exitCode = 1
  if (options.json) return printJson({ models })
  for (const { model, written, deleted, failed } of models) {
    const misfits = `${formatCount(failed, 'row does', 'rows do')} not fit: see "es-schema feed status".`
    const summary = `${model}: wrote ${formatCount(written, 'document')} and deleted ${formatCount(deleted)}.`
    print(once && failed > 0 ? `${summary} ${misfits}` : summary)
  }
}
