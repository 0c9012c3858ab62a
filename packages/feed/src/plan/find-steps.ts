import { FeedError } from '../feed-error.js'
import { findByName, findColumn, spellingsOf, type Catalog } from '../postgres/catalog.js'
import { parseQualifiedName, plainName, splitOutsideQuotes } from '../postgres/quote.js'
import { primaryKeyOf, type ForeignKey, type Table } from '../postgres/table.js'
import type { Step } from './feed-plan.js'
import { statedSteps } from './stated-steps.js'

/** A step along a foreign key, which `holder` has. */
interface Relation {
  readonly step: Step
  readonly holder: Table
  readonly foreignKey: ForeignKey
  readonly leadsToMany: boolean
}

interface JoinRequest {
  readonly parent: Table
  readonly table: Table
  readonly link: Table | undefined
  readonly on: string | undefined
  readonly isList: boolean
}

/** How the rows of `table` belong to a row of `parent`. */
export async function findSteps(
  catalog: Catalog,
  request: JoinRequest,
): Promise<readonly [Step, ...Step[]]> {
  const { parent, table, link, on } = request
  if (on !== undefined && splitOutsideQuotes(on, /=/).length > 1)
    return statedSteps(on, parent, table, link)
  if (link) return stepsThrough(link, request)
  const relations = [...toOne(parent, table), ...toMany(parent, table)]
  if (relations.length === 0) return [await stepWithoutForeignKey(catalog, request)]
  const named = relations.filter((relation) => on === undefined || isNamedBy(on, relation))
  // Between two tables that point at each other, or a table and itself, the arity gives the direction.
  const fitting = named.filter(({ leadsToMany }) => leadsToMany === request.isList)
  const [only, second] = fitting.length > 0 ? fitting : named
  if (only && !second) return [only.step]
  throw undecided(request, only ? (fitting.length > 0 ? fitting : named) : relations)
}

/** With two foreign keys to one table, `on` names the one that points at the parent. */
function stepsThrough(link: Table, request: JoinRequest): [Step, Step] {
  const { parent, table, on } = request
  const [ups, downs] = [toMany(parent, link), toOne(link, table)]
  const pairs = ups.flatMap((up) =>
    downs.filter((down) => down.foreignKey !== up.foreignKey).map((down) => ({ up, down })),
  )
  if (pairs.length === 0) {
    const missing = ups.length === 0 ? parent : table
    const example = `${link.label}.a = ${parent.label}.id, ${link.label}.b = ${table.label}.id`
    const message = `${link.label} has no foreign key to ${missing.label}. Say which columns to compare, as in on: "${example}".`
    throw new FeedError('SOURCE', message)
  }
  const tests: ((pair: (typeof pairs)[number]) => boolean)[] = [
    ({ up }) => on === undefined || isNamedBy(on, up),
    ({ up, down }) => on !== undefined && isNamedBy(on, up, down),
    ({ down }) => on !== undefined && isNamedBy(on, down),
  ]
  const [only, second] = tests.map((test) => pairs.filter(test)).find((some) => some.length) ?? []
  if (only && !second) return [only.up.step, only.down.step]
  throw undecided(request, ups.length > 1 && !(on && only) ? ups : downs)
}

function toOne(parent: Table, table: Table): Relation[] {
  return parent.foreignKeys
    .filter(({ target }) => target === table.oid)
    .map((foreignKey) => ({
      step: stepOf(parent, foreignKey.columns, table, foreignKey.targetColumns),
      holder: parent,
      foreignKey,
      leadsToMany: false,
    }))
}

function toMany(parent: Table, table: Table): Relation[] {
  return table.foreignKeys
    .filter(({ target }) => target === parent.oid)
    .map((foreignKey) => ({
      step: stepOf(parent, foreignKey.targetColumns, table, foreignKey.columns),
      holder: table,
      foreignKey,
      leadsToMany: true,
    }))
}

function stepOf(
  parent: Table,
  parentNames: readonly string[],
  table: Table,
  names: readonly string[],
): Step {
  const parentColumns = parentNames.map((name) => findColumn(parent, name))
  return { parent, parentColumns, table, columns: names.map((name) => findColumn(table, name)) }
}

/** `on` has the names of these foreign keys, or of their columns, in order. */
function isNamedBy(on: string, ...relations: readonly Relation[]): boolean {
  const written = namesIn(on)
  const areKeys =
    written.length === relations.length &&
    relations.every(({ foreignKey }, place) => written[place]?.name === foreignKey.name)
  const columns = relations.flatMap(({ holder, foreignKey }) =>
    foreignKey.columns.map((name) => ({ holder, name })),
  )
  const isColumn = ({ holder, name }: (typeof columns)[number], place: number) =>
    // The columns of one key may come in any order.
    (relations.length === 1 ? written : written.slice(place, place + 1)).some(
      (one) =>
        findByName(holder.columns, one.name)?.name === name &&
        (one.table === undefined || spellingsOf(one.table).includes(holder.name)),
    )
  return areKeys || (written.length === columns.length && columns.every(isColumn))
}

function namesIn(on: string): { name: string; table: string | undefined }[] {
  return splitOutsideQuotes(on, /,/).map((item) => {
    const [name = '', table] = parseQualifiedName(item).reverse()
    return { name, table }
  })
}

/** The columns in `on` point at the other table's primary key, as a foreign key would. */
async function stepWithoutForeignKey(catalog: Catalog, request: JoinRequest): Promise<Step> {
  const { parent, table, on, isList } = request
  const names = namesIn(on ?? '').map(({ name }) => name)
  const [holder, other] = isList ? [table, parent] : [parent, table]
  const key = primaryKeyOf(other)
  if (on !== undefined && key?.length === names.length)
    return isList ? stepOf(parent, key, table, names) : stepOf(parent, names, table, key)
  const shared = parent.referencedBy.find((oid) => table.referencedBy.includes(oid))
  const fix =
    shared !== undefined && isList
      ? `If ${(await catalog.table(shared)).label} links them, name it in through:.`
      : `Say which columns to compare, as in on: "${holder.label}.${other.name}_id = ${other.label}.id".`
  throw new FeedError('SOURCE', `No foreign key joins ${parent.label} and ${table.label}. ${fix}`)
}

function undecided({ parent, table, on }: JoinRequest, relations: readonly Relation[]): FeedError {
  const choices = relations.map(
    ({ foreignKey }) => `on: ${JSON.stringify(foreignKey.columns.map(plainName).join(', '))}`,
  )
  const tables = `${parent.label} and ${table.label}`
  const problem =
    on === undefined
      ? `Several foreign keys join ${tables}.`
      : `on: ${JSON.stringify(on)} does not name one foreign key between ${tables}.`
  return new FeedError('SOURCE', `${problem} Use ${[...new Set(choices)].join(' or ')}.`)
}
