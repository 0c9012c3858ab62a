import { createHash } from 'node:crypto'
import { uniqueIndexWithin, type Column, type Table } from '../postgres/table.js'
import type { Capture, ColumnField, JoinedField, RowsPlan, Step, Watch } from './feed-plan.js'

/** One place at which a model reads a table. */
export interface Use {
  readonly table: Table
  readonly path: readonly Step[] | undefined
  readonly keyColumns: readonly Column[]
  /** Those that the queries name. */
  readonly columns: readonly Column[]
  readonly where: string | undefined
}

/** Every join below these rows, with the steps that lead from the root to its parent. */
export function joinsOf(
  rows: RowsPlan,
  above: readonly Step[] = [],
): { join: JoinedField; above: readonly Step[] }[] {
  return rows.fields.flatMap((join) =>
    'steps' in join ? [{ join, above }, ...joinsOf(join.rows, [...above, ...join.steps])] : [],
  )
}

export function usesOf(root: RowsPlan, key: readonly ColumnField[]): Use[] {
  const columnsOf = ({ selected }: RowsPlan) => selected.map(({ column }) => column)
  const joined = joinsOf(root).flatMap(({ join, above }) =>
    join.steps.map((step, place) => {
      const next = join.steps[place + 1]
      const sorted = join.order.filter((term) => term.step === step).map(({ column }) => column)
      return {
        table: step.table,
        path: [...above, ...join.steps.slice(0, place + 1)],
        keyColumns: step.columns,
        columns: [...step.columns, ...sorted, ...(next?.parentColumns ?? columnsOf(join.rows))],
        where: next ? undefined : join.rows.where,
      }
    }),
  )
  const keyColumns = key.map(({ column }) => column)
  const { table, where } = root
  return [{ table, path: [], keyColumns, columns: columnsOf(root), where }, ...joined]
}

/** One capture for each table, which records the keys of all its uses. */
export function planWatches(uses: readonly Use[]): { watches: Watch[]; captures: Capture[] } {
  const captures = new Map<Table, Capture>()
  const watches = uses.map((use) => {
    const { table, path, keyColumns } = use
    const capture = captures.get(table) ?? captureOf(table, uses)
    captures.set(table, capture)
    const slots = keyColumns.map(({ name }) => capture.keyColumns.indexOf(name))
    const columns = columnsThatMatter(use)
    return { capture, path, slots, columns: columns && new Set(columns.map(({ name }) => name)) }
  })
  return { watches, captures: [...captures.values()] }
}

/** Undefined if any may: a `where` can take the whole row, and a generated column reads others. */
export function columnsThatMatter({ table, path, columns, where = '' }: Use): Column[] | undefined {
  const text = where.toLowerCase()
  const inWhere = table.columns.filter(({ name }) =>
    text.includes(name.toLowerCase().replaceAll('"', '""')),
  )
  const all = [...columns, ...inWhere]
  const words: string[] = text.match(/[\p{L}\p{N}_$]+(?![\p{L}\p{N}_$]|"?\.[^*])/gu) ?? []
  const takesRow = words.includes(table.name.toLowerCase())
  return !path || takesRow || all.some(({ isGenerated }) => isGenerated) ? undefined : all
}

function captureOf(table: Table, all: readonly Use[]): Capture {
  const uses = all.filter((use) => use.table === table)
  const names = uses.flatMap(({ keyColumns }) => keyColumns.map(({ name }) => name))
  const keyColumns = [...new Set(names)].sort()
  const comparesColumns = uses.some(({ path }) => path?.some(leadsToManyParents))
  const id = hashOf([table.schema, table.name, keyColumns, comparesColumns])
  return { id, table, keyColumns, comparesColumns }
}

function leadsToManyParents({ parent, parentColumns }: Step): boolean {
  const names = parentColumns.map(({ name }) => name)
  return !uniqueIndexWithin(parent, names)
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12)
}
