import { DEFAULT_URL } from '@es-schema/core'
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
import type { DevOptions } from './index.js'
import { isLocal, isPinnedElsewhere, localVariables } from './local-address.js'
import { runChild } from './run-child.js'
import { startServer } from './start-server.js'

export async function runDev(command: readonly string[], options: DevOptions): Promise<void> {
  // Checked before the slow start. A broken schema stops only a run that cannot wait for its fix.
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

/** Lends a running server, and a signal that aborts on Ctrl-C or when the server dies. */
async function withServer(
  options: DevOptions,
  use: (server: LocalServer, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const server = await startServer(options, interruptSignal())
  const died = new AbortController()
  const death = new CommandError(
    `${server.name} stopped unexpectedly.`,
    `Its log is ${server.logFile}.`,
  )
  void server.exited.then(() => died.abort(death))
  try {
    await use(server, AbortSignal.any([interruptSignal(), died.signal]))
    died.signal.throwIfAborted()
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

  // From here on the terminal's input is the command's.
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
function updater(url: string, { acceptDataLoss = false }: DevOptions, mayAsk: boolean) {
  return async (loaded: ValidSchema) => {
    try {
      await pushSchema(loaded.schema, { url, acceptDataLoss }, { print: printNote, mayAsk })
    } catch (error) {
      throw withLocalAdvice(error)
    } finally {
      await generateClient(loaded)
    }
  }
}

/** Push advises running itself again, which could lose the data of the datasource's server. */
function withLocalAdvice(error: unknown): unknown {
  if (!(error instanceof CommandError && error.nextStep?.includes('--accept-data-loss')))
    return error
  return new CommandError(error.message, 'To go ahead, restart dev with --accept-data-loss.')
}
