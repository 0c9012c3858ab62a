import { print } from '../../terminal/print.js'
import type { FeedCommandOptions } from './feed-options.js'
import { openFeed } from './open-feed.js'

export async function runSql(options: FeedCommandOptions): Promise<void> {
  const { feed } = await openFeed(options)
  print((await feed.sql()).trimEnd())
}
