import { createInterface } from 'node:readline'

/** Whether a person is there to answer a question. */
export function isInteractive(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true
}

/** Asks on the terminal. Anything but yes is no: also Ctrl-C, Ctrl-D, and having no terminal. */
export function confirm(question: string, signal?: AbortSignal): Promise<boolean> {
  if (!isInteractive()) return Promise.resolve(false)
  const lines = createInterface({ input: process.stdin, output: process.stderr, signal })
  return new Promise((resolve) => {
    lines.once('close', () => resolve(false))
    lines.question(`${question} [y/N] `, (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()))
      lines.close()
    })
  })
}
