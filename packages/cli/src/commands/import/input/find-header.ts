import { parse } from 'csv-parse/sync'
import { CSV_DIALECT } from './csv-rows.js'

const DELIMITERS = [',', ';', '\t', '|']
const SEARCHED_LINES = 50

export interface HeaderPlace {
  readonly delimiter: string
  /** In characters from the start. */
  readonly offset: number
}

/** The line and the delimiter that give the most known columns; of equals, the first. */
export function findHeader(
  head: string,
  isKnown: (column: string) => boolean,
  input: string | undefined,
): HeaderPlace | undefined {
  let best: HeaderPlace | undefined
  let most = 0
  const lines = [...head.matchAll(/[^\r\n]+/g)].slice(0, SEARCHED_LINES)
  for (const { index: offset } of lines) {
    for (const delimiter of input === undefined ? DELIMITERS : [input]) {
      const known = new Set(firstRow(head.slice(offset), delimiter).filter(isKnown)).size
      if (known > most) [best, most] = [{ delimiter, offset }, known]
    }
  }
  return best
}

function firstRow(text: string, delimiter: string): string[] {
  try {
    return parse(text, { ...CSV_DIALECT, delimiter, to: 1 })[0] ?? []
  } catch {
    // An open quote, which the reader reports if this line is part of the table.
    return text.split(/[\r\n]/, 1)[0]?.split(delimiter) ?? []
  }
}
