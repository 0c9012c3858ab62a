import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { open } from 'node:fs/promises'
import { hasCode } from '../local-server-error.js'
import { serverUser } from '../server-user.js'
import type { LaunchCommand } from './launch-command.js'

const GRACE_SECONDS = 20
const HAS_PROCESS_GROUPS = process.platform !== 'win32'

/**
 * A shell script that ends the server's process group (`$0`) when this process ends. It waits for
 * its standard input to close, which happens even if we are killed with SIGKILL.
 */
const WATCHDOG = `read line
kill -s TERM -- "-$0"
waited=0
while kill -s 0 -- "-$0"; do
  [ $waited -lt ${GRACE_SECONDS} ] || { kill -s KILL -- "-$0"; break; }
  sleep 1; waited=$((waited + 1))
done`

export interface ServerProcess {
  /** Settles once the server has ended, for whatever reason. */
  readonly exited: Promise<void>
  /** Shuts the server down cleanly. */
  readonly stop: () => Promise<void>
  /** Ends the server at once, as a power cut would. */
  readonly kill: () => Promise<void>
}

/**
 * Starts the server in a process group of its own: Elasticsearch is two processes, and a Ctrl-C
 * must not take it away while its clients are still cleaning up. Windows has no groups, but ends a
 * process's children with it.
 */
export async function spawnServer(command: LaunchCommand, logFile: string): Promise<ServerProcess> {
  const { binary, args, cwd, env } = command
  const log = await open(logFile, 'w')
  try {
    const server = spawn(binary, args, {
      ...serverUser,
      cwd,
      env,
      detached: HAS_PROCESS_GROUPS,
      windowsHide: true,
      stdio: ['ignore', log.fd, log.fd],
    })
    await once(server, 'spawn')
    return supervise(server)
  } finally {
    await log.close()
  }
}

function supervise(server: ChildProcess): ServerProcess {
  const watchdog = HAS_PROCESS_GROUPS
    ? spawn('/bin/sh', ['-c', WATCHDOG, String(server.pid)], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      })
    : undefined
  let running = true
  const exited = once(server, 'exit').then(() => {
    running = false
    signalAll(server, 'SIGKILL')
    watchdog?.kill('SIGKILL')
  })
  const kill = () => {
    if (running) signalAll(server, 'SIGKILL')
    return exited
  }
  const stop = async () => {
    // Signal only the launcher: it passes the signal on, and exits after the server has.
    server.kill('SIGTERM')
    const timer = setTimeout(() => void kill(), GRACE_SECONDS * 1000)
    await exited
    clearTimeout(timer)
  }
  return { exited, stop, kill }
}

function signalAll(server: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (HAS_PROCESS_GROUPS && server.pid) process.kill(-server.pid, signal)
    else server.kill(signal)
  } catch (error) {
    // macOS answers EPERM for a group in which every process has ended.
    if (!hasCode(error, 'ESRCH', 'EPERM')) throw error
  }
}
