// The shortest words that the feed understands as meant. Each is tried on the feed's own look-up.
import type { FieldJoin } from '@es-schema/schema'
import { isFeedError } from '../feed-error.js'
import type { Step } from '../plan/feed-plan.js'
import { findSteps } from '../plan/find-steps.js'
import type { Catalog } from '../postgres/catalog.js'
import { plainName, quoteName } from '../postgres/quote.js'
import type { Column, Table } from '../postgres/table.js'
import type { Relation } from './find-relations.js'

/** The table that a schema's word means, if any. */
export function tableNamed(
  catalog: Catalog,
  written: string,
  near?: Table,
): Promise<Table | undefined> {
  return catalog.find(written, near).catch(ignoreMismatch)
}

/** The arguments of the `@from` that follows this relation. */
export async function spellJoin(
  catalog: Catalog,
  { kind, table, steps }: Relation,
): Promise<FieldJoin> {
  const [first, second] = steps
  const { parent } = first
  const link = second && first.table
  const expectsMany = kind === 'children' || kind === 'linked'
  const isUnderstood = async (on: string | undefined) => {
    const found = await findSteps(catalog, { parent, table, link, on, expectsMany }).catch(
      ignoreMismatch,
    )
    return steps.every((step, place) => isSameStep(step, found?.[place]))
  }
  const keyColumns = kind === 'parent' ? first.parentColumns : first.columns
  const short = keyColumns.map(({ name }) => plainName(name)).join(', ')
  const needsOn = parent === table || !(await isUnderstood(undefined))
  const on = needsOn && ((await isUnderstood(short)) ? short : equalitiesOf(first, second))
  return {
    path: await spellTable(catalog, table, parent),
    ...(link && { through: await spellTable(catalog, link, parent) }),
    ...(on && { on }),
  }
}

async function spellTable(catalog: Catalog, table: Table, near: Table): Promise<string> {
  const name = plainName(table.name)
  const isFound = (await tableNamed(catalog, name, near)) === table
  return isFound ? name : `${plainName(table.schema)}.${name}`
}

/** The related table's column stands on the left, or else the link table's. */
function equalitiesOf(first: Step, second: Step | undefined): string {
  const side = (table: Table, column: Column | undefined) =>
    [table.name, column?.name ?? ''].map(quoteName).join('.')
  const pairs = ({ table, columns, parent, parentColumns }: Step) =>
    columns.map((column, place) => [side(table, column), side(parent, parentColumns[place])])
  const onward = second ? pairs(second).map((pair) => pair.toReversed()) : []
  return [...pairs(first), ...onward].map((pair) => pair.join(' = ')).join(', ')
}

function isSameStep(step: Step, other: Step | undefined): boolean {
  const columnsOf = ({ columns, parentColumns }: Step) => [...columns, ...parentColumns]
  const others = other ? columnsOf(other) : []
  return columnsOf(step).every((column, place) => column === others[place])
}

function ignoreMismatch(error: unknown): undefined {
  if (!isFeedError(error, 'SOURCE')) throw error
  return undefined
}
