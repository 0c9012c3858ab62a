import type { Schema } from '@es-schema/schema'
import { CommandError } from '../../program/command-error.js'
import type { ValidSchema } from '../../program/load-schema.js'
import { printNote } from '../../terminal/print.js'
import { generateClient } from '../generate/generate-client.js'
import { pushSchema } from '../push/run-push.js'
import type { DevFeed } from './dev-feed.js'
import type { DevOptions } from './dev-options.js'

/** The server that `dev` has started, and with `--feed` the feed into it. */
export interface Local {
  readonly url: string
  readonly feed: DevFeed | undefined
}

/** Pushes to the local server, whatever the datasource says, then generates, and then feeds. */
export function updater({ url, feed }: Local, options: DevOptions, canPrompt: boolean) {
  const { acceptDataLoss = false } = options
  const push = (schema: Schema) =>
    pushSchema(schema, { url, acceptDataLoss }, { print: printNote, canPrompt })

  return async (loaded: ValidSchema) => {
    const { schema } = loaded
    const fed = schema.models.filter(({ source }) => source).map(({ name }) => name)
    await feed?.stop()
    let isRefused = false
    try {
      await push(schema)
    } catch (error) {
      // The feed can fill a new required field, which a push cannot.
      isRefused = feed !== undefined && fed.length > 0 && isRefusal(error)
      if (!isRefused) {
        await feed?.resume()
        throw withLocalAdvice(error)
      }
    } finally {
      await generateClient(loaded)
    }
    if (fed.length === 0) return
    if (!feed) return printNote(`To have dev fill ${fed.join(', ')} from Postgres, add --feed.`)
    await feed.start(schema)
    if (isRefused) await push(schema)
  }
}

function isRefusal(error: unknown): boolean {
  return error instanceof CommandError && error.code === 'SYNC_REFUSED' && !asksForConsent(error)
}

function asksForConsent({ nextStep }: CommandError): boolean {
  return nextStep?.includes('--accept-data-loss') ?? false
}

/**
 * Push's own advice is to run "push --accept-data-loss", but that would act on the datasource's
 * server instead of the local one.
 */
function withLocalAdvice(error: unknown): unknown {
  if (!(error instanceof CommandError && asksForConsent(error))) return error
  return new CommandError(error.message, 'To go ahead, restart dev with --accept-data-loss.')
}
