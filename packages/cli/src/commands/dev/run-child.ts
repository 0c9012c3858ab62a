import { once } from 'node:events'
import { spawn } from 'cross-spawn'
import { CommandError } from '../../program/command-error.js'
import { interruptedBy, signalExitCode } from '../../program/interrupt-signal.js'

/** Runs the user's command on our terminal, and gives its exit code. `signal` asks it to end. */
export async function runChild(
  [program = '', ...args]: readonly string[],
  variables: Record<string, string>,
  signal: AbortSignal,
): Promise<number> {
  signal.throwIfAborted()
  const child = spawn(program, args, { stdio: 'inherit', env: { ...process.env, ...variables } })
  const passOn = () => {
    const name = interruptedBy() ?? 'SIGTERM'
    // A terminal has sent its Ctrl-C to the child too, and many programs take a second as "now".
    if (name !== 'SIGINT' || !process.stdin.isTTY) child.kill(name)
  }
  const abandon = () => child.kill('SIGKILL')
  signal.addEventListener('abort', passOn)
  process.once('exit', abandon)
  try {
    await once(child, 'exit')
    return child.signalCode ? signalExitCode(child.signalCode) : (child.exitCode ?? 1)
  } catch (error) {
    const reason = error instanceof Error && 'code' in error ? String(error.code) : String(error)
    throw new CommandError(
      `"${program}" could not be run (${reason}).`,
      'Check its name. A program from node_modules needs "npx" before it.',
    )
  } finally {
    signal.removeEventListener('abort', passOn)
    process.off('exit', abandon)
  }
}
