import { interruptSignal } from '../../program/interrupt-signal.js'
import { print, printJson } from '../../terminal/print.js'
import type { FeedCommandOptions } from './feed-options.js'
import { openFeed } from './open-feed.js'

export async function runRemove(options: FeedCommandOptions): Promise<void> {
  const { feed } = await openFeed(options)
  const { removed, kept } = await feed.remove({ all: options.all, signal: interruptSignal() })
  if (options.json) return printJson({ removed, kept })
  for (const what of removed) print(`Removed ${what}.`)
  if (removed.length === 0) print('The database has nothing of this feed.')
  if (kept.length > 0)
    print(`The rest stays for ${kept.join(' and ')}. To remove it too, add --all.`)
}
