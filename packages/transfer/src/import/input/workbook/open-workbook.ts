import { formatCount } from '@es-schema/schema'
import { stringify } from 'csv-stringify/sync'
import { guardFormula } from '../../../cell-text.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { brokenRecord, Cell, type SourceRecord, type Warn } from '../source-record.js'
import { warnOfTitle } from '../table/find-header.js'
import { columnNames, type TableHeader } from '../table/open-table.js'
import type { Archive } from './archive.js'
import { chooseSheet } from './choose-sheet.js'
import { MergedCells } from './merged-cells.js'
import { readWorkbook } from './read-workbook.js'
import { NumberCell, sheetRows, type SheetRow } from './sheet-rows.js'

const EMPTY = new Cell('', false)
/** A number past Excel's 15 digits that ends in zeros or an exponent, as a rounded one does. */
const MAY_BE_ROUNDED = /^-?(?:\d{15}0+|[\d.,]+E\+?\d\d+)$/i

/** One sheet of an .xlsx workbook as a table. A row's line is its number in the sheet. */
export async function openWorkbook(
  archive: Archive,
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): Promise<{ header: TableHeader; batches: AsyncGenerator<SourceRecord[]> }> {
  const workbook = await readWorkbook(archive)
  const { sheet, header, width, title } = await chooseSheet(workbook, columns, options, warn)
  warnOfTitle(title, header.line, warn)
  const cellsOf = ({ cells }: SheetRow) =>
    Array.from({ length: Math.max(width, cells.length) }, (_, at) => cells[at] ?? EMPTY)
  const names = columnNames(cellsOf(header))
  const rounded: number[] = []

  function recordOf(row: SheetRow): SourceRecord {
    const [{ line }, values] = [row, cellsOf(row)]
    if (values.length > width)
      return brokenRecord(line, csvLine(values), 'The row has a value to the right of the header.')
    if (values.every(({ text }, at) => text === (header.cells[at]?.text ?? '')))
      return brokenRecord(line, csvLine(values), 'The row repeats the header.')
    if (values.some((cell) => cell instanceof NumberCell && MAY_BE_ROUNDED.test(cell.text)))
      rounded.push(line)
    return {
      line,
      names,
      values,
      get raw() {
        return csvLine(values)
      },
    }
  }

  async function* batches(): AsyncGenerator<SourceRecord[]> {
    const merged = await MergedCells.read(workbook, sheet)
    for await (const batch of sheetRows(workbook, sheet, options)) {
      // A row that has nothing of its own is only the lower part of merged cells.
      const rows = batch.filter(
        ({ line, cells }) => line > header.line && cells.some((cell) => cell?.text.trim()),
      )
      for (const row of rows) merged.fill(row)
      yield rows.map(recordOf)
    }
    if (merged.filled > 0)
      warn(
        `Filled ${formatCount(merged.filled, 'cell')} with the value of a merged cell that starts in a row above.`,
      )
    if (rounded.length > 0) {
      warn(
        `Excel keeps 15 digits of a number, so it may have rounded a longer one in ${formatCount(rounded.length, 'row')}, first on line ${rounded[0]}. Such a column needs the format Text.`,
      )
    }
  }
  const raw = csvLine(cellsOf(header))
  return { header: { line: header.line, raw, delimiter: ',', names }, batches: batches() }
}

/** The row as the rejects file holds it. */
function csvLine(cells: readonly Cell[]): string {
  const texts = cells.map((cell) =>
    cell instanceof NumberCell ? cell.text : guardFormula(cell.text),
  )
  return stringify([texts], { eof: false, quoted_match: /^\s|\s$|\r/ })
}
