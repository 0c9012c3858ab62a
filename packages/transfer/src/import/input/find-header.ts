import { parse } from 'csv-parse/sync'
import { CSV_DIALECT } from './csv-rows.js'

const DELIMITERS = [',', ';', '\t', '|']
const SEARCHED_LINES = 50

export interface HeaderLocation {
  readonly delimiter: string
  /** In characters from the start. */
  readonly offset: number
}

/**
 * Finds the header: the line and delimiter that give the most known columns. In a tie, the first
 * wins.
 */
export function findHeader(
  head: string,
  isKnown: (column: string) => boolean,
  fixedDelimiter: string | undefined,
): HeaderLocation | undefined {
  let best: HeaderLocation | undefined
  let bestCount = 0
  const lines = [...head.matchAll(/[^\r\n]+/g)].slice(0, SEARCHED_LINES)
  for (const { index: offset } of lines) {
    for (const delimiter of fixedDelimiter === undefined ? DELIMITERS : [fixedDelimiter]) {
      const known = new Set(firstRow(head.slice(offset), delimiter).filter(isKnown)).size
      if (known > bestCount) [best, bestCount] = [{ delimiter, offset }, known]
    }
  }
  return best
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
