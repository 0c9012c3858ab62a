import { fileURLToPath } from 'node:url'
import { atFileEnd } from '../../support/clean-ups.js'
import { schemaOf, serverUrl } from '../../support/client.js'
import { ROOT } from '../../support/project.js'
import { RunningProcess } from '../../support/running-process.js'

const SCRIPT = fileURLToPath(new URL('migrator.js', import.meta.url))

/** A real process that is ready to sync. `go()` lets it. */
export async function startMigrator(schema, options, { push = false } = {}) {
  const input = { schema: schemaOf(schema), options: { url: serverUrl, ...options }, push }
  const command = [process.execPath, SCRIPT, JSON.stringify(input)]
  const running = new RunningProcess(command, { cwd: ROOT, env: process.env })
  atFileEnd(() => running.stop('SIGKILL'))
  await running.waitFor(/ready/)
  return Object.assign(running, { go: () => running.child.stdin.end() })
}
