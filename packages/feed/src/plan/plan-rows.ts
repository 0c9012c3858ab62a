import { ARITY_SUFFIXES, type FieldJoin, type ResolvedField } from '@es-schema/schema'
import { FeedError, isFeedError } from '../feed-error.js'
import { columnLabel, findByName, findColumn, type Catalog } from '../postgres/catalog.js'
import { parseQualifiedName, plainName } from '../postgres/quote.js'
import type { Table } from '../postgres/table.js'
import { columnForm } from './column-form.js'
import type { ColumnField, JoinedField, RowsPlan, Selected, Step } from './feed-plan.js'
import { findSteps } from './find-steps.js'
import { planOrder } from './plan-order.js'

export interface Planning {
  readonly catalog: Catalog
  readonly modelName: string
  /** The model has an ingest pipeline, which may be what fills a field that has no column. */
  readonly hasPipeline: boolean
  /** Every field that does not fit is reported, not only the first. */
  readonly problems: string[]
  readonly warnings: string[]
}

/** Finds the column or the join of each field. `selected` has the columns that must come first. */
export async function planRows(
  planning: Planning,
  table: Table,
  where: string | undefined,
  declared: readonly ResolvedField[],
  selected: Selected[] = [],
): Promise<RowsPlan> {
  const fields: (ColumnField | JoinedField)[] = []
  for (const field of declared.filter(({ writable }) => writable)) {
    const name = `${planning.modelName}.${field.path}`
    try {
      const { from } = field.declared
      if (from) fields.push(await planJoin(planning, table, field, from, selected))
      else if (!isLeftToPipeline(planning, table, field))
        fields.push(planColumn(table, field, selected))
      else planning.warnings.push(`${name} has no column, so it is left to the ingest pipeline.`)
      if (!from && field.embedded?.fields.some(({ declared }) => declared.from))
        planning.warnings.push(
          `${name} is read from one column, so the @from in ${field.type.name} has no effect there.`,
        )
    } catch (error) {
      if (!isFeedError(error, 'SOURCE')) throw error
      planning.problems.push(`${name}: ${error.message}`)
    }
  }
  return { table, where, selected, fields }
}

/** `joinedColumn` is the column that a `@from` names, of which each row gives one value. */
export function planColumn(
  table: Table,
  field: ResolvedField,
  selected: Selected[],
  joinedColumn?: string,
): ColumnField {
  const named = joinedColumn ?? field.declared.column
  const advice = named ? '' : ' Name the column with @column, or a related table with @from.'
  const column = findColumn(table, named ?? field.name, advice)
  // The related rows' arrays are put end to end, unless one element of the list can hold an array.
  const givesMany = column.type.element !== undefined && field.traits.kind !== 'json'
  const isElement = joinedColumn !== undefined && field.arity === 'list' && !givesMany
  const label = columnLabel(table, column)
  const form = columnForm(column.type, field, field.arity === 'list' && !isElement)
  if (!form) {
    const type = field.type.name + (isElement ? '' : ARITY_SUFFIXES[field.arity])
    throw new FeedError(
      'SOURCE',
      `${label} is ${column.typeLabel}, which cannot fill a field of type ${type}.`,
    )
  }
  return { field, column, form, isElement, label, slot: slotOf(selected, { column, form }) }
}

export function slotOf(selected: Selected[], wanted: Selected): number {
  const slot = selected.findIndex((one) => one.column === wanted.column && one.form === wanted.form)
  return slot === -1 ? selected.push(wanted) - 1 : slot
}

async function planJoin(
  planning: Planning,
  parent: Table,
  field: ResolvedField,
  { path, through, on, orderBy, where }: FieldJoin,
  parentSelected: Selected[],
): Promise<JoinedField> {
  const { catalog } = planning
  const names = parseQualifiedName(path)
  const hasColumn = !field.embedded && field.declared.column === undefined && names.length > 1
  const column = (hasColumn ? names.pop() : field.declared.column) ?? field.name
  const table = await catalog.find(names.map(plainName).join('.'), parent)
  const link = through === undefined ? undefined : await catalog.find(through, parent)
  const isList = field.arity === 'list'
  const expectsMany = isList || orderBy !== undefined
  const steps = await findSteps(catalog, { parent, table, link, on, expectsMany })
  steps.forEach(expectNoArray)
  const selected: Selected[] = []
  const rows = field.embedded
    ? await planRows(planning, table, where, field.embedded.fields)
    : { table, where, fields: [planColumn(table, field, selected, column)], selected }
  const read = rows.selected.map((one) => one.column)
  return {
    field,
    steps,
    parentSlots: steps[0].parentColumns.map((one) =>
      slotOf(parentSelected, { column: one, form: 'text' }),
    ),
    order: planOrder(orderBy, steps, read),
    takesFirst: !isList && orderBy !== undefined,
    rows,
  }
}

function expectNoArray(step: Step): void {
  const label = [
    ...step.parentColumns.map((column) => ({ table: step.parent, column })),
    ...step.columns.map((column) => ({ table: step.table, column })),
  ].flatMap(({ table, column }) => (column.type.element ? columnLabel(table, column) : []))[0]
  if (label)
    throw new FeedError(
      'SOURCE',
      `${label} is an array, which a join cannot follow. Use a link table.`,
    )
}

function isLeftToPipeline({ hasPipeline }: Planning, table: Table, field: ResolvedField): boolean {
  const mayBeAbsent = field.arity !== 'required' && field.declared.column === undefined
  return hasPipeline && mayBeAbsent && !findByName(table.columns, field.name)
}
