import { parseEngine, startLocalServer, type LocalServer } from '@es-schema/local-server'
import { formatBytes } from '@es-schema/schema'
import { noteColors } from '../../terminal/colors.js'
import { printNote } from '../../terminal/print.js'
import { ProgressBar } from '../../terminal/progress-bar.js'
import type { DevOptions } from './dev-options.js'
import { temporaryFolder } from './temporary-folder.js'

/** Starts the local server on the project's data or on none, and reports how that goes. */
export async function startServer(options: DevOptions, signal: AbortSignal): Promise<LocalServer> {
  const bar = new ProgressBar(formatBytes)
  const server = await startLocalServer({
    folder: options.temporary ? temporaryFolder() : '.es-schema',
    port: options.port,
    engine: options.engine === undefined ? undefined : parseEngine(options.engine),
    home: options.serverHome,
    signal,
    onEvent(event) {
      if (event.kind === 'download') return bar.update('Downloading', event.done, event.total)
      bar.stop()
      printNote(event.message)
    },
  }).finally(() => bar.stop())
  printNote(`${server.name} is running at ${noteColors.cyan(server.url)}`)
  return server
}
