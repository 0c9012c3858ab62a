import { CsvError, parse, type Options } from 'csv-parse'
import { TransferError } from '../../../transfer-error.js'
import { countLines } from '../count-lines.js'
import { Cell, checkRowSize } from '../source-record.js'
import { splitRows, type CsvRow } from './split-rows.js'

export interface CsvLayout {
  readonly delimiter: string
  /** The number of the line on which the text starts. */
  readonly line: number
  readonly maxRowSize: number
  /** Picks rows of one line to leave out. Only the fast path asks it. */
  isSkipped?: (line: string) => boolean
}

/** `splitRows` reads an unfinished row again with each chunk, so a long one goes to the parser. */
const LONG_ROW = 500_000

/**
 * Accepts a quote inside an unquoted cell, as in `5" disk`, and a space before an opening quote.
 */
export const CSV_DIALECT = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
} satisfies Options

/** Yields every row of delimited text, empty ones too. */
export async function* csvRows(
  chunks: AsyncGenerator<string>,
  layout: CsvLayout,
): AsyncGenerator<CsvRow[]> {
  let [rest, line] = ['', layout.line]
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    const split = splitRows(rest + next.value, layout.delimiter, line, layout.isSkipped)
    yield split.rows
    ;({ rest, line } = split)
    if (split.isIrregular || rest.length > LONG_ROW) break
  }
  async function* remaining(): AsyncGenerator<string> {
    yield rest
    yield* chunks
  }
  yield* parsedRows(remaining(), { ...layout, line })
}

/** The same through the full parser, which also reads quotes that break the rules. */
export async function* parsedRows(
  chunks: AsyncIterable<string>,
  { delimiter, line, maxRowSize }: CsvLayout,
): AsyncGenerator<CsvRow[]> {
  const rows: CsvRow[] = []
  let unfinished = 0
  // Lines are counted here, because the parser counts a CRLF inside quotes as two.
  const parser = parse({
    ...CSV_DIALECT,
    delimiter,
    raw: true,
    on_record(parsed: unknown) {
      const { record, raw: ended } = parsed as { record: string[]; raw: string }
      const raw = /[\r\n]/.test(ended.slice(-1)) ? ended.slice(0, -1) : ended
      checkRowSize(raw.length, line, maxRowSize)
      rows.push({ line, raw, cells: cellsOf(record, raw, delimiter, line) })
      line += 1 + countLines(raw)
      return null
    },
  })
  // The callbacks below get the same error.
  parser.on('error', () => {})
  async function feed(chunk?: string): Promise<CsvRow[]> {
    const error = await new Promise<Error | null | undefined>((done) =>
      chunk === undefined ? parser.end(done) : parser.write(chunk, done),
    )
    if (error) throw error instanceof CsvError ? unclosedQuote(line, delimiter) : error
    unfinished = rows.length > 0 ? 0 : unfinished + (chunk?.length ?? 0)
    checkRowSize(unfinished, line, maxRowSize)
    return rows.splice(0)
  }
  for await (const chunk of chunks) yield await feed(chunk)
  yield await feed()
}

/** Finds each cell in the row's text to see if it was quoted. Asking the parser is many times slower. */
function cellsOf(texts: readonly string[], raw: string, delimiter: string, line: number): Cell[] {
  if (!raw.includes('"')) return texts.map((text) => new Cell(text.trim(), false))
  let next = 0
  return texts.map((text) => {
    let start = next
    while (raw[start] !== delimiter && /\s/.test(raw.charAt(start))) start++
    const quotedForm = raw[start] === '"' ? `"${text.replaceAll('"', '""')}"` : undefined
    const isQuoted = quotedForm !== undefined && raw.startsWith(quotedForm, start)
    const end = raw.indexOf(delimiter, start + (isQuoted ? quotedForm : text).length)
    next = end === -1 ? raw.length : end + 1
    if (isQuoted) return new Cell(text, true)
    if (quotedForm === undefined) return new Cell(text.trim(), false)
    const written = raw.slice(start, end === -1 ? undefined : end).trim()
    return cellWithTextAfterQuote(written, line, delimiter)
  })
}

/**
 * Reads a cell whose closing quote is followed by more text. That may be spaces or more of the
 * cell. If it spans lines, a quote was left open and has swallowed other rows.
 */
function cellWithTextAfterQuote(written: string, line: number, delimiter: string): Cell {
  const inner = written.slice(1, -1)
  if (written.endsWith('"') && !inner.replaceAll('""', '').includes('"'))
    return new Cell(inner.replaceAll('""', '"'), true)
  if (countLines(written) > 0) throw unclosedQuote(line, delimiter)
  return new Cell(written, false)
}

function unclosedQuote(line: number, delimiter: string): TransferError {
  const copyText = " If the file is Postgres's COPY text, use --dialect postgres-text."
  return new TransferError(
    `A quote is not closed in the row that starts on line ${line}.`,
    `Close it, and write a quote inside a quoted cell twice ("").${delimiter === '\t' ? copyText : ''}`,
  )
}
