import type { ResolvedField } from '@es-schema/schema'
import type { ImportOptions } from './import-options.js'
import type { RecordStream } from './input/open-records.js'
import type { TableHeader } from './input/open-table.js'
import { Cell, type SourceRecord } from './input/source-record.js'
import { checkFormat, refuseRepeats, refuseUnknown, unfilledFields } from './rows/check-columns.js'
import type { Columns } from './rows/columns.js'
import { Conventions } from './rows/conventions.js'
import { RowReader } from './rows/row-reader.js'

/** What the first pass over a file found. */
export interface CheckedFile {
  readonly rows: number
  readonly header: TableHeader | undefined
  /** Has detected how the file writes dates and numbers, and is used again for the second pass. */
  readonly reader: RowReader
  /** The fields that no column fills. */
  readonly unfilled: readonly ResolvedField[]
}

/** Reads the whole file, so that a fault of the whole file is found before anything is written. */
export async function checkFile(
  { header, batches }: RecordStream,
  columns: Columns,
  options: ImportOptions,
  onProgress: () => void,
): Promise<CheckedFile> {
  const reader = new RowReader(columns, new Conventions(options, header?.delimiter))
  const isUnknown = (name: string) =>
    !options.ignoreUnknown && !columns.isIgnored(name) && !columns.isKnown(name)
  if (header) {
    checkFormat(header.names)
    refuseRepeats(columns, header.names)
    // A column with no name is often just a delimiter at the end of each line.
    refuseUnknown(
      columns,
      header.names.filter((name) => isUnknown(name) && !/^#\d+$/.test(name)),
    )
  }
  const known = new Set(header?.names)
  /**
   * The unknown columns that have a value in every row so far. They refuse the whole file, whereas
   * one in only some rows rejects just those rows.
   */
  let alwaysUnknown: string[] | undefined
  let rows = 0
  for await (const batch of batches) {
    for (const record of batch) {
      rows++
      if (record.problem) continue
      reader.read(record)
      alwaysUnknown = (alwaysUnknown ?? record.names.filter(isUnknown)).filter((name) =>
        fills(record, name),
      )
      if (header) continue
      checkFormat(record.names)
      for (const name of record.names)
        if (!known.has(name) && columns.isKnown(name)) known.add(name)
    }
    onProgress()
  }
  // A lone row is reported as a bad row, unless nothing in it matches.
  if (rows > 1 || known.size === 0) refuseUnknown(columns, alwaysUnknown ?? [])
  const unfilled = header || alwaysUnknown ? unfilledFields(columns, known) : []
  reader.conventions.finishDetection()
  return { rows, header, reader, unfilled }
}

/** What the user should know about how the file was read. */
export function fileWarnings({ reader, rows }: CheckedFile): string[] {
  const leftOut = [...reader.leftOut].map((column) => JSON.stringify(column))
  return [
    ...(rows === 0 ? ['The file has no rows.'] : []),
    ...(leftOut.length > 0
      ? [`These columns match no field, and were left out: ${leftOut.join(', ')}.`]
      : []),
    ...[...reader.keptNulls].map(
      ([column, word]) =>
        `Column ${JSON.stringify(column)} has ${word}, which stays text. If it means no value, use --null '${word}'.`,
    ),
  ]
}

/** Whether the file lacks a column for the id, so that its rows get their ids from a `@default`. */
export function generatesIds({ reader, unfilled }: CheckedFile): boolean {
  return reader.columns.model.idFields.some((field) => unfilled.includes(field))
}

function fills({ names, values }: SourceRecord, name: string): boolean {
  const value = values[names.indexOf(name)]
  return value instanceof Cell ? value.text !== '' : value !== undefined
}
