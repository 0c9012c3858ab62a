// The SQL that reads documents. Names are quoted, and values are parameters: a set of keys is one
// array for each of their columns.
import type { FeedPlan, JoinedField, Key, Selected, Step } from '../plan/feed-plan.js'
import { quoteName } from '../postgres/quote.js'
import { isIndexed, type Column, type Table } from '../postgres/table.js'

export interface Query {
  readonly text: string
  readonly values: readonly unknown[]
}

/** The rows of the root that have one of `keys` at the far end of `path`. */
export interface Reach {
  readonly path: readonly Step[]
  readonly keys: readonly Key[]
}

export interface PageRequest {
  readonly after: Key | undefined
  readonly limit: number
  readonly reach?: Reach | undefined
}

type Root = Pick<FeedPlan, 'root' | 'key'>

/** A table with its `where`. The line breaks end a comment that the condition may have. */
export function filtered(table: Table, where: string | undefined): string {
  return where === undefined ? table.sql : `${table.sql} WHERE (\n${where}\n)`
}

/** The next rows of the root in the order of its key. */
export function pageQuery(plan: Root, { after, limit, reach }: PageRequest): Query {
  const key = keyColumnsOf(plan)
  const values: unknown[] = reach ? byColumn(reach.keys) : []
  const conditions = [hasKey(key), ...(reach ? [reaches(reach.path)] : [])]
  if (after) {
    const last = key.map(({ type }, place) => `$${values.push(after[place])}::${type.sql}`)
    conditions.push(`(${listOf('t0', key)}) > (${last.join(', ')})`)
  }
  const text = `SELECT ${selectList('t0', plan.root.selected)} FROM ${rootRows(plan)} AS t0
    WHERE ${conditions.join(' AND ')} ORDER BY ${listOf('t0', key)} LIMIT ${limit}`
  return { text, values }
}

/** The rows of the root that have these keys. */
export function keyedQuery(plan: Root, keys: readonly Key[]): Query {
  const key = keyColumnsOf(plan)
  const text = `SELECT ${selectList('t0', plan.root.selected)} FROM ${rootRows(plan)} AS t0
    WHERE ${isAmong('t0', key, key)}`
  return { text, values: byColumn(keys) }
}

/** The keys of up to `limit` rows of the root that a change reaches. */
export function reachQuery(plan: Root, { path, keys }: Reach, limit: number): Query {
  const key = keyColumnsOf(plan)
  const text = `SELECT ${listOf('t0', key)} FROM ${rootRows(plan)} AS t0
    WHERE ${hasKey(key)} AND ${reaches(path)} LIMIT ${limit}`
  return { text, values: byColumn(keys) }
}

/** The keys as this session writes them. A trigger wrote them under the application's settings. */
export function normalKeysQuery(plan: Root, keys: readonly Key[]): Query {
  return { text: `SELECT * FROM ${unnested(keyColumnsOf(plan))}`, values: byColumn(keys) }
}

/**
 * The related rows for many parents, in order. Its parameters are the parents' keys, and each row
 * ends with the place of its parent's key among them, counted from 1.
 */
export function joinQuery(join: JoinedField, { isPlain = false } = {}): string {
  const { steps, rows, order } = join
  const [first, second] = steps
  const aliasOf = (step: Step) => `t${steps.indexOf(step) + 1}`
  const last = second ?? first
  const sorted = order.filter(({ step }) => step === last).map(({ column }) => column)
  const needed = [...rows.selected.map(({ column }) => column), ...last.columns, ...sorted]
  const related = `${rowsOf(rows.table, needed, rows.where)} AS ${aliasOf(last)}`
  const from = second
    ? `${first.table.sql} AS t1 JOIN ${related} ON (${listOf('t2', second.columns)}) = (${listOf('t1', second.parentColumns)})`
    : related
  const outputs = [
    ...rows.selected.map((one, place) => `${selectList(aliasOf(last), [one])} AS v${place}`),
    ...order.map(({ step, column }, place) => `${listOf(aliasOf(step), [column])} AS o${place}`),
  ]
  const keys = first.columns.map((_, place) => `k${place}`)
  // `OFFSET 0` makes the planner look each parent up. By its estimates it often prefers to read the
  // whole table for each page, which makes a load quadratic.
  const names = first.columns.map(({ name }) => name)
  const fence = !isPlain && isIndexed(first.table, names) ? 'OFFSET 0' : ''
  const values = rows.selected.map((_, place) => `found.v${place}`)
  const terms = order.map(({ direction }, place) => `found.o${place} ${direction}`)
  return `SELECT ${[...values, 'parent.place'].join(', ')}
    FROM ${unnested(first.parentColumns)} WITH ORDINALITY AS parent(${keys.join(', ')}, place)
    CROSS JOIN LATERAL (
      SELECT ${outputs.join(', ')} FROM ${from}
      WHERE (${listOf('t1', first.columns)}) = (${keys.map((key) => `parent.${key}`).join(', ')}) ${fence}
    ) AS found
    ORDER BY ${['parent.place', ...terms].join(', ')}`
}

export function byColumn(keys: readonly Key[]): (string | undefined)[][] {
  return keys[0]?.map((_, place) => keys.map((key) => key[place])) ?? []
}

function keyColumnsOf({ key }: Root): Column[] {
  return key.map(({ column }) => column)
}

function rootRows({ root }: Root): string {
  const columns = root.selected.map(({ column }) => column)
  return rowsOf(root.table, columns, root.where)
}

/** The condition stands in a subquery, where the table has its own name and no other is in sight. */
function rowsOf(table: Table, columns: readonly Column[], where: string | undefined): string {
  if (where === undefined) return table.sql
  const names = [...new Set(columns)].map(({ name }) => quoteName(name))
  return `(SELECT ${names.join(', ')} FROM ${filtered(table, where)})`
}

/** The related tables' own conditions are left out: a row that no longer meets one has changed too. */
function reaches([step, ...rest]: readonly Step[], depth = 0): string {
  if (!step) return 'true'
  const [parent, own] = [`t${depth}`, `t${depth + 1}`]
  if (rest.length === 0) return isAmong(parent, step.parentColumns, step.columns)
  return `(${listOf(parent, step.parentColumns)}) IN (
    SELECT ${listOf(own, step.columns)} FROM ${step.table.sql} AS ${own} WHERE ${reaches(rest, depth + 1)})`
}

/** The columns equal one of the keys in the first parameters, which are values of `keyColumns`. */
function isAmong(alias: string, columns: readonly Column[], keyColumns: readonly Column[]): string {
  const [only, second] = keyColumns
  return only && !second
    ? `${listOf(alias, columns)} = ANY ($1::${only.type.sql}[])`
    : `(${listOf(alias, columns)}) IN (SELECT * FROM ${unnested(keyColumns)})`
}

function hasKey(key: readonly Column[]): string {
  return key.map((column) => `${listOf('t0', [column])} IS NOT NULL`).join(' AND ')
}

function unnested(columns: readonly Column[]): string {
  return `unnest(${columns.map(({ type }, place) => `$${place + 1}::${type.sql}[]`).join(', ')})`
}

function listOf(alias: string, columns: readonly Column[]): string {
  return columns.map(({ name }) => `${alias}.${quoteName(name)}`).join(', ')
}

function selectList(alias: string, selected: readonly Selected[]): string {
  const expressions = selected.map(({ column, form }) => {
    const name = listOf(alias, [column])
    if (form === 'numeric') return `${name}::numeric${column.type.element ? '[]' : ''}`
    if (form === 'json') return `to_json(${name})`
    return column.type.hasOwnSyntax ? `${name}::text[]` : name
  })
  return expressions.join(', ')
}
