import type { ImportOptions } from '../../import-options.js'
import { Cell, checkRowSize, ErrorCell } from '../source-record.js'
import { asDamaged } from './archive.js'
import { numberText } from './number-text.js'
import type { Sheet, Workbook } from './read-workbook.js'
import { StringText, unescapeText, xmlSteps, type Attributes } from './read-xml.js'

const MAX_COLUMNS = 16_384

export interface SheetRow {
  readonly line: number
  /** With holes where the sheet has no value. */
  readonly cells: (Cell | undefined)[]
}

/** A number, which a rejects file need not guard against being run as a formula. */
export class NumberCell extends Cell {}

/** The rows of a sheet as text. A formula gives the result that was saved with it. */
export async function* sheetRows(
  workbook: Workbook,
  sheet: Sheet,
  { maxRowSize, decimal }: ImportOptions,
): AsyncGenerator<SheetRow[]> {
  const rows: SheetRow[] = []
  const inline = new StringText()
  let row: SheetRow = { line: 0, cells: [] }
  let [column, rowSize] = [-1, 0]
  let attributes: Attributes = {}
  let parts: { v?: string; f?: string } = {}
  let openPart: 'v' | 'f' | undefined

  function cellOf(): Cell | undefined {
    const [{ t: type = 'n', s: style }, { v: value, f: formula }] = [attributes, parts]
    if (type === 'inlineStr') return textCell(inline.take())
    if (formula !== undefined && (value === undefined || (value === '' && type !== 'str')))
      return new ErrorCell(
        `=${formula}`,
        'The formula has no saved result. Open the workbook in a spreadsheet program, and save it.',
      )
    if (!value) return undefined
    if (type === 'e')
      return new ErrorCell(
        value,
        `The cell shows the error ${value}. If that means no value, use --null '${value}'.`,
      )
    if (type === 'b') return new Cell(String(value === '1' || value === 'true'), false)
    if (type === 's')
      return textCell(workbook.strings[Number(value)] ?? asDamaged(new Error('a text is missing')))
    if (type !== 'n') return textCell(unescapeText(value))
    const text = numberText(value, workbook.styles[Number(style ?? 0)] ?? 'plain', workbook.is1904)
    // --decimal is for numbers that were typed as text, so real ones are spelled to agree with it.
    return new NumberCell(
      decimal === 'comma' && !text.includes(':') ? text.replace('.', ',') : text,
      false,
    )
  }

  const steps = xmlSteps(workbook.archive.read(sheet.part), {
    open(name, given) {
      if (name === 'row') {
        row = { line: Number(given.r) || row.line + 1, cells: [] }
        ;[column, rowSize] = [-1, 0]
      } else if (name === 'c') {
        column = given.r === undefined ? column + 1 : columnNumber(given.r)
        attributes = given
        parts = {}
      } else if (name === 'v' || name === 'f') parts[(openPart = name)] = ''
      else inline.mark(name, true)
    },
    text(text) {
      if (openPart) parts[openPart] += text
      else inline.add(text)
      checkRowSize(
        inline.length + (openPart ? (parts[openPart]?.length ?? 0) : 0),
        row.line,
        maxRowSize,
      )
    },
    close(name) {
      openPart = undefined
      inline.mark(name, false)
      if (name === 'row') rows.push(row)
      const cell = name === 'c' ? cellOf() : undefined
      if (!cell) return
      if (!(column >= 0 && column < MAX_COLUMNS))
        asDamaged(new Error('a cell is outside the sheet'))
      checkRowSize((rowSize += cell.text.length), row.line, maxRowSize)
      row.cells[column] = cell
    },
  })
  while (!(await steps.next()).done) yield rows.splice(0)
}

/** Spaces around text are kept, as they are inside quotes in CSV. */
function textCell(text: string): Cell | undefined {
  return text === '' ? undefined : new Cell(text, text !== text.trim())
}

/** The column of a reference such as `AB12`, from 0. */
export function columnNumber(reference: string): number {
  let number = 0
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + reference.charCodeAt(at) - 64
  return number - 1
}
