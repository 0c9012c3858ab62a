import { formatSchema } from '@es-schema/parser'
import type { TextEdit } from 'vscode-languageserver'
import type { FilePosition } from '../workspace/loaded-files.js'

/** One edit over the lines that differ, so that the editor's cursor and marks elsewhere stay put. */
export function formatting({ file }: FilePosition): TextEdit[] {
  const { text } = formatSchema(file)
  if (text === undefined || text === file.text) return []
  const [before, after] = [linesOf(file.text), linesOf(text)]
  const max = Math.min(before.length, after.length)
  let head = 0
  while (head < max && before[head] === after[head]) head++
  let tail = 0
  while (head + tail < max && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const lineStart = (line: number) =>
    file.document.positionAt(before.slice(0, line).join('').length)
  const range = { start: lineStart(head), end: lineStart(before.length - tail) }
  return [{ range, newText: after.slice(head, after.length - tail).join('') }]
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/)
}
