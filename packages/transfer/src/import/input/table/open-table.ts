import { formatCount } from '@es-schema/schema'
import { unguardFormula } from '../../../cell-text.js'
import { TransferError } from '../../../transfer-error.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { countLines } from '../count-lines.js'
import {
  brokenRecord,
  Cell,
  type SkipLines,
  type SourceRecord,
  type Warn,
} from '../source-record.js'
import { copyTextRows } from './copy-text.js'
import { csvRows, type CsvLayout } from './csv-rows.js'
import type { HeaderLocation } from './find-header.js'
import { dataColumns, isKibana, kibanaRows } from './kibana.js'
import type { CsvRow } from './split-rows.js'

/** What Markdown and the clients of databases draw under a header, such as `|---|---|`. */
const RULE = /^[\s,;|:+]*(?:-{2,}[\s,;|:+]+)+(?:-{2,})?$/

export interface TableHeader {
  readonly line: number
  readonly raw: string
  readonly delimiter: string
  /** A column with no name is named by its number, such as `#3`. */
  readonly names: readonly string[]
  /** From `--dialect`, or told by the content. */
  readonly dialect?: ImportOptions['dialect']
}

/** CSV, TSV or COPY text, from the header on. */
export async function openTable(
  { head, chunks }: { head: string; chunks: AsyncIterable<string> },
  { delimiter, offset }: HeaderLocation,
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): Promise<{
  header: TableHeader
  batches: AsyncGenerator<SourceRecord[]>
  skipLines?: SkipLines
}> {
  const line = 1 + countLines(head.slice(0, offset))
  const isCopyText = options.dialect === 'postgres-text'
  const layout: CsvLayout = { delimiter, line, maxRowSize: options.maxRowSize }
  const rows = (isCopyText ? copyTextRows : csvRows)(skip(chunks, offset), layout)
  let first: CsvRow[] = []
  while (first.length === 0) {
    const next = await rows.next()
    if (next.done) break
    first = next.value
  }
  const { raw = '', cells = [] } = first.shift() ?? {}
  if (isCopyText && raw.startsWith('"')) {
    throw new TransferError(
      'The header is in quotes, so the file is no COPY text.',
      "Import it with --dialect postgres, which is for Postgres's CSV.",
    )
  }
  const dialect =
    options.dialect ?? (isKibana(head, columnNames(cells), columns) ? 'kibana' : undefined)
  const header = { line, raw, delimiter, names: columnNames(cells), dialect }
  // A program that quotes even the names quotes everything, so its "" is just an empty cell.
  const quotesAll = cells.every(({ quoted }) => quoted)
  const valueOf = (cell: Cell) =>
    isCopyText || !(quotesAll || cell.text.startsWith("'"))
      ? cell
      : new Cell(unguardFormula(cell.text), cell.quoted && !quotesAll)
  const recordsOf = (batch: CsvRow[]) =>
    batch
      .filter((row) => row.cells.some(({ text }) => text !== ''))
      .map((row) => tableRecord(row, header, valueOf))

  async function* batches(): AsyncGenerator<SourceRecord[]> {
    yield recordsOf(first)
    for await (const batch of rows) yield recordsOf(batch)
  }
  const skipLines: SkipLines = (test) => (layout.isSkipped = test)
  if (dialect !== 'kibana') return { header, batches: batches(), skipLines }
  const names = dataColumns(header.names, columns)
  return {
    header: { ...header, names },
    batches: kibanaRows(batches(), names, columns, options, warn),
  }
}

export function columnNames(cells: readonly Cell[]): string[] {
  return cells.map(({ text }, position) => text.trim() || `#${position + 1}`)
}

function tableRecord(
  { line, raw, cells }: CsvRow,
  header: TableHeader,
  valueOf: (cell: Cell) => Cell,
): SourceRecord {
  const { names, delimiter } = header
  if (raw.trim() === header.raw.trim())
    return brokenRecord(line, raw, 'The row repeats the header.')
  if (line === header.line + 1 && RULE.test(raw))
    return brokenRecord(line, raw, 'The row is only a rule under the header.')
  if (cells.length !== names.length) {
    const advice =
      cells.length > names.length ? ` Quote a value that holds ${JSON.stringify(delimiter)}.` : ''
    const count = formatCount(cells.length, 'cell')
    const problem = `The row has ${count}, and the header has ${names.length}.${advice}`
    return brokenRecord(line, raw, problem)
  }
  return { line, raw, names, values: cells.map(valueOf) }
}

async function* skip(chunks: AsyncIterable<string>, length: number): AsyncGenerator<string> {
  for await (const chunk of chunks) {
    yield chunk.slice(length)
    length = Math.max(0, length - chunk.length)
  }
}
