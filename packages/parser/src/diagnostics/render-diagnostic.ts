import { isAbsolute, relative } from 'node:path'
import picocolors from 'picocolors'
import { displayWidth } from '../format/display-width.js'
import type { Diagnostic } from './diagnostic.js'

export interface RenderOptions {
  /** Paths are shown relative to this folder; by default, the current one. */
  readonly cwd?: string
  readonly color?: boolean
}

/** The location, code and message, the line with a caret under the problem, and the fix. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, help, path, line, column, excerpt } = diagnostic
  const colors = picocolors.createColors(options.color ?? false)
  const paint = severity === 'error' ? colors.red : colors.yellow
  const shownPath = isAbsolute(path) ? relative(options.cwd ?? process.cwd(), path) : path
  const widthOf = (from: number, to: number) =>
    displayWidth(printable(excerpt.text.slice(from, to)))
  const carets = '^'.repeat(Math.max(1, widthOf(excerpt.start, excerpt.end)))
  const gutter = ' '.repeat(String(line).length)
  return [
    `${colors.bold(`${shownPath}:${line}:${column}`)} ${paint(`${severity}[${code}]`)}: ${printable(message)}`,
    `  ${colors.dim(`${line} |`)} ${printable(excerpt.text)}`,
    `  ${colors.dim(`${gutter} |`)} ${' '.repeat(widthOf(0, excerpt.start))}${paint(carets)}`,
    ...(help === undefined ? [] : [`  ${gutter} ${colors.cyan('fix:')} ${printable(help)}`]),
  ].join('\n')
}

/** Control characters would move the terminal's cursor. */
function printable(text: string): string {
  return text.replaceAll('\t', '  ').replace(/\p{Cc}/gu, '\ufffd')
}
