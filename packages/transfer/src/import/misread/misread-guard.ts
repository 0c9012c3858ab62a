import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import { Cell, type SourceRecord } from '../input/source-record.js'
import type { Columns } from '../rows/columns.js'
import type { Input, RowPlan, Slot } from '../rows/row-plan.js'
import { byLikelihood, findWrappedRows } from './find-wrapped-rows.js'
import { bareRowError, wrapperError } from './misread-errors.js'

/**
 * Refuses a file whose rows would be read as little or nothing. An import overwrites whole rows, so
 * such rows would empty the stored ones, and under --replace take the place of all.
 */
export class MisreadGuard {
  #rows = 0
  /** Whether some row has a value for a field that is no part of its key. */
  hasData = false
  #hasValue = false
  /** Thrown at the end, if no row had data. */
  #ifNoData: TransferError | undefined
  /** Thrown at the end, if the file has just this row. */
  #ifAlone: TransferError | undefined
  /** A model of nothing but its key is right to read no more than that. */
  readonly #isOnlyKey: boolean

  constructor(
    private readonly columns: Columns,
    private readonly options: ImportOptions,
  ) {
    const { fields, keyFields } = columns.model
    this.#isOnlyKey = fields.every((field) => !field.writable || keyFields.includes(field))
  }

  check(record: SourceRecord, plan: RowPlan): void {
    this.#rows++
    if (this.hasData && plan.unknown.length === 0 && plan.ignored.length === 0) return
    const { columns, options } = this
    const has = ({ position }: Input) => hasValue(record.values[position])
    const filled = plan.slots.filter((slot) => inputsOf(slot).some(has))
    const leftOut = [...plan.unknown, ...plan.ignored].filter(has)
    const isData = ({ field }: Slot) => this.#isOnlyKey || !columns.model.keyFields.includes(field)
    const fields = new Set(filled.map(({ field }) => field))
    this.#hasValue ||= filled.length > 0
    this.hasData ||= filled.some(isData)
    if (!this.hasData && (leftOut.length > 0 || record.key))
      this.#ifNoData ??= bareRowError(record, fields, leftOut, columns)
    if (leftOut.length === 0) return

    const [wrapped, ...others] = leftOut
      .flatMap(({ column, position }) =>
        findWrappedRows(column, record.values[position], fields, columns, options.replace === true),
      )
      .sort(byLikelihood)
    if (wrapped && !wrapped.isFaint) throw wrapperError(record, fields, wrapped, others, columns)
    if (wrapped && this.#rows === 1 && options.replace)
      this.#ifAlone = wrapperError(record, fields, wrapped, others, columns)

    // Empty cells, or a key with null, say that a field has no value. A missing key does not.
    if (plan.slots.some((slot) => isData(slot) && inputsOf(slot).length > 0)) return
    // Without an option, an unknown key makes a bad row. A plain value that --ignore names is meant.
    const isWritten = options.ignoreUnknown || !plan.unknown.some(has)
    const isMeant = ({ column, position }: Input) =>
      fields.size > 0 && columns.isIgnored(column) && typeof record.values[position] !== 'object'
    if (isWritten && !leftOut.every(isMeant)) throw bareRowError(record, fields, leftOut, columns)
  }

  /** Call it after the last row. */
  end(): void {
    if (this.#rows === 1 && this.#ifAlone) throw this.#ifAlone
    if (this.#rows === 0 || this.hasData) return
    if (this.#ifNoData) throw this.#ifNoData
    if (this.#hasValue || !this.options.replace) return
    throw new TransferError(
      `The rows of the file are all empty, so --replace would leave ${this.columns.model.name} with no data.`,
      'Check what made the file.',
    )
  }
}

function inputsOf({ whole, parts }: Slot): readonly Input[] {
  return whole ? [whole] : parts
}

function hasValue(value: unknown): boolean {
  return value instanceof Cell ? value.text !== '' : value !== null && value !== undefined
}
