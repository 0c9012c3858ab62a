import { isEsError, type Row } from '@es-schema/core'
import { isRecord, isRequired, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { DATABASE_NULL } from '../../cell-text.js'
import { parseJson } from '../input/json-record.js'
import { Cell, type SourceRecord } from '../input/source-record.js'
import { BadValue, reasonOf, unexpectedValue } from './bad-value.js'
import { matchOf, whyUnknown, type Columns } from './columns.js'
import type { Conventions } from './conventions.js'
import { exactFieldValue, exactRowValues } from './exact-decimals.js'
import { listItems } from './list-items.js'
import { enumValue, fromJsonText, holdsText, readScalar } from './read-scalar.js'

export interface RowProblem {
  /** Null where the row as a whole is wrong. */
  readonly column: string | null
  readonly reason: string
}

/**
 * A value from the file. `column` is the file's name for it, and `name` the part of that name which
 * is still to be matched to a field.
 */
interface InputValue {
  readonly column: string
  readonly name: string
  readonly value: unknown
}

/** The `name` of an entry that fills a whole field, and not a part of it. */
const WHOLE = ''
/** Words for a missing value. They count as such only in a field that does not hold text. */
const NO_VALUE = /^\s*(?:null|none|nil|#?n\/?a|nan|\\N|-)?\s*$/i

/** Turns the records of one file into rows of the model. */
export class RowReader {
  /** Some of the columns that --ignore-unknown left out. */
  readonly leftOut = new Set<string>()
  /** The text columns in which a database's word for null stayed text. */
  readonly keptNulls = new Map<string, string>()
  #problems: RowProblem[] = []

  constructor(
    readonly columns: Columns,
    readonly conventions: Conventions,
  ) {}

  /** The row is valid only if there are no problems. */
  read({ line, raw, names, values, problem }: SourceRecord): { row: Row; problems: RowProblem[] } {
    if (problem) return { row: {}, problems: [{ column: null, reason: problem }] }
    this.conventions.line = line
    this.#problems = []
    const fieldNames = names.map((column) => this.columns.nameOf(column))
    const exact =
      values[0] instanceof Cell
        ? values
        : exactRowValues(this.columns.model, raw, fieldNames, values)
    const entries = names.map((column, position) => ({
      column,
      name: fieldNames[position] ?? column,
      value: exact[position],
    }))
    return { row: this.#object(this.columns.model, entries, ''), problems: this.#problems }
  }

  #object(set: FieldSet, entries: readonly InputValue[], prefix: string): Row {
    const byField = this.#group(set, entries)
    const row: Row = {}
    for (const field of set.fields) {
      if (!field.writable) continue
      const inputs = byField.get(field) ?? []
      const column = inputs[0]?.column ?? prefix + field.name
      try {
        this.conventions.column = column
        const value = this.#field(field, inputs, prefix + field.name)
        if (value !== undefined) row[field.name] = value
      } catch (error) {
        const isAboutValue =
          error instanceof BadValue ||
          error instanceof SyntaxError ||
          isEsError(error, 'VALIDATION')
        if (!isAboutValue) throw error
        this.#problems.push({ column, reason: reasonOf(error) })
      }
    }
    return row
  }

  #group(set: FieldSet, entries: readonly InputValue[]): Map<ResolvedField, InputValue[]> {
    const byField = new Map<ResolvedField, InputValue[]>()
    for (const { column, name, value } of entries) {
      if (this.columns.isIgnored(column)) continue
      const match = matchOf(set, name)
      if (!match) {
        if (!(value instanceof Cell) || value.text !== '') this.#unknown(set, column, name)
        continue
      }
      const entry = { column, name: match.rest ?? WHOLE, value }
      const earlier = byField.get(match.field)
      const conflicting = earlier?.find(
        (other) => [WHOLE, entry.name].includes(other.name) || entry.name === WHOLE,
      )
      if (conflicting)
        this.#problems.push({
          column,
          reason: `${JSON.stringify(conflicting.column)} fills the same field.`,
        })
      else if (earlier) earlier.push(entry)
      else byField.set(match.field, [entry])
    }
    return byField
  }

  #unknown(set: FieldSet, column: string, name: string): void {
    if (!this.conventions.options.ignoreUnknown) {
      this.#problems.push({ column, reason: `${whyUnknown(set, name)} See --column and --ignore.` })
    } else if (this.leftOut.size < 100) this.leftOut.add(column)
  }

  /** Undefined leaves the field to its default. */
  #field(field: ResolvedField, inputs: readonly InputValue[], path: string): unknown {
    const [first] = inputs
    const isWhole = first?.name === WHOLE
    if (isWhole && !this.#isBlank(field, first)) return this.#wholeValue(field, first)
    const hasParts = !isWhole && inputs.some((part) => !this.#isBlankPart(field, part))
    if (field.embedded && (hasParts || (isRequired(field) && !isWhole)))
      return this.#object(field.embedded, inputs, `${path}.`)
    if (hasParts) {
      const point = inputs.map(({ name, value }) => [
        name,
        value instanceof Cell ? value.text : value,
      ])
      return readScalar(Object.fromEntries(point), field, this.conventions)
    }
    if (field.arity === 'optional')
      return first || field.traits.kind === 'vector' ? null : undefined
    if (!isRequired(field)) return undefined
    const advice =
      first?.value instanceof Cell && holdsText(field) ? ' Empty text is written "".' : ''
    throw new BadValue(`It has no value, and ${field.path} is required.${advice}`)
  }

  #isBlankPart(field: ResolvedField, part: InputValue): boolean {
    const match = field.embedded && matchOf(field.embedded, part.name)
    if (match?.rest !== undefined)
      return this.#isBlankPart(match.field, { ...part, name: match.rest })
    return this.#isBlank(match?.field ?? field, part)
  }

  #isBlank(field: ResolvedField, { column, value }: InputValue): boolean {
    const isCell = value instanceof Cell
    if (!isCell && field.traits.kind === 'json' && field.arity !== 'list') return false
    const text = isCell ? value.text : value
    if (typeof text !== 'string') return text === null
    const isBare = isCell && !value.quoted
    if (isBare && (text === '' || this.conventions.options.null?.includes(text))) return true
    if (holdsText(field) || field.traits.kind === 'bytes') {
      if (isBare && DATABASE_NULL.test(text)) this.keptNulls.set(column, text)
      return text === '' && field.arity === 'list'
    }
    if (field.traits.kind === 'json') return text === ''
    return NO_VALUE.test(text) && !(field.enum && enumValue(field.enum, text))
  }

  #wholeValue(field: ResolvedField, { column, value }: InputValue): unknown {
    if (field.arity === 'list') {
      return listItems(value, field, this.conventions).map((item) =>
        this.#singleValue(field, item, column),
      )
    }
    if (!(value instanceof Cell)) return this.#singleValue(field, value, column)
    return this.#singleValue(
      field,
      field.traits.kind === 'json' ? parseJson(value.text) : value.text,
      column,
    )
  }

  #singleValue(field: ResolvedField, value: unknown, column: string): unknown {
    if (!field.embedded) return readScalar(value, field, this.conventions)
    const object = exactFieldValue(field, value, fromJsonText(value))
    if (!isRecord(object)) throw unexpectedValue('a JSON object', value)
    const entries = Object.entries(object).map(([name, inner]) => ({
      column: `${column}.${name}`,
      name,
      value: inner,
    }))
    return this.#object(field.embedded, entries, `${column}.`)
  }
}
