import { constants } from 'node:os'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * One Ctrl-C can arrive twice: from the terminal, and from a wrapper such as npx. Signals this
 * close together count as one.
 */
const DUPLICATE_SIGNAL_MS = 1000

let controller: AbortController | undefined
let interruption: { readonly name: NodeJS.Signals; readonly time: number } | undefined

/**
 * Aborts on Ctrl-C, SIGTERM or SIGHUP, so that the command can clean up. A second Ctrl-C ends the
 * process at once, and so does the first in a command that never asks for this signal.
 */
export function interruptSignal(): AbortSignal {
  if (!controller) {
    controller = new AbortController()
    for (const name of SIGNALS) process.on(name, () => interrupt(name))
  }
  return controller.signal
}

/** The signal that was received, if one was. */
export function interruptedBy(): NodeJS.Signals | undefined {
  return interruption?.name
}

/** What a shell reports for a process that a signal ended. */
export function signalExitCode(name: NodeJS.Signals): number {
  return 128 + constants.signals[name]
}

function interrupt(name: NodeJS.Signals): void {
  if (interruption && performance.now() - interruption.time > DUPLICATE_SIGNAL_MS) {
    process.exit(signalExitCode(name))
  }
  interruption ??= { name, time: performance.now() }
  controller?.abort()
}
