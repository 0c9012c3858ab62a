// Joins between tables that have no foreign key, as in many Rails applications.
import { closestName, snakeCase } from '@es-schema/schema'
import { FeedError } from '../feed-error.js'
import {
  columnLabel,
  findByName,
  findColumn,
  spellingsOf,
  type Catalog,
} from '../postgres/catalog.js'
import { parseColumnNames } from '../postgres/quote.js'
import { primaryKeyOf, type Table } from '../postgres/table.js'
import type { JoinRequest, Step } from './feed-plan.js'

/** The columns in `on` point at the other table's primary key, as a foreign key would. */
export async function impliedStep(catalog: Catalog, request: JoinRequest): Promise<Step> {
  const { parent, table, on, expectsMany } = request
  const written = on === undefined ? [] : parseColumnNames(on)
  const names = written.map(({ name }) => name)
  const hasAll = ({ name, columns }: Table) =>
    written.every(
      (one) => findByName(columns, one.name) && spellingsOf(one.table ?? name).includes(name),
    )
  // The table that has the columns points at the other. If both have them, the field's arity decides.
  const isInTable = hasAll(table) === hasAll(parent) ? expectsMany : hasAll(table)
  const [holder, other] = isInTable ? [table, parent] : [parent, table]
  const key = primaryKeyOf(other)
  if (key?.length === names.length)
    return isInTable ? stepOf(parent, key, table, names) : stepOf(parent, names, table, key)
  const shared = parent.referencedBy.find((oid) => table.referencedBy.includes(oid))
  const fix =
    shared !== undefined && expectsMany
      ? `If ${(await catalog.table(shared)).label} links them, name it in through:.`
      : `Say which columns to compare, as in on: ${JSON.stringify(likelyEquality(holder, other))}.`
  throw new FeedError('SOURCE', `No foreign key joins ${parent.label} and ${table.label}. ${fix}`)
}

/** An example for a message, with the names that these tables probably mean. */
export function likelyEquality(holder: Table, other: Table): string {
  const usual = `${snakeCase(other.name)}_id`
  const name =
    closestName(
      usual,
      holder.columns.map((column) => column.name),
    ) ?? usual
  const key = primaryKeyOf(other)?.[0] ?? 'id'
  return `${columnLabel(holder, { name })} = ${columnLabel(other, { name: key })}`
}

export function stepOf(
  parent: Table,
  parentNames: readonly string[],
  table: Table,
  names: readonly string[],
): Step {
  const parentColumns = parentNames.map((name) => findColumn(parent, name))
  return { parent, parentColumns, table, columns: names.map((name) => findColumn(table, name)) }
}
