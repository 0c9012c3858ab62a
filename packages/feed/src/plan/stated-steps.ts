import { FeedError } from '../feed-error.js'
import { findByName, findColumn, spellingsOf } from '../postgres/catalog.js'
import { parseColumnNames, splitOutsideQuotes, type ColumnName } from '../postgres/quote.js'
import { uniqueIndexWithin, type Table } from '../postgres/table.js'
import type { JoinRequest, Step } from './feed-plan.js'

/** The two sides of `review.book_id = book.id`. */
type Equality = readonly [ColumnName, ColumnName]

const CONSTANT = /^('|-?\d+$|(true|false|null)$)/i

/** The steps that an `on` spells out as equalities. */
export function statedSteps(
  on: string,
  { parent, table, link, expectsMany }: JoinRequest,
): [Step, ...Step[]] {
  const equalities = splitOutsideQuotes(on, /,|\sand\s/).map((text) => parseEquality(text))
  if (!link) return [likelierStep(parent, table, equalities, expectsMany)]
  // From a table to itself, the first half of the equalities lead back to the parent.
  const isUp = (equality: Equality, place: number) =>
    parent === table
      ? place < equalities.length / 2
      : !equality.some((side) => side.table !== undefined && isOf(table, side))
  const downs = equalities.filter((equality, place) => !isUp(equality, place))
  return [
    likelierStep(parent, link, equalities.filter(isUp), true),
    likelierStep(link, table, downs.map(turned), false),
  ]
}

/**
 * From a table to itself, `boss_id = id` can be read both ways. As with a foreign key, many rows point
 * at the parent's key, and the parent points at the key of one. Failing that, the left is of `table`.
 */
function likelierStep(
  parent: Table,
  table: Table,
  equalities: readonly Equality[],
  expectsMany: boolean,
): Step {
  const asWritten = stepOf(parent, table, equalities)
  const endsAtKey = ({ parentColumns, columns }: Step) =>
    uniqueIndexWithin(
      expectsMany ? parent : table,
      (expectsMany ? parentColumns : columns).map(({ name }) => name),
    )
  return [asWritten, stepOf(parent, table, equalities.map(turned))].find(endsAtKey) ?? asWritten
}

function turned([left, right]: Equality): Equality {
  return [right, left]
}

function parseEquality(text: string): Equality {
  const [left, right, ...more] = parseColumnNames(text, /=/)
  const hasConstant = splitOutsideQuotes(text, /=/).some((side) => CONSTANT.test(side))
  if (left && right && more.length === 0 && !hasConstant) return [left, right]
  const message = `${JSON.stringify(text)} in on: does not compare two columns, as "review.book_id = book.id" does. Put other conditions in where:.`
  throw new FeedError('SOURCE', message)
}

function stepOf(parent: Table, table: Table, equalities: readonly Equality[]): Step {
  if (equalities.length === 0)
    throw new FeedError('SOURCE', `on: compares no column of ${table.label} with ${parent.label}.`)
  const pairs = equalities.map((equality) => {
    const ways = [equality, turned(equality)].filter(
      ([own, parents]) => isOf(table, own) && isOf(parent, parents),
    )
    const exists = ([own, parents]: Equality) =>
      findByName(table.columns, own.name) && findByName(parent.columns, parents.name)
    const [own, parents] = ways.find(exists) ?? ways[0] ?? []
    if (own && parents)
      return [findColumn(table, own.name), findColumn(parent, parents.name)] as const
    const message = `Each part of on: must compare a column of ${table.label} with one of ${parent.label}.`
    throw new FeedError('SOURCE', message)
  })
  return {
    parent,
    parentColumns: pairs.map(([, column]) => column),
    table,
    columns: pairs.map(([column]) => column),
  }
}

function isOf({ name, schema }: Table, side: ColumnName): boolean {
  return (
    spellingsOf(side.table ?? name).includes(name) &&
    spellingsOf(side.schema ?? schema).includes(schema)
  )
}
