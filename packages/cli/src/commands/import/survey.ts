import type { ResolvedField } from '@es-schema/schema'
import type { ImportOptions } from './import-options.js'
import type { Records } from './input/open-records.js'
import type { TableHeader } from './input/open-table.js'
import { Cell, type SourceRecord } from './input/source-record.js'
import { checkFormat, refuseRepeats, refuseUnknown, unfilledFields } from './rows/check-columns.js'
import type { Columns } from './rows/columns.js'
import { Conventions } from './rows/conventions.js'
import { RowReader } from './rows/row-reader.js'

/** What the first reading of a file found. */
export interface Survey {
  readonly rows: number
  readonly header: TableHeader | undefined
  /** It now knows how the file spells dates and numbers. */
  readonly reader: RowReader
  /** The fields that no column fills. */
  readonly unfilled: readonly ResolvedField[]
}

/** Reads the whole file, so that a fault of the whole file is found before anything is written. */
export async function survey(
  { header, batches }: Records,
  columns: Columns,
  options: ImportOptions,
  onProgress: () => void,
): Promise<Survey> {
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
  /** An unknown key in some rows spoils those rows; one in every row is the file's fault. */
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
  reader.conventions.settle()
  return { rows, header, reader, unfilled }
}

function fills({ names, values }: SourceRecord, name: string): boolean {
  const value = values[names.indexOf(name)]
  return value instanceof Cell ? value.text !== '' : value !== undefined
}
