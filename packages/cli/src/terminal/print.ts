import { noteColors } from './colors.js'
import { redact } from './redact.js'

/** A result, on standard output, exactly as given. */
export function print(text = ''): void {
  process.stdout.write(`${text}\n`)
}

/** The result of `--json`. A bigint becomes a string, which no reader rounds. */
export function printJson(result: unknown): void {
  const replacer = (_: string, value: unknown) =>
    typeof value === 'bigint' ? value.toString() : value
  print(JSON.stringify(result, replacer, 2))
}

/** Progress or a diagnostic, on standard error. */
export function printNote(text = ''): void {
  // On a terminal, a progress bar may be on this line.
  const clearLine = process.stderr.isTTY && process.env.TERM !== 'dumb' ? '\r\x1b[K' : ''
  process.stderr.write(`${clearLine}${redact(text)}\n`)
}

export function printWarning(text: string): void {
  printNote(`${noteColors.yellow('warning:')} ${text}`)
}

/** Prints each warning as it comes, and also lists it for the result of `--json`. */
export function collectWarnings(): { warnings: string[]; onWarning: (text: string) => void } {
  const warnings: string[] = []
  function onWarning(text: string): void {
    warnings.push(text)
    printWarning(text)
  }
  return { warnings, onWarning }
}
