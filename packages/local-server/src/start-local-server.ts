import { join } from 'node:path'
import { chooseDistribution } from './choose-distribution.js'
import { releaseName } from './engines.js'
import { startContextOf, type LocalServerOptions } from './local-server-options.js'
import { checkPort } from './run/check-port.js'
import { launchCommand } from './run/launch-command.js'
import { openNodeFolder } from './run/open-node-folder.js'
import { spawnServer, type ServerProcess } from './run/spawn-server.js'
import { waitUntilReady } from './run/wait-until-ready.js'
import { writeConfig } from './run/write-config.js'

export interface LocalServer extends ServerProcess {
  readonly url: string
  /** Such as "Elasticsearch 9.4.3". */
  readonly name: string
  readonly logFile: string
}

/** Starts a real server on loopback, fetching it first if need be. It ends when this process does. */
export async function startLocalServer(options: LocalServerOptions): Promise<LocalServer> {
  const context = startContextOf(options)
  await checkPort(options.port)
  const distribution = await chooseDistribution(options, context)
  const name = releaseName(distribution)
  const { path: folder, unlock } = await openNodeFolder(options.folder, distribution, context)
  const logFile = join(folder, 'server.log')
  let running: ServerProcess | undefined
  try {
    await writeConfig(folder, distribution, options)
    context.signal.throwIfAborted()
    context.notify(`Starting ${name}.`)
    const command = launchCommand(distribution, folder, options.javaOptions ?? [], context.env)
    running = await spawnServer(command, logFile)
    const tls = options.settings?.['xpack.security.http.ssl.enabled'] === true
    const url = await waitUntilReady({ name, folder, logFile, tls, running }, context.signal)
    const { stop, kill } = running
    const exited = running.exited.then(unlock)
    return {
      url,
      name,
      logFile,
      exited,
      stop: () => stop().then(() => exited),
      kill: () => kill().then(() => exited),
    }
  } catch (error) {
    await running?.kill()
    await unlock()
    throw error
  }
}
