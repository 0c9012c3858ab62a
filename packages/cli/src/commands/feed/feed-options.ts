import type { ServerOptions } from '../../program/define-command.js'

/** The flags of `feed` and of its subcommands. Each takes only some of them. */
export interface FeedCommandOptions extends ServerOptions {
  readonly model?: readonly string[]
  readonly once?: boolean
  readonly acceptDataLoss?: boolean
  readonly maxLag?: number
  readonly repair?: boolean
  readonly all?: boolean
}
