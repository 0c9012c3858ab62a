import { Cell, type SourceRecord } from '../source-record.js'
import { textLines } from '../text-lines.js'
import type { CsvLayout } from './csv-rows.js'
import type { CsvRow } from './split-rows.js'

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const ESCAPE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+)|\\(.)/gs
const END_OF_DATA = '\\.'

/** What suggests COPY text in a row that is read as TSV: `\N` as a cell, or one of the escapes. */
export function copyTextSign({ line, raw }: SourceRecord, nullWords: readonly string[] = []) {
  if (!raw.includes('\\')) return undefined
  const text = /\\[\\nrt]/.exec(raw)?.[0] ?? /(?<=^|\t)\\N(?=\t|$)/.exec(raw)?.[0]
  return text === undefined || nullWords.includes(text) ? undefined : { line, text }
}

/** The rows of Postgres's COPY text. It has backslash escapes, and its quotes are plain text. */
export async function* copyTextRows(
  chunks: AsyncIterable<string>,
  { delimiter, line: firstLine, maxRowSize }: CsvLayout,
): AsyncGenerator<CsvRow[]> {
  for await (const lines of textLines(chunks, firstLine, maxRowSize)) {
    yield lines
      .filter(({ text }) => text !== END_OF_DATA)
      .map(({ line, text }) => ({
        line,
        raw: text,
        cells: splitCells(text, delimiter).map(cellOf),
      }))
  }
}

function splitCells(row: string, delimiter: string): string[] {
  const cells: string[] = []
  let start = 0
  for (let at = 0; at < row.length; at++) {
    if (row[at] === '\\') at++
    else if (row[at] === delimiter) {
      cells.push(row.slice(start, at))
      start = at + 1
    }
  }
  return [...cells, row.slice(start)]
}

function cellOf(written: string): Cell {
  if (written === '\\N') return new Cell('', false)
  const text = written.replace(ESCAPE, (_, bytes: string | undefined, letter: string) =>
    bytes === undefined ? (ESCAPES[letter] ?? letter) : decodeBytes(bytes),
  )
  return new Cell(text, true)
}

/** Several escapes in a row may be the bytes of one UTF-8 character. */
function decodeBytes(escapes: string): string {
  const bytes = escapes
    .split('\\')
    .slice(1)
    .map((digits) => Number(digits.startsWith('x') ? `0${digits}` : `0o${digits}`))
  return Buffer.from(bytes).toString()
}
