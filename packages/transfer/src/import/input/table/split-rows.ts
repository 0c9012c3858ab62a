import { countLines } from '../count-lines.js'
import { Cell } from '../source-record.js'

export interface CsvRow {
  readonly line: number
  readonly raw: string
  readonly cells: readonly Cell[]
}

export interface SplitRows {
  readonly rows: CsvRow[]
  /** The text after the last row that was read, and the line on which it starts. */
  readonly rest: string
  readonly line: number
  /** Whether `rest` starts with a row whose quotes need the full parser. */
  readonly isIrregular: boolean
}

/**
 * A fast path for rows that keep to RFC 4180. It stops at a row that is unfinished, or that has
 * anything between a quote and the edge of its cell. papaparse and udsv measured under a fifth
 * faster, but do not say which cells were quoted, which is how `""` differs from no value, and they
 * join rows where a file mixes line endings.
 */
export function splitRows(
  text: string,
  delimiter: string,
  firstLine: number,
  isSkipped?: (line: string) => boolean,
): SplitRows {
  const rows: CsvRow[] = []
  const [nextDelimiter, nextLf, nextCr] = [
    finder(text, delimiter),
    finder(text, '\n'),
    finder(text, '\r'),
  ]
  let [line, rowStart, at] = [firstLine, 0, 0]
  let cells: Cell[] = []
  let spansLines = false
  const stop = (isIrregular: boolean) => ({ rows, rest: text.slice(rowStart), line, isIrregular })
  for (;;) {
    const lineEnd = Math.min(nextLf(at), nextCr(at))
    if (at === rowStart && lineEnd < text.length && isSkipped?.(text.slice(at, lineEnd))) {
      rowStart = at = lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1)
      line++
      continue
    }
    let end: number
    if (text[at] === '"') {
      end = text.indexOf('"', at + 1) + 1
      const hasQuotes = end > 0 && text[end] === '"'
      while (end > 0 && text[end] === '"') end = text.indexOf('"', end + 1) + 1
      if (end === 0 || end === text.length) return stop(false)
      const inner = text.slice(at + 1, end - 1)
      cells.push(new Cell(hasQuotes ? inner.replaceAll('""', '"') : inner, true))
      spansLines ||= lineEnd < end
    } else {
      end = Math.min(nextDelimiter(at), lineEnd)
      if (end === text.length) return stop(false)
      const bare = text.slice(at, end).trim()
      if (bare.startsWith('"')) return stop(true)
      cells.push(new Cell(bare, false))
    }
    const after = text[end]
    at = end + (after === '\r' && text[end + 1] === '\n' ? 2 : 1)
    if (after === delimiter) continue
    if (after !== '\n' && after !== '\r') return stop(true)
    const raw = text.slice(rowStart, end)
    rows.push({ line, raw, cells })
    line += spansLines ? 1 + countLines(raw) : 1
    rowStart = at
    cells = []
    spansLines = false
  }
}

/** Finds the next such character, or the end of the text. It searches each stretch only once. */
function finder(text: string, character: string): (from: number) => number {
  let found = -1
  return (from) => {
    if (found >= from) return found
    found = text.indexOf(character, from)
    return found === -1 ? (found = text.length) : found
  }
}
