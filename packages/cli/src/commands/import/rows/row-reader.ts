import type { Row } from '@es-schema/core'
import { isEsError } from '@es-schema/runtime'
import { isRecord, isRequired, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { DATABASE_NULL } from '../../transfer/cell-text.js'
import { parseJson } from '../input/json-record.js'
import { Cell, type SourceRecord } from '../input/source-record.js'
import { BadValue, notA, reasonOf } from './bad-value.js'
import { targetOf, whyUnknown, type Columns } from './columns.js'
import type { Conventions } from './conventions.js'
import { listItems } from './list-items.js'
import { enumValue, fromJsonText, holdsText, readScalar } from './read-scalar.js'

export interface Problem {
  /** Null where the row as a whole is wrong. */
  readonly column: string | null
  readonly reason: string
}

/** A value of the file. `column` is the file's name for it, and `name` what is left to match. */
interface Entry {
  readonly column: string
  readonly name: string
  readonly value: unknown
}

/** The `name` of an entry that fills a whole field, and not a part of it. */
const WHOLE = ''
/** In a field that holds no text, these can mean nothing else. */
const NO_VALUE = /^\s*(?:null|none|nil|#?n\/?a|nan|\\N|-)?\s*$/i

/** Turns the records of one file into rows of the model. */
export class RowReader {
  /** Some of the columns that --ignore-unknown left out. */
  readonly leftOut = new Set<string>()
  /** The text columns in which a database's word for null stayed text. */
  readonly keptNulls = new Map<string, string>()
  #problems: Problem[] = []

  constructor(
    readonly columns: Columns,
    readonly conventions: Conventions,
  ) {}

  /** The row is of use only if there are no problems. */
  read({ line, names, values, problem }: SourceRecord): { row: Row; problems: Problem[] } {
    if (problem) return { row: {}, problems: [{ column: null, reason: problem }] }
    this.conventions.line = line
    this.#problems = []
    const entries = names.map((column, position) => ({
      column,
      name: this.columns.nameOf(column),
      value: values[position],
    }))
    return { row: this.#object(this.columns.model, entries, ''), problems: this.#problems }
  }

  #object(set: FieldSet, entries: readonly Entry[], prefix: string): Row {
    const byField = this.#group(set, entries)
    const row: Row = {}
    for (const field of set.fields) {
      if (!field.writable) continue
      const input = byField.get(field) ?? []
      const column = input[0]?.column ?? prefix + field.name
      try {
        this.conventions.column = column
        const value = this.#field(field, input, prefix + field.name)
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

  #group(set: FieldSet, entries: readonly Entry[]): Map<ResolvedField, Entry[]> {
    const byField = new Map<ResolvedField, Entry[]>()
    for (const { column, name, value } of entries) {
      if (this.columns.isIgnored(column)) continue
      const target = targetOf(set, name)
      if (!target) {
        if (!(value instanceof Cell) || value.text !== '') this.#unknown(set, column, name)
        continue
      }
      const entry = { column, name: target.rest ?? WHOLE, value }
      const earlier = byField.get(target.field)
      const rival = earlier?.find(
        (other) => [WHOLE, entry.name].includes(other.name) || entry.name === WHOLE,
      )
      if (rival)
        this.#problems.push({
          column,
          reason: `${JSON.stringify(rival.column)} fills the same field.`,
        })
      else if (earlier) earlier.push(entry)
      else byField.set(target.field, [entry])
    }
    return byField
  }

  #unknown(set: FieldSet, column: string, name: string): void {
    if (!this.conventions.options.ignoreUnknown) {
      this.#problems.push({ column, reason: `${whyUnknown(set, name)} See --column and --ignore.` })
    } else if (this.leftOut.size < 100) this.leftOut.add(column)
  }

  /** Undefined leaves the field to its default. */
  #field(field: ResolvedField, input: readonly Entry[], path: string): unknown {
    const [first] = input
    const isWhole = first?.name === WHOLE
    if (isWhole && !this.#isBlank(field, first)) return this.#filled(field, first)
    const hasParts = !isWhole && input.some((part) => !this.#isBlankPart(field, part))
    if (field.embedded && (hasParts || (isRequired(field) && !isWhole)))
      return this.#object(field.embedded, input, `${path}.`)
    if (hasParts) {
      const point = input.map(({ name, value }) => [
        name,
        value instanceof Cell ? value.text : value,
      ])
      return readScalar(Object.fromEntries(point), field, this.conventions)
    }
    if (field.arity === 'optional') return first || field.type.name === 'Vector' ? null : undefined
    if (!isRequired(field)) return undefined
    const advice =
      first?.value instanceof Cell && holdsText(field) ? ' Empty text is written "".' : ''
    throw new BadValue(`It has no value, and ${field.path} is required.${advice}`)
  }

  #isBlankPart(field: ResolvedField, part: Entry): boolean {
    const target = field.embedded && targetOf(field.embedded, part.name)
    if (target?.rest !== undefined)
      return this.#isBlankPart(target.field, { ...part, name: target.rest })
    return this.#isBlank(target?.field ?? field, part)
  }

  #isBlank(field: ResolvedField, { column, value }: Entry): boolean {
    const isCell = value instanceof Cell
    if (!isCell && field.type.name === 'Json' && field.arity !== 'list') return false
    const text = isCell ? value.text : value
    if (typeof text !== 'string') return text === null
    const isBare = isCell && !value.quoted
    if (isBare && (text === '' || this.conventions.options.null?.includes(text))) return true
    if (holdsText(field) || field.type.name === 'Bytes') {
      if (isBare && DATABASE_NULL.test(text)) this.keptNulls.set(column, text)
      return text === '' && field.arity === 'list'
    }
    if (field.type.name === 'Json') return text === ''
    return NO_VALUE.test(text) && !(field.enum && enumValue(field.enum, text))
  }

  #filled(field: ResolvedField, { column, value }: Entry): unknown {
    if (field.arity === 'list') {
      return listItems(value, field, this.conventions).map((item) => this.#one(field, item, column))
    }
    if (!(value instanceof Cell)) return this.#one(field, value, column)
    return this.#one(field, field.type.name === 'Json' ? parseJson(value.text) : value.text, column)
  }

  #one(field: ResolvedField, value: unknown, column: string): unknown {
    if (!field.embedded) return readScalar(value, field, this.conventions)
    const object = fromJsonText(value)
    if (!isRecord(object)) throw notA('a JSON object', value)
    const entries = Object.entries(object).map(([name, inner]) => ({
      column: `${column}.${name}`,
      name,
      value: inner,
    }))
    return this.#object(field.embedded, entries, `${column}.`)
  }
}
