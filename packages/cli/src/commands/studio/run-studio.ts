import { once } from 'node:events'
import { coreOf } from '@es-schema/runtime/internal'
import { startStudio } from '@es-schema/studio'
import open from 'open'
import { CommandError } from '../../program/command-error.js'
import type { ServerOptions } from '../../program/define-command.js'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { print, printNote } from '../../terminal/print.js'
import { sourceReader } from './source-reader.js'

export interface StudioCommandOptions extends ServerOptions {
  readonly port: number
  readonly open: boolean
  readonly readOnly?: boolean
}

export async function runStudio(options: StudioCommandOptions): Promise<void> {
  const { schema } = await loadSchema(options)
  const { port, readOnly = false } = options
  await withClient(schema, options, async (es) => {
    await es.$connect()
    const stopped = once(interruptSignal(), 'abort')
    const servers = await coreOf(es).session.connection.addresses()
    const readSource = sourceReader(schema, options.url)
    const studio = await startStudio({ es, schema, port, readOnly, servers, readSource }).catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== 'EADDRINUSE') throw error
        throw new CommandError(
          `Port ${port} is in use.`,
          'Choose another with --port, or leave it out for a free one.',
        )
      },
    )
    printNote(
      `Studio is running${readOnly ? ', read-only' : ''}. Ctrl-C stops it. Keep this address to yourself:`,
    )
    print(studio.url)
    if (options.open) await openBrowser(studio.url)
    await stopped
    await studio.close()
  })
}

async function openBrowser(url: string): Promise<void> {
  const explain = () => printNote('No browser could be opened. Open the address yourself.')
  await open(url).then((browser) => browser.on('error', explain), explain)
}
