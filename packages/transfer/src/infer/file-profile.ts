import { own } from '@es-schema/schema'
import { idText } from '../import/input/documents/reshape-record.js'
import type { RecordStream } from '../import/input/record-stream.js'
import { Cell, ErrorCell, type SourceRecord } from '../import/input/source-record.js'
import { quotedNumbers } from '../import/rows/exact-decimals.js'
import { TransferError } from '../transfer-error.js'
import { ValueProfile } from './value-profile.js'

const MAX_COLUMNS = 5000

/** Which columns repeat a document's `_id` or `_routing`. */
export class KeyProfile {
  count = 0
  readonly #differing = new Set<string>()

  add(key: string | undefined, { names, values }: SourceRecord): void {
    if (key !== undefined) this.count++
    names.forEach((name, position) => {
      const value = values[position]
      const isAbsent = value === null || (value instanceof Cell && value.text === '')
      if (key !== undefined && !isAbsent && idText(value) !== key) this.#differing.add(name)
    })
  }

  isRepeatedIn(column: string): boolean {
    return this.count > 0 && !this.#differing.has(column)
  }
}

/** What one pass over all rows of a file found. */
export class FileProfile {
  rows = 0
  readonly columns = new Map<string, ValueProfile>()
  readonly ids = new KeyProfile()
  readonly routings = new KeyProfile()
  /** Whether the rows are documents of an index, and whether a cell is `\N`, as in COPY text. */
  isStored = false
  hasCopyNull = false
  /** The errors that cells of a workbook show, such as `#N/A`. */
  readonly errors = new Set<string>()
  readonly #budget = { left: MAX_COLUMNS }

  static async read({ batches }: RecordStream, onProgress: () => void): Promise<FileProfile> {
    const profile = new FileProfile()
    for await (const batch of batches) {
      for (const record of batch) if (!record.problem) profile.#add(record)
      onProgress()
    }
    return profile
  }

  #add(record: SourceRecord): void {
    const { names, values, key } = record
    const written = values[0] instanceof Cell ? undefined : quotedNumbers(record)
    this.rows++
    names.forEach((name, position) => {
      const value = values[position]
      if (
        value instanceof ErrorCell &&
        /^#[\w/!?]{1,15}$/.test(value.text) &&
        this.errors.size < 20
      )
        this.errors.add(value.text)
      this.hasCopyNull ||= value instanceof Cell && value.text === '\\N' && !value.quoted
      this.#column(name).add(value, written && own(written, name))
    })
    if (!key) return
    this.isStored = true
    this.ids.add(key.id, record)
    this.routings.add(key.routing, record)
  }

  #column(name: string): ValueProfile {
    let profile = this.columns.get(name)
    if (profile) return profile
    if (this.columns.size === MAX_COLUMNS) {
      throw new TransferError(
        'The rows have more than 5,000 different keys, so those are likely data and not names of fields.',
        'Save the file as one JSON object for each row.',
      )
    }
    this.columns.set(name, (profile = new ValueProfile(this.#budget)))
    return profile
  }
}
