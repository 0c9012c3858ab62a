import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { LocalServerError } from '../local-server-error.js'
import type { ServerProcess } from './spawn-server.js'

const START_MINUTES = 5
const CAUSE_LINES = 6

interface StartingNode {
  readonly name: string
  readonly folder: string
  readonly logFile: string
  readonly tls: boolean
  readonly running: ServerProcess
}

/** Gives the node's URL once it serves requests. */
export async function waitUntilReady(node: StartingNode, signal: AbortSignal): Promise<string> {
  const deadline = performance.now() + START_MINUTES * 60_000
  let ended = false
  void node.running.exited.then(() => (ended = true))
  while (!ended && performance.now() < deadline) {
    const ports = await readFile(join(node.folder, 'logs/http.ports'), 'utf8').catch(() => '')
    const [address] = /^127\.0\.0\.1:\d+/m.exec(ports) ?? []
    // With TLS we cannot check the health, since only the caller knows which certificate to trust.
    if (address && node.tls) return `https://${address}`
    if (address && (await hasRecovered(`http://${address}`, signal))) return `http://${address}`
    await setTimeout(100, undefined, { signal })
  }
  const outcome = ended ? 'stopped while starting' : `did not start in ${START_MINUTES} minutes`
  const cause = causeIn(await readFile(node.logFile, 'utf8'))
  throw new LocalServerError(`${node.name} ${outcome}: ${cause}`, `Its log is ${node.logFile}.`)
}

/**
 * Waits for existing indexes to recover. An index that stays red (status 408) must not block the
 * start.
 */
async function hasRecovered(url: string, signal: AbortSignal): Promise<boolean> {
  try {
    const response = await fetch(`${url}/_cluster/health?wait_for_status=yellow&timeout=60s`, {
      signal,
    })
    await response.arrayBuffer()
    return response.status < 500
  } catch {
    return false
  }
}

/** The innermost exception, or else how the log ends, without stack frames. */
function causeIn(log: string): string {
  const lines = log.split(/\r?\n/).filter((line) => /^\S/.test(line))
  const causeLine = lines.findLastIndex((line) =>
    /^(Caused by: )?[\w.$]+(Exception|Error): /.test(line),
  )
  const shown =
    causeLine < 0 ? lines.slice(-CAUSE_LINES) : lines.slice(causeLine, causeLine + CAUSE_LINES)
  return shown.join('\n  ').replace(/^Caused by: /, '') || 'it printed nothing'
}
