import { formatCount } from '@es-schema/schema'
import { unguardFormula } from '../../cell-text.js'
import { countLines } from './count-lines.js'
import { csvRows, type CsvRow } from './csv-rows.js'
import type { HeaderLocation } from './find-header.js'
import { brokenRecord, Cell, type SourceRecord } from './source-record.js'

export interface TableHeader {
  readonly line: number
  readonly raw: string
  readonly delimiter: string
  /** A column with no name is named by its number, such as `#3`. */
  readonly names: readonly string[]
}

/** CSV or TSV, from the header on. */
export async function openTable(
  head: string,
  chunks: AsyncIterable<string>,
  { delimiter, offset }: HeaderLocation,
  maxRowSize: number,
): Promise<{ header: TableHeader; batches: AsyncGenerator<SourceRecord[]> }> {
  const line = 1 + countLines(head.slice(0, offset))
  const rows = csvRows(skip(chunks, offset), { delimiter, line, maxRowSize })
  let first: CsvRow[] = []
  while (first.length === 0) {
    const next = await rows.next()
    if (next.done) break
    first = next.value
  }
  const { raw = '', cells = [] } = first.shift() ?? {}
  const names = cells.map(({ text }, position) => text.trim() || `#${position + 1}`)
  const header = { line, raw, delimiter, names }
  // A program that quotes even the names quotes everything, so its "" is just an empty cell.
  const quotesAll = cells.every(({ quoted }) => quoted)
  const recordsOf = (batch: CsvRow[]) =>
    batch
      .filter((row) => row.cells.some(({ text }) => text !== ''))
      .map((row) => tableRecord(row, header, quotesAll))

  async function* batches(): AsyncGenerator<SourceRecord[]> {
    yield recordsOf(first)
    for await (const batch of rows) yield recordsOf(batch)
  }
  return { header, batches: batches() }
}

function tableRecord(
  { line, raw, cells }: CsvRow,
  header: TableHeader,
  quotesAll: boolean,
): SourceRecord {
  const { names, delimiter } = header
  if (raw.trim() === header.raw.trim())
    return brokenRecord(line, raw, 'The row repeats the header.')
  if (cells.length !== names.length) {
    const advice =
      cells.length > names.length ? ` Quote a value that holds ${JSON.stringify(delimiter)}.` : ''
    const count = formatCount(cells.length, 'cell')
    const problem = `The row has ${count}, and the header has ${names.length}.${advice}`
    return brokenRecord(line, raw, problem)
  }
  const values = cells.map(
    ({ text, quoted }) => new Cell(unguardFormula(text), quoted && !quotesAll),
  )
  return { line, raw, names, values }
}

async function* skip(chunks: AsyncIterable<string>, length: number): AsyncGenerator<string> {
  for await (const chunk of chunks) {
    yield chunk.slice(length)
    length = Math.max(0, length - chunk.length)
  }
}
