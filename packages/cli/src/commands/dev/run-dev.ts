import { DEFAULT_URL, LOCAL_URL_VARIABLE } from '@es-schema/core'
import type { LocalServer } from '@es-schema/local-server'
import { findSchema } from '@es-schema/parser'
import { CommandError } from '../../program/command-error.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema, type ValidSchema } from '../../program/load-schema.js'
import { printFailure } from '../../program/print-failure.js'
import { isInteractive } from '../../terminal/confirm.js'
import { printNote } from '../../terminal/print.js'
import { generateClient } from '../generate/generate-client.js'
import { watchSchema } from '../generate/watch-schema.js'
import { pushSchema } from '../push/run-push.js'
import type { DevOptions } from './dev-options.js'
import { isLocal, isPinnedElsewhere, localVariables } from './local-address.js'
import { runChild } from './run-child.js'
import { startServer } from './start-server.js'

export async function runDev(command: readonly string[], options: DevOptions): Promise<void> {
  // The schema is checked before the slow start of the server. Without a command it need only
  // exist, since dev then watches for a fix.
  if (command.length === 0) {
    await findSchema({ path: options.schema })
    return withServer(options, ({ url }, signal) => {
      if (!isLocal(process.env.ELASTICSEARCH_URL || DEFAULT_URL, url)) {
        printNote(`To use it from your program, set ELASTICSEARCH_URL=${url}`)
      }
      return watchSchema(options, updater(url, options, isInteractive()), signal)
    })
  }
  const loaded = await loadSchema(options)
  if (isPinnedElsewhere(loaded.schema.datasource, `http://127.0.0.1:${options.port}`)) {
    throw new CommandError(
      'The datasource names another server, which the command would use in place of the local one.',
      'Take its address from the environment: url = env("ELASTICSEARCH_URL").',
    )
  }
  return withServer(options, ({ url }, signal) => runCommand(command, loaded, url, options, signal))
}

/**
 * Starts the server, calls `use`, and stops the server. The signal aborts on Ctrl-C, or when the
 * server dies.
 */
async function withServer(
  options: DevOptions,
  use: (server: LocalServer, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const server = await startServer(options, interruptSignal())
  const crashed = new AbortController()
  const crashError = new CommandError(
    `${server.name} stopped unexpectedly.`,
    `Its log is ${server.logFile}.`,
  )
  process.env[LOCAL_URL_VARIABLE] = server.url
  void server.exited.then(() => crashed.abort(crashError))
  try {
    await use(server, AbortSignal.any([interruptSignal(), crashed.signal]))
    crashed.signal.throwIfAborted()
  } finally {
    await server.stop()
  }
}

async function runCommand(
  command: readonly string[],
  loaded: ValidSchema,
  url: string,
  options: DevOptions,
  signal: AbortSignal,
): Promise<void> {
  await updater(url, options, isInteractive())(loaded)

  // From here on the terminal's input belongs to the user's command, so later pushes cannot prompt.
  const finished = new AbortController()
  const update = updater(url, options, false)
  const watching = watchSchema(options, update, finished.signal, loaded).catch(printFailure)
  try {
    process.exitCode = await runChild(
      command,
      localVariables(loaded.schema.datasource, url),
      signal,
    )
  } finally {
    finished.abort()
    await watching
  }
}

/** Pushes to the local server, whatever the datasource says, and then generates. */
function updater(url: string, { acceptDataLoss = false }: DevOptions, canPrompt: boolean) {
  return async (loaded: ValidSchema) => {
    try {
      await pushSchema(loaded.schema, { url, acceptDataLoss }, { print: printNote, canPrompt })
    } catch (error) {
      throw withLocalAdvice(error)
    } finally {
      await generateClient(loaded)
    }
  }
}

/**
 * Push's own advice is to run "push --accept-data-loss", but that would act on the datasource's
 * server instead of the local one.
 */
function withLocalAdvice(error: unknown): unknown {
  if (!(error instanceof CommandError && error.nextStep?.includes('--accept-data-loss')))
    return error
  return new CommandError(error.message, 'To go ahead, restart dev with --accept-data-loss.')
}
