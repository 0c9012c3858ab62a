import type { ResolvedField } from '@es-schema/schema'
import type { ImportOptions } from './import-options.js'
import type { RecordStream } from './input/record-stream.js'
import { copyTextSign } from './input/table/copy-text.js'
import type { TableHeader } from './input/table/open-table.js'
import { Cell, valueIn, type SourceRecord } from './input/source-record.js'
import { MisreadGuard } from './misread/misread-guard.js'
import { csvPattern } from './plain/csv-pattern.js'
import { jsonPattern } from './plain/json-pattern.js'
import { PlainLines } from './plain/plain-lines.js'
import { PlainRows } from './plain/plain-rows.js'
import { checkFormat, refuseRepeats, refuseUnknown, unfilledFields } from './rows/check-columns.js'
import type { Columns } from './rows/columns.js'
import { Conventions } from './rows/conventions.js'
import type { RowPlan } from './rows/row-plan.js'
import { RowReader } from './rows/row-reader.js'

/** What the first pass over a file found. */
export interface CheckedFile {
  readonly rows: number
  readonly header: TableHeader | undefined
  /** Has detected how the file writes dates and numbers, and is used again for the second pass. */
  readonly reader: RowReader
  /** The fields that no column fills. */
  readonly unfilled: readonly ResolvedField[]
  /** Whether it is a `_bulk` file with a `create`. */
  readonly hasCreates: boolean
  /** The first line with an escape of Postgres's COPY text, if the file is not read as that. */
  readonly escape: { readonly line: number; readonly text: string } | undefined
}

/** Reads the whole file, so that a fault of the whole file is found before anything is written. */
export async function checkFile(
  { header, batches, skipLines }: RecordStream,
  columns: Columns,
  options: ImportOptions,
  onProgress: () => void,
): Promise<CheckedFile> {
  const reader = new RowReader(columns, new Conventions(options, header))
  const guard = new MisreadGuard(columns, options)
  const plainRows = new PlainRows()
  const plainLines = new PlainLines((record, plan) =>
    header ? csvPattern(plan, header.delimiter, plainRows) : jsonPattern(record, plan, columns),
  )
  skipLines?.((line) => plainLines.skips(line))
  const isUnknown = (name: string) =>
    !options.ignoreUnknown && !columns.isIgnored(name) && !columns.isKnown(name)
  if (header) {
    checkFormat(header.names)
    refuseRepeats(columns, header.names)
    // A column with no name is often just a delimiter at the end of each line.
    refuseUnknown(
      columns,
      header.names.filter((name) => isUnknown(name) && !/^#\d+$/.test(name)),
      header.names,
    )
  }
  const known = new Set(header?.names)
  /**
   * The unknown columns that have a value in every row so far. They refuse the whole file, whereas
   * one in only some rows rejects just those rows.
   */
  let alwaysUnknown: string[] | undefined
  let rows = 0
  let hasCreates = false
  let escape: CheckedFile['escape']
  let lastPlan: RowPlan | undefined
  const mayBeCopyText = header?.delimiter === '\t' && header.dialect === undefined
  for await (const batch of batches) {
    for (const record of batch) {
      rows++
      if (mayBeCopyText) escape ??= copyTextSign(record, options.null)
      if (record.problem) continue
      const plan = reader.planOf(record)
      if (plan !== lastPlan) {
        checkFormat(record.names)
        for (const name of record.names) if (columns.isKnown(name)) known.add(name)
      }
      lastPlan = plan
      guard.check(record, plan)
      if (!plainRows.isPlain(plan, record.values)) reader.read(record)
      else if (skipLines && guard.hasData) plainLines.learn(record, plan)
      hasCreates ||= record.isCreate === true
      alwaysUnknown ??= record.names.filter(isUnknown)
      if (alwaysUnknown.length > 0)
        alwaysUnknown = alwaysUnknown.filter((name) => fills(record, name))
    }
    onProgress()
  }
  rows += plainLines.skipped
  // A lone row is reported as a bad row, unless it has no other data.
  if (rows > 1 || !guard.hasData) refuseUnknown(columns, alwaysUnknown ?? [], known)
  guard.end()
  const unfilled = header || alwaysUnknown ? unfilledFields(columns, known) : []
  reader.conventions.finishDetection()
  return { rows, header, reader, unfilled, hasCreates, escape }
}

/** Whether the file lacks a column for the id, so that its rows get their ids from a `@default`. */
export function generatesIds({ reader, unfilled }: CheckedFile): boolean {
  return reader.columns.model.idFields.some((field) => unfilled.includes(field))
}

function fills(record: SourceRecord, name: string): boolean {
  const value = valueIn(record, name)
  return value instanceof Cell ? value.text !== '' : value !== undefined
}
