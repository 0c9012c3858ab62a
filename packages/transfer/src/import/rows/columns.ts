import { isRecord, type ResolvedField, type ResolvedModel } from '@es-schema/schema'
import { TransferError } from '../../transfer-error.js'
import type { ImportOptions } from '../import-options.js'
import { Cell } from '../input/source-record.js'
import { isExtendedJson } from './extended-json.js'
import { matchOf, pointPart, type ColumnMatch } from './match-field.js'

/** Matches the names in a file to the fields of a model, and knows which to leave out. */
export class Columns {
  readonly #renamed = new Map<string, string>()
  readonly #ignored: ReadonlySet<string>
  /** The field that a lone `latitude` and `longitude` fill. */
  readonly #point: ResolvedField | undefined

  constructor(
    readonly model: ResolvedModel,
    options: Pick<ImportOptions, 'column' | 'ignore' | 'ignoreUnknown'>,
  ) {
    this.#ignored = new Set(options.ignore?.map(exactName))
    const points = model.fields.filter(
      (field) => field.writable && field.traits.kind === 'geoPoint',
    )
    // --ignore-unknown has always left such columns out.
    this.#point = points.length === 1 && !options.ignoreUnknown ? points[0] : undefined
    for (const pair of options.column ?? []) {
      const [, column = '', name = ''] = /^(.+)=(.+)$/s.exec(pair) ?? []
      const match = matchOf(model, name)
      if (!match) {
        throw new TransferError(
          `--column "${pair}" names no field of ${model.name} that can be written.`,
          `Write --column "COLUMN=FIELD", with one of: ${this.fieldNames().join(', ')}.`,
        )
      }
      this.#renamed.set(exactName(column), match.path)
    }
  }

  /**
   * The name by which a column is matched to a field: its own, unless `--column` gave it another.
   */
  nameOf(column: string): string {
    const renamed = this.#renamed.size === 0 ? undefined : this.#renamed.get(exactName(column))
    if (renamed !== undefined || !this.#point || !pointPart(column)) return renamed ?? column
    return matchOf(this.model, column) ? column : `${this.#point.name}.${pointPart(column)}`
  }

  isRenamed(column: string): boolean {
    return this.#renamed.size > 0 && this.#renamed.has(exactName(column))
  }

  isIgnored(column: string): boolean {
    return this.#ignored.size > 0 && this.#ignored.has(exactName(column))
  }

  isKnown(column: string): boolean {
    return this.matchOf(column) !== undefined
  }

  /** Whether the column has a field, and one that holds objects if the value is or lists some. */
  takes(column: string, value: unknown): boolean {
    const field = this.matchOf(column)?.field
    const item: unknown = Array.isArray(value) ? value[0] : value
    if (!field || !isRecord(item) || item instanceof Cell) return field !== undefined
    return (
      (field.traits.jsType === 'object' && field.traits.kind !== 'vector') || isExtendedJson(item)
    )
  }

  fillsId(column: string): boolean {
    const field = this.isIgnored(column) ? undefined : this.matchOf(column)?.field
    return field !== undefined && this.model.idFields.includes(field)
  }

  matchOf(column: string): ColumnMatch | undefined {
    return matchOf(this.model, this.nameOf(column))
  }

  fieldNames(): string[] {
    return this.model.fields.filter((field) => field.writable).map((field) => field.name)
  }
}

/** Flags name columns exactly, so that they can tell `Name` from `name`. */
function exactName(column: string): string {
  return column.trim().normalize()
}
