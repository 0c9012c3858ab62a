import { describeValue } from '@es-schema/core'
import { parse } from 'csv-parse/sync'
import type { Columns } from '../../rows/columns.js'
import type { Warn } from '../source-record.js'
import { CSV_DIALECT } from './csv-rows.js'

const DELIMITERS = [',', ';', '\t', '|']
export const SEARCHED_LINES = 50

export interface HeaderLocation {
  readonly delimiter: string
  /** In characters from the start. */
  readonly offset: number
}

/** Finds the line and the delimiter of the header. Without a model, only its shape can tell. */
export function findHeader(
  head: string,
  columns: Columns | undefined,
  fixedDelimiter: string | undefined,
): HeaderLocation | undefined {
  const lines = [...head.matchAll(/[^\r\n]+/g)].slice(0, SEARCHED_LINES)
  const choices = (fixedDelimiter === undefined ? DELIMITERS : [fixedDelimiter]).flatMap(
    (delimiter) => {
      const rows = lines.map(({ index }) => firstRow(head.slice(index), delimiter))
      const best = chooseHeader(rows, columns)
      return best
        ? [{ delimiter, offset: lines[best.position]?.index ?? 0, score: best.score }]
        : []
    },
  )
  return choices.sort((a, b) => b.score - a.score || a.offset - b.offset)[0]
}

/** The row that names the most fields. In a tie, the first wins. */
export function chooseHeader(
  rows: readonly (readonly string[])[],
  columns: Columns | undefined,
): { position: number; score: number } | undefined {
  if (!columns) return headerByShape(rows)
  const scores = rows.map((row) => new Set(row.filter((name) => columns.isKnown(name))).size)
  const score = Math.max(0, ...scores)
  return score === 0 ? undefined : { position: scores.indexOf(score), score }
}

/** The first row that is as wide as most, and of which most cells are filled, unlike a title's. */
function headerByShape(rows: readonly (readonly string[])[]) {
  const countOf = (width: number) => rows.filter(({ length }) => length === width).length
  const weightOf = (width: number) => (width < 2 ? 0 : countOf(width) + 1 - 1 / width)
  const widest = rows.map(({ length }) => length).sort((a, b) => weightOf(b) - weightOf(a))[0] ?? 0
  // A few values that hold a comma do not make two columns of one.
  const width = rows[0]?.length === 1 && countOf(widest) * 2 < countOf(1) ? 1 : widest
  const filled = rows.map((row) => row.filter((cell) => cell.trim() !== '').length)
  const most = Math.max(0, ...filled.filter((_, position) => rows[position]?.length === width))
  const position = rows.findIndex((row, at) => {
    const count = filled[at] ?? 0
    return row.length === width && (count * 2 > most || (count > 0 && row[0] === ''))
  })
  return position === -1 ? undefined : { position, score: 1 + weightOf(width) }
}

function firstRow(text: string, delimiter: string): string[] {
  try {
    return parse(text, { ...CSV_DIALECT, delimiter, to: 1 })[0] ?? []
  } catch {
    // The line has an unclosed quote. The CSV reader reports that later, if the line is part of the
    // table.
    return text.split(/[\r\n]/, 1)[0]?.split(delimiter) ?? []
  }
}

/** Says what stands above the header, unless that is blank or Excel's `sep=` line. */
export function warnOfTitle(above: string, headerLine: number, warn: Warn): void {
  const title = above.trim()
  if (!/[\p{L}\p{N}]/u.test(title) || /^"?sep=."?$/i.test(title)) return
  warn(
    `The header is on line ${headerLine}. What stands above it was left out: ${describeValue(title)}`,
  )
}
