import { isDeepStrictEqual } from 'node:util'
import { FeedError } from '../feed-error.js'
import { findByName, spellingsOf, type Catalog } from '../postgres/catalog.js'
import { parseColumnNames, plainName, splitOutsideQuotes } from '../postgres/quote.js'
import { type ForeignKey, type Table } from '../postgres/table.js'
import type { JoinRequest, Step } from './feed-plan.js'
import { impliedStep, likelyEquality, stepOf } from './implied-step.js'
import { statedSteps } from './stated-steps.js'

/** A step along a foreign key, which `holder` has. */
interface Relation {
  readonly step: Step
  readonly holder: Table
  readonly foreignKey: ForeignKey
  readonly leadsToMany: boolean
}

/** How the rows of `table` belong to a row of `parent`. */
export async function findSteps(
  catalog: Catalog,
  request: JoinRequest,
): Promise<readonly [Step, ...Step[]]> {
  const { parent, table, link, on } = request
  if (on !== undefined && splitOutsideQuotes(on, /=/).length > 1) return statedSteps(on, request)
  if (link) return stepsThrough(link, request)
  const relations = [...toOne(parent, table), ...toMany(parent, table)]
  if (relations.length === 0) return [await impliedStep(catalog, request)]
  const named = relations.filter((relation) => on === undefined || isNamedBy(on, relation))
  // Between two tables that point at each other, or a table and itself, the arity gives the direction.
  const fitting = named.filter(({ leadsToMany }) => leadsToMany === request.expectsMany)
  const best = fitting.length > 0 ? fitting : named
  const step = soleWay(best.map((relation) => relation.step))
  if (step) return [step]
  throw undecided(request, best.length > 0 ? best : relations)
}

/** The first, if all are alike. Migrations often leave the same foreign key twice, under two names. */
function soleWay<Way>([first, ...others]: readonly Way[]): Way | undefined {
  return others.every((other) => isDeepStrictEqual(other, first)) ? first : undefined
}

/** With two foreign keys to one table, `on` names the one that points at the parent. */
function stepsThrough(link: Table, request: JoinRequest): [Step, Step] {
  const { parent, table, on } = request
  const [ups, downs] = [toMany(parent, link), toOne(link, table)]
  const pairs = ups.flatMap((up) =>
    downs
      .filter((down) => !isDeepStrictEqual(down.foreignKey.columns, up.foreignKey.columns))
      .map((down) => ({ up, down })),
  )
  if (pairs.length === 0) {
    const missing = ups.length === 0 ? parent : table
    const example = `${likelyEquality(link, parent)}, ${likelyEquality(link, table)}`
    const message = `${link.label} has no foreign key to ${missing.label}. Say which columns to compare, as in on: ${JSON.stringify(example)}.`
    throw new FeedError('SOURCE', message)
  }
  const tests: ((pair: (typeof pairs)[number]) => boolean)[] = [
    ({ up }) => on === undefined || isNamedBy(on, up),
    ({ up, down }) => on !== undefined && isNamedBy(on, up, down),
    ({ down }) => on !== undefined && isNamedBy(on, down),
  ]
  const best = tests.map((test) => pairs.filter(test)).find((some) => some.length) ?? []
  const steps = soleWay(best.map(({ up, down }): [Step, Step] => [up.step, down.step]))
  if (steps) return steps
  throw undecided(request, ups.length > 1 && !(on && best.length > 0) ? ups : downs)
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

/** `on` has the names of these foreign keys, or of their columns, in order. */
function isNamedBy(on: string, ...relations: readonly Relation[]): boolean {
  const written = parseColumnNames(on)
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

function undecided({ parent, table, on }: JoinRequest, relations: readonly Relation[]): FeedError {
  const choices = relations.map(
    ({ foreignKey }) => `on: ${JSON.stringify(foreignKey.columns.map(plainName).join(', '))}`,
  )
  const tables = `${parent.label} and ${table.label}`
  const problem =
    on === undefined
      ? `Several foreign keys join ${tables}.`
      : `on: ${JSON.stringify(on)} does not name one foreign key between ${tables}.`
  const other =
    on === undefined
      ? ''
      : ' For columns with no foreign key, say which to compare, as in on: "a.b_id = b.id".'
  return new FeedError('SOURCE', `${problem} Use ${[...new Set(choices)].join(' or ')}.${other}`)
}
