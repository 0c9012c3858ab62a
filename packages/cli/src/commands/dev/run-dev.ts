import { DEFAULT_URL, LOCAL_URL_VARIABLE } from '@es-schema/core'
import { findSchema } from '@es-schema/parser'
import { CommandError } from '../../program/command-error.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema, type ValidSchema } from '../../program/load-schema.js'
import { printFailure } from '../../program/print-failure.js'
import { isInteractive } from '../../terminal/confirm.js'
import { printNote } from '../../terminal/print.js'
import { watchSchema } from '../generate/watch-schema.js'
import { DevFeed } from './dev-feed.js'
import type { DevOptions } from './dev-options.js'
import { isLocal, isPinnedElsewhere, localVariables } from './local-address.js'
import { runChild } from './run-child.js'
import { startServer } from './start-server.js'
import { updater, type Local } from './update-local.js'

export async function runDev(command: readonly string[], options: DevOptions): Promise<void> {
  // The schema is checked before the slow start of the server. Without a command it need only
  // exist, since dev then watches for a fix.
  if (command.length === 0) {
    await findSchema({ path: options.schema })
    return withServer(options, (local, signal) => {
      if (!isLocal(process.env.ELASTICSEARCH_URL || DEFAULT_URL, local.url)) {
        printNote(`To use it from your program, set ELASTICSEARCH_URL=${local.url}`)
      }
      return watchSchema(options, updater(local, options, isInteractive()), signal)
    })
  }
  const loaded = await loadSchema(options)
  if (isPinnedElsewhere(loaded.schema.datasource, `http://127.0.0.1:${options.port}`)) {
    throw new CommandError(
      'The datasource names another server, which the command would use in place of the local one.',
      'Take its address from the environment: url = env("ELASTICSEARCH_URL").',
    )
  }
  return withServer(options, (local, signal) => runCommand(command, loaded, local, options, signal))
}

/**
 * Starts the server, calls `use`, and stops the server. The signal aborts on Ctrl-C, or when the
 * server dies.
 */
async function withServer(
  options: DevOptions,
  use: (local: Local, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const server = await startServer(options, interruptSignal())
  const crashed = new AbortController()
  const crashError = new CommandError(
    `${server.name} stopped unexpectedly.`,
    `Its log is ${server.logFile}.`,
  )
  process.env[LOCAL_URL_VARIABLE] = server.url
  void server.exited.then(() => crashed.abort(crashError))
  const signal = AbortSignal.any([interruptSignal(), crashed.signal])
  const feed = options.feed ? new DevFeed(server.url, options, signal) : undefined
  try {
    await use({ url: server.url, feed }, signal)
    crashed.signal.throwIfAborted()
  } finally {
    await feed?.close()
    await server.stop()
  }
}

async function runCommand(
  command: readonly string[],
  loaded: ValidSchema,
  local: Local,
  options: DevOptions,
  signal: AbortSignal,
): Promise<void> {
  await updater(local, options, isInteractive())(loaded)

  // From here on the terminal's input belongs to the user's command, so later pushes cannot prompt.
  const finished = new AbortController()
  const update = updater(local, options, false)
  const watching = watchSchema(options, update, finished.signal, loaded).catch(printFailure)
  try {
    process.exitCode = await runChild(
      command,
      localVariables(loaded.schema.datasource, local.url),
      signal,
    )
  } finally {
    finished.abort()
    await watching
  }
}
