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
  const forwardSignal = () => {
    const name = interruptedBy() ?? 'SIGTERM'
    // On a terminal the child has received the Ctrl-C too, and many programs skip their clean-up on
    // a second one.
    if (name !== 'SIGINT' || !process.stdin.isTTY) child.kill(name)
  }
  const killChild = () => child.kill('SIGKILL')
  signal.addEventListener('abort', forwardSignal)
  process.once('exit', killChild)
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
    signal.removeEventListener('abort', forwardSignal)
    process.off('exit', killChild)
  }
}
