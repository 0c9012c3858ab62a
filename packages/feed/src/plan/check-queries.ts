import { FeedError, isFeedError } from '../feed-error.js'
import { columnLabel, type Catalog } from '../postgres/catalog.js'
import { sqlStateOf } from '../postgres/database-error.js'
import { quoteName } from '../postgres/quote.js'
import { isIndexed, type Column, type Table } from '../postgres/table.js'
import { filtered, joinQuery } from '../read/queries.js'
import type { RowsPlan } from './feed-plan.js'
import type { Planning } from './plan-rows.js'
import { joinsOf, type Use } from './plan-watches.js'

interface PlanNode {
  readonly Schema?: string
  readonly 'Relation Name'?: string
  readonly Plans?: readonly PlanNode[]
}

const READS_CLOCK =
  /\b(now|clock_timestamp|statement_timestamp|transaction_timestamp|current_date|current_time(stamp)?|localtime(stamp)?|age)\b/i

/** Throws unless the database's user may read every column that the queries name. */
export async function expectReadable({ database }: Catalog, uses: readonly Use[]): Promise<void> {
  const denied = uses.flatMap(({ table, columns }) => {
    const hidden = columns.filter(({ mayRead }) => !mayRead)
    const isWhole = table.columns.every(({ mayRead }) => !mayRead)
    return hidden.map((column) => ({
      table,
      label: isWhole ? table.label : columnLabel(table, column),
    }))
  })
  if (denied.length === 0) return
  const { role } = await database.row<{ role: string }>('SELECT current_user AS role')
  const listOf = (names: string[]) => [...new Set(names)].join(', ')
  const schemas = listOf(denied.map(({ table }) => quoteName(table.schema)))
  const tables = listOf(denied.map(({ table }) => table.sql))
  const fix = `GRANT USAGE ON SCHEMA ${schemas} TO ${quoteName(role)}; GRANT SELECT ON ${tables} TO ${quoteName(role)};`
  const message = `The database's user ${role} lacks the SELECT privilege on ${listOf(denied.map(({ label }) => label))}. Run: ${fix}`
  throw new FeedError('PRIVILEGE', message)
}

/** Has Postgres plan each `where`, and gives the other tables that they read. */
export async function checkConditions(planning: Planning, uses: readonly Use[]): Promise<Use[]> {
  const { catalog, modelName, warnings } = planning
  const others = new Set<Table>()
  for (const { table, where } of uses) {
    const what = where === undefined ? table.label : `The where of ${table.label}`
    // `ONLY` leaves the partitions out, so every further table in the plan is one that `where` reads.
    const query = `SELECT FROM ONLY ${filtered(table, where)}`
    const scanned = await explain(planning, what, query, [])
    if (where === undefined) continue
    const isOwn = (node: PlanNode) =>
      node.Schema === table.schema && node['Relation Name'] === table.name
    // A partitioned table has no rows of its own, so there the planner drops the condition whole.
    const all =
      table.kind === 'p'
        ? await explain(planning, what, `SELECT FROM ${withoutTable(table, where)}`, [])
        : scanned.toSpliced(scanned.findIndex(isOwn), scanned.some(isOwn) ? 1 : 0)
    for (const node of all) {
      const name = `${quoteName(node.Schema ?? '')}.${quoteName(node['Relation Name'] ?? '')}`
      if (!/^(pg_|information_schema$)/.test(node.Schema ?? ''))
        others.add(await catalog.find(name))
    }
    if (READS_CLOCK.test(where))
      warnings.push(
        `${modelName}: ${what} reads the clock, but a row is read again only when it changes. Filter by time when you search instead.`,
      )
  }
  for (const { label } of others)
    warnings.push(
      `${modelName}: a where reads ${label}, so each change to that table has all rows read again.`,
    )
  return [...others].map((table) => ({
    table,
    path: undefined,
    keyColumns: [],
    columns: [],
    where: undefined,
  }))
}

/** Has Postgres plan each join, and warns of those that no index serves. */
export async function checkJoins(planning: Planning, root: RowsPlan): Promise<void> {
  const unindexed = new Set<string>()
  const note = (table: Table, columns: readonly Column[]) => {
    const names = columns.map(({ name }) => name)
    if (!isIndexed(table, names))
      unindexed.add(
        `CREATE INDEX CONCURRENTLY ON ${table.sql} (${names.map(quoteName).join(', ')});`,
      )
  }
  for (const { join } of joinsOf(root)) {
    const noKeys = join.parentSlots.map(() => [])
    await explain(planning, `The join of ${join.field.path}`, joinQuery(join), noKeys)
    for (const step of join.steps) {
      note(step.table, step.columns)
      note(step.parent, step.parentColumns)
    }
  }
  if (unindexed.size === 0) return
  const problem = `${planning.modelName}: some joins have no index, so each change reads a whole table. Run:`
  planning.warnings.push([problem, ...unindexed].join('\n  '))
}

/** The condition on rows of the table's type that come from no table. */
function withoutTable(table: Table, where: string): string {
  const columns = table.columns.map(({ name, type }) => `${quoteName(name)} ${type.sql}`)
  const rows = `json_to_recordset('[]') AS ${quoteName(table.name)}(${columns.join(', ')})`
  return `${rows} WHERE (\n${where}\n)`
}

/** The scans of tables in a query's plan. */
async function explain(
  { catalog, problems, modelName }: Planning,
  what: string,
  query: string,
  values: readonly unknown[],
): Promise<PlanNode[]> {
  const scansOf = (node: PlanNode): PlanNode[] => [
    ...(node['Relation Name'] === undefined ? [] : [node]),
    ...(node.Plans?.flatMap(scansOf) ?? []),
  ]
  try {
    const plans = await catalog.database.row<{ 'QUERY PLAN': [{ Plan: PlanNode }] }>(
      `EXPLAIN (VERBOSE, FORMAT JSON) ${query}`,
      values,
    )
    return scansOf(plans['QUERY PLAN'][0].Plan)
  } catch (error) {
    if (!isFeedError(error) || !(error.cause instanceof Error)) throw error
    const reason = error.cause.message
    if (error.code === 'PRIVILEGE') {
      const fix = reason.includes('row-level') ? ` Give the database's user BYPASSRLS.` : ''
      throw new FeedError('PRIVILEGE', `${modelName}: ${what} cannot be read: ${reason}.${fix}`)
    }
    // A `where` that holds `$1` breaks the protocol's count of parameters.
    if (error.code !== 'DATABASE' && sqlStateOf(error) !== '08P01') throw error
    problems.push(`${modelName}: ${what} is not valid: ${reason}.`)
    return []
  }
}
