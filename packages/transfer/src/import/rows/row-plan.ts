import type { FieldSet, ResolvedField } from '@es-schema/schema'
import type { Columns } from './columns.js'
import { matchOf } from './match-field.js'

export interface RowProblem {
  /** Null where the row as a whole is wrong. */
  readonly column: string | null
  readonly reason: string
}

/** `column` is the file's name for a value, and `name` the part of it that is still to be matched. */
export interface Input {
  readonly column: string
  readonly name: string
  readonly position: number
}

/** A field that can be written, with the one column that fills it or the columns of its parts. */
export interface Slot {
  readonly field: ResolvedField
  whole: Input | undefined
  readonly parts: Input[]
}

/** Which column fills which field. It is worked out once for all rows that have the same columns. */
export interface RowPlan {
  readonly columns: readonly string[]
  readonly isStored: boolean
  readonly slots: readonly Slot[]
  readonly unknown: readonly Input[]
  readonly ignored: readonly Input[]
  readonly conflicts: readonly RowProblem[]
}

/** In a document of an index, which `isStored`, a stored name counts before a field's own name. */
export function planRow(
  set: FieldSet,
  inputs: readonly Input[],
  columns: Columns,
  isStored: boolean,
): RowPlan {
  const writable = set.fields.filter((field) => field.writable)
  const slots = new Map<ResolvedField, Slot>(
    writable.map((field) => [field, { field, whole: undefined, parts: [] }]),
  )
  const [unknown, ignored, conflicts]: [Input[], Input[], RowProblem[]] = [[], [], []]
  for (const input of inputs) {
    const { column, name } = input
    const stored =
      isStored &&
      !columns.isRenamed(column) &&
      writable.find(({ storedName }) => storedName === name)
    const match = matchOf(set, stored ? stored.name : name)
    const slot = match && slots.get(match.field)
    if (columns.isIgnored(column)) ignored.push(input)
    else if (!slot) unknown.push(input)
    else {
      const { rest } = match
      const other =
        slot.whole ?? slot.parts.find((part) => rest === undefined || part.name === rest)
      if (other)
        conflicts.push({
          column,
          reason: `${JSON.stringify(other.column)} fills the same field. Leave one out with --ignore.`,
        })
      else if (rest === undefined) slot.whole = input
      else slot.parts.push({ ...input, name: rest })
    }
  }
  const names = inputs.map(({ column }) => column)
  return { columns: names, isStored, slots: [...slots.values()], unknown, ignored, conflicts }
}

/** Whether the plan was made for these columns, in this order. */
export function isPlanFor({ columns }: RowPlan, names: readonly string[]): boolean {
  if (columns.length !== names.length) return false
  for (let position = 0; position < names.length; position++)
    if (columns[position] !== names[position]) return false
  return true
}
