import type { Step } from '../plan/feed-plan.js'
import { findColumn, type Catalog } from '../postgres/catalog.js'
import {
  primaryKeyOf,
  uniqueIndexWithin,
  type Column,
  type ForeignKey,
  type Table,
} from '../postgres/table.js'

/** A table that is one foreign key away from another, or two with a link table between them. */
export interface Relation {
  /** The row points at its `parent`, and is pointed at by `children`, or by one `child` at most. */
  readonly kind: 'parent' | 'child' | 'children' | 'linked'
  readonly table: Table
  readonly steps: readonly [Step] | readonly [Step, Step]
  /** Every row has a related row. */
  readonly isCertain: boolean
}

const TIME_OF_LINK = /^(created|updated|inserted|assigned)_?(at|on)?$/i
const UNCHECKED_KEYS = `SELECT conname AS name FROM pg_constraint WHERE conrelid = $1 AND NOT convalidated`

export async function findRelations(catalog: Catalog, root: Table): Promise<Relation[]> {
  const relations: Relation[] = []
  const unchecked = await catalog.database.rows<{ name: string }>(UNCHECKED_KEYS, [root.oid])
  for (const key of distinctKeys(root)) {
    const step = await stepAlong(catalog, root, key)
    const isCertain =
      step.parentColumns.every(({ isNullable }) => !isNullable) &&
      unchecked.every(({ name }) => name !== key.name)
    relations.push({ kind: 'parent', table: step.table, steps: [step], isCertain })
  }
  for (const oid of root.referencedBy) {
    // The feed's own tables, and those of the system, are not in the catalog.
    if (!catalog.names.some((name) => name.oid === oid)) continue
    const table = await catalog.table(oid)
    const keys = distinctKeys(table)
    for (const key of keys.filter(({ target }) => target === root.oid)) {
      const down = reversed(await stepAlong(catalog, table, key))
      const other = isLinkTable(table) && keys.find((one) => one !== key)
      if (other) {
        const onward = await stepAlong(catalog, table, other)
        const steps = [down, onward] as const
        relations.push({ kind: 'linked', table: onward.table, steps, isCertain: false })
      } else {
        const kind = uniqueIndexWithin(table, key.columns) ? 'child' : 'children'
        relations.push({ kind, table, steps: [down], isCertain: false })
      }
    }
  }
  return relations
}

/**
 * It says only which rows of two tables belong together. If each pair is unique, it may also have an
 * id of its own and the time at which it was made, as frameworks add them.
 */
function isLinkTable(table: Table): boolean {
  const keys = distinctKeys(table)
  if (keys.length !== 2 || table.referencedBy.length > 0) return false
  if (keys.some(({ columns }) => uniqueIndexWithin(table, columns))) return false
  const linking = keys.flatMap(({ columns }) => columns)
  const isBookkeeping = ({ name, type }: Column) =>
    primaryKeyOf(table)?.join() === name || (type.category === 'D' && TIME_OF_LINK.test(name))
  const isUnique = uniqueIndexWithin(table, linking) !== undefined
  return table.columns.every(
    (one) => linking.includes(one.name) || (isUnique && isBookkeeping(one)),
  )
}

/** Migrations often leave the same foreign key behind under two names. */
function distinctKeys({ foreignKeys }: Table): ForeignKey[] {
  const meaningOf = (key: ForeignKey) => JSON.stringify({ ...key, name: '' })
  return [...new Map(foreignKeys.map((key) => [meaningOf(key), key])).values()]
}

async function stepAlong(catalog: Catalog, holder: Table, key: ForeignKey): Promise<Step> {
  const table = await catalog.table(key.target)
  return {
    parent: holder,
    parentColumns: key.columns.map((name) => findColumn(holder, name)),
    table,
    columns: key.targetColumns.map((name) => findColumn(table, name)),
  }
}

function reversed({ parent, parentColumns, table, columns }: Step): Step {
  return { parent: table, parentColumns: columns, table: parent, columns: parentColumns }
}
