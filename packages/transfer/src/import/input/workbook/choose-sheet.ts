import { shellWord } from '../../../shell-word.js'
import { TransferError } from '../../../transfer-error.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import type { Warn } from '../source-record.js'
import { chooseHeader, SEARCHED_LINES } from '../table/find-header.js'
import type { Sheet, Workbook } from './read-workbook.js'
import { sheetRows, type SheetRow } from './sheet-rows.js'

export interface SheetTable {
  readonly sheet: Sheet
  readonly header: SheetRow
  /** How many columns the header and the first rows span. */
  readonly width: number
  /** The text above the header. */
  readonly title: string
}

/** The sheet that `--sheet` names, or else the only visible one whose header fits the model. */
export async function chooseSheet(
  workbook: Workbook,
  columns: Columns | undefined,
  options: ImportOptions,
  warn: Warn,
): Promise<SheetTable> {
  const { sheets } = workbook
  const wanted = options.sheet?.toLowerCase()
  const candidates = sheets.filter(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.toLowerCase() === wanted,
  )
  if (candidates.length === 0)
    throw new TransferError(`The workbook has no sheet "${options.sheet ?? ''}".`, choose(sheets))
  const tables: SheetTable[] = []
  const others: Sheet[] = []
  for (const sheet of candidates) {
    const rows = await firstRows(workbook, sheet, options)
    const table = tableOf(sheet, rows, columns)
    if (table) tables.push(table)
    else if (rows.length > 0) others.push(sheet)
  }
  const [only, second] = tables
  if (second) {
    const fitting = tables.map(({ sheet }) => sheet)
    throw new TransferError(
      `Several sheets could hold the rows: ${namesOf(fitting)}.`,
      choose(fitting),
    )
  }
  if (!only) {
    throw new TransferError(
      `No header${columns ? ` that names a field of ${columns.model.name}` : ''} is in ${namesOf(candidates)}.`,
      columns
        ? `Add a header (${columns.fieldNames().join(', ')}), or match yours with --column "COLUMN=FIELD".`
        : 'Add one.',
    )
  }
  if (others.length > 0)
    warn(`Read the sheet "${only.sheet.name}", and left out ${namesOf(others)}.`)
  return only
}

async function firstRows(workbook: Workbook, sheet: Sheet, options: ImportOptions) {
  const rows: SheetRow[] = []
  for await (const batch of sheetRows(workbook, sheet, options)) {
    rows.push(...batch.filter(({ cells }) => cells.length > 0))
    if (rows.length >= SEARCHED_LINES) break
  }
  return rows.slice(0, SEARCHED_LINES)
}

function tableOf(sheet: Sheet, rows: readonly SheetRow[], columns: Columns | undefined) {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length))
  const texts = rows.map(({ cells }) =>
    Array.from({ length: width }, (_, at) => cells[at]?.text ?? ''),
  )
  // A table may start in any column, and the empty ones before it say nothing about its header.
  const indent = Math.min(...texts.map((row) => row.findIndex((text) => text !== '')))
  const position =
    chooseHeader(
      texts.map((row) => row.slice(indent)),
      columns,
    )?.position ?? -1
  const header = rows[position]
  const title = texts
    .slice(0, position)
    .flat()
    .filter((text) => text !== '')
    .join(' ')
  return header && { sheet, header, width, title }
}

function namesOf(sheets: readonly Sheet[]): string {
  return sheets.map(({ name }) => JSON.stringify(name)).join(', ')
}

function choose(sheets: readonly Sheet[]): string {
  return `Name one with ${sheets.map(({ name }) => `--sheet ${shellWord(name)}`).join(' or ')}.`
}
