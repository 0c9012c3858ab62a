export const DEFAULT_UNPACKED_SIZE = 500

/** How to read a file and write its rows. Each option is the `import` command's flag of that name. */
export interface ImportOptions {
  /** Replaces all rows in one step, and only if no row is bad. */
  readonly replace?: boolean
  /** With `replace`, goes on even if others wrote to the index meanwhile. */
  readonly discardWrites?: boolean
  /** With `replace`, goes on although the file says that it holds only a part of the rows. */
  readonly allowPartial?: boolean
  /** The path of a file in which to save the bad rows. */
  readonly rejects?: string
  /** Which column fills which field, each as `COLUMN=FIELD`. */
  readonly column?: readonly string[]
  /** Columns to leave out. */
  readonly ignore?: readonly string[]
  /** Leaves out every column that matches no field. */
  readonly ignoreUnknown?: boolean
  /** Lets the last row win where an id repeats. */
  readonly allowDuplicates?: boolean
  /** Overwrites rows although the file has no column for their vectors. */
  readonly dropVectors?: boolean
  /** The ingest pipeline to run in place of the default, or `_none`. */
  readonly pipeline?: string
  /** The keys that lead to the rows in JSON, joined by dots. */
  readonly at?: string | undefined
  /** The sheet of a workbook. */
  readonly sheet?: string
  /** The indexes of a dump to take rows from. A name may hold `*`. */
  readonly fromIndex?: readonly string[]
  /** The program that wrote a table. `plain` turns off the detection. */
  readonly dialect?: 'postgres' | 'postgres-text' | 'kibana' | 'plain' | undefined
  /** Whether a dump has 19.99 in a Decimal as 1999, as our indexes do, or as it is. */
  readonly decimalUnits?: 'minor' | 'major'
  readonly encoding?: string
  readonly delimiter?: string
  readonly decimal?: 'point' | 'comma'
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd'
  /** A pattern as in `@format`, or `epoch_second`, `epoch_millis` or `excel`. */
  readonly dateFormat?: string
  /** The earliest year that a two-digit year can mean. */
  readonly firstYear?: number
  /** The zone of times that name none. Default: UTC. */
  readonly timeZone?: string
  /** The text between the values of a list, or `none` for one value a cell. */
  readonly listSeparator?: string
  /** Cell texts that mean "no value". */
  readonly null?: readonly string[]
  /** A file with a longer row is refused. In MB. */
  readonly maxRowSize: number
  /** A workbook or zip archive that unpacks to more is refused. In MB. */
  readonly maxUnpackedSize?: number
}
