import { isEsError, type Row } from '@es-schema/core'
import { isRecord, isRequired, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { parseJson } from '../input/json/json-record.js'
import { Cell, ErrorCell, type SourceRecord } from '../input/source-record.js'
import { BadValue, reasonOf, unexpectedValue } from './bad-value.js'
import { Blanks } from './blanks.js'
import type { Columns } from './columns.js'
import type { Conventions } from './conventions.js'
import { exactFieldValue, exactRowValues } from './exact-decimals.js'
import { listItems } from './list-items.js'
import { whyUnknown } from './match-field.js'
import { fromJsonText, holdsText, readScalar } from './read-scalar.js'
import {
  isPlanFor,
  planRow,
  type Input,
  type RowPlan,
  type RowProblem,
  type Slot,
} from './row-plan.js'

/**
 * Turns the records of one file into rows of the model. The methods that every value passes through
 * hold no closure, since V8 would allocate its scope on each call, whichever branch is taken.
 */
export class RowReader {
  /** Some of the columns that --ignore-unknown left out. */
  readonly leftOut = new Set<string>()
  readonly blanks: Blanks
  /** The latest plan for the model, and for each embedded object. */
  readonly #plans = new Map<FieldSet, RowPlan>()
  #problems: RowProblem[] = []

  constructor(
    readonly columns: Columns,
    readonly conventions: Conventions,
  ) {
    this.blanks = new Blanks(conventions.options.null)
  }

  /** The row is valid only if there are no problems. */
  read(record: SourceRecord): { row: Row; problems: RowProblem[] } {
    if (record.problem) return { row: {}, problems: [{ column: null, reason: record.problem }] }
    this.conventions.line = record.line
    this.#problems = []
    const values = exactRowValues(this.columns, record)
    const row = this.#object(this.columns.model, this.planOf(record), values, '')
    return { row, problems: this.#problems }
  }

  planOf({ names, key }: SourceRecord): RowPlan {
    this.conventions.isStored = key !== undefined
    return this.#plan(this.columns.model, names, () =>
      names.map((column, position) => ({ column, name: this.columns.nameOf(column), position })),
    )
  }

  #plan(set: FieldSet, names: readonly string[], inputs: () => readonly Input[]): RowPlan {
    const { isStored } = this.conventions
    let plan = this.#plans.get(set)
    if (plan?.isStored !== isStored || !isPlanFor(plan, names))
      this.#plans.set(set, (plan = planRow(set, inputs(), this.columns, isStored)))
    return plan
  }

  #object(set: FieldSet, plan: RowPlan, values: readonly unknown[], prefix: string): Row {
    for (const input of plan.unknown) this.#unknown(set, input, values[input.position])
    for (const conflict of plan.conflicts) this.#problems.push(conflict)
    const row: Row = {}
    for (const slot of plan.slots) {
      const { name } = slot.field
      const column = (slot.whole ?? slot.parts[0])?.column ?? prefix + name
      try {
        this.conventions.column = column
        const value = this.#field(slot, values, prefix)
        if (value !== undefined) row[name] = value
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

  #unknown(set: FieldSet, { column, name }: Input, value: unknown): void {
    if (value instanceof Cell && value.text === '') return
    if (!this.conventions.options.ignoreUnknown) {
      this.#problems.push({ column, reason: `${whyUnknown(set, name)} See --column and --ignore.` })
    } else if (this.leftOut.size < 100) this.leftOut.add(column)
  }

  /** Undefined leaves the field to its default. */
  #field(slot: Slot, values: readonly unknown[], prefix: string): unknown {
    const { field, whole } = slot
    const value = whole && values[whole.position]
    return whole && !this.blanks.isBlank(field, whole.column, value)
      ? this.#wholeValue(field, whole.column, value)
      : this.#withoutWholeValue(slot, values, prefix)
  }

  #withoutWholeValue({ field, whole, parts }: Slot, values: readonly unknown[], prefix: string) {
    const first = whole ?? parts[0]
    const firstValue = first && values[first.position]
    const hasParts = parts.some(
      (part) => !this.blanks.isBlankPart(field, part, values[part.position]),
    )
    if (field.embedded && (hasParts || (isRequired(field) && !whole)))
      return this.#embedded(field.embedded, parts, values, `${prefix}${field.name}.`)
    if (hasParts) {
      const point = parts.map(({ name, position }) => {
        const value = values[position]
        return [name, value instanceof Cell ? value.text : value]
      })
      return readScalar(Object.fromEntries(point), field, this.conventions)
    }
    if (field.arity === 'optional')
      return first || field.traits.kind === 'vector' ? null : undefined
    if (!isRequired(field)) return undefined
    const advice =
      firstValue instanceof Cell && holdsText(field) ? ' Empty text is written "".' : ''
    throw new BadValue(`It has no value, and ${field.path} is required.${advice}`)
  }

  #wholeValue(field: ResolvedField, column: string, value: unknown): unknown {
    if (value instanceof ErrorCell) throw new BadValue(value.reason)
    if (field.arity === 'list') return this.#list(field, column, value)
    if (!(value instanceof Cell)) return this.#singleValue(field, value, column)
    return this.#singleValue(
      field,
      field.traits.kind === 'json' ? parseJson(value.text) : value.text,
      column,
    )
  }

  #list(field: ResolvedField, column: string, value: unknown): unknown[] {
    const items = listItems(value, field, this.conventions)
    return items.map((item) => this.#singleValue(field, item, column))
  }

  #singleValue(field: ResolvedField, value: unknown, column: string): unknown {
    return field.embedded
      ? this.#jsonObject(field, field.embedded, value, column)
      : readScalar(value, field, this.conventions)
  }

  #jsonObject(field: ResolvedField, set: FieldSet, value: unknown, column: string): Row {
    const object = exactFieldValue(field, value, fromJsonText(value))
    if (!isRecord(object)) throw unexpectedValue('a JSON object', value)
    const inputs = Object.keys(object).map((name, position) => ({
      column: `${column}.${name}`,
      name,
      position,
    }))
    return this.#embedded(set, inputs, Object.values(object), `${column}.`)
  }

  #embedded(set: FieldSet, inputs: readonly Input[], values: readonly unknown[], prefix: string) {
    const names = inputs.map(({ column }) => column)
    const plan = this.#plan(set, names, () =>
      inputs.map((input, position) => ({ ...input, position })),
    )
    return this.#object(
      set,
      plan,
      inputs.map(({ position }) => values[position]),
      prefix,
    )
  }
}
