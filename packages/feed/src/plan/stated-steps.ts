import { FeedError } from '../feed-error.js'
import { findByName, findColumn, spellingsOf } from '../postgres/catalog.js'
import { parseQualifiedName, splitOutsideQuotes } from '../postgres/quote.js'
import type { Table } from '../postgres/table.js'
import type { Step } from './feed-plan.js'

/** One side of `review.book_id = book.id`. */
interface Side {
  readonly name: string
  readonly table: string | undefined
}
type Equality = readonly [Side, Side]

/**
 * The steps that an `on` spells out as equalities. Where both sides could be of either table, the
 * left is of the related table, or of the link table.
 */
export function statedSteps(
  on: string,
  parent: Table,
  table: Table,
  link: Table | undefined,
): [Step, ...Step[]] {
  const equalities = splitOutsideQuotes(on, /,|\sand\s/).map((text) => parseEquality(text))
  if (!link) return [stepOf(parent, table, equalities)]
  // From a table to itself, the first half of the equalities lead back to the parent.
  const isUp = (equality: Equality, place: number) =>
    parent === table
      ? place < equalities.length / 2
      : !equality.some((side) => side.table !== undefined && isOf(table, side))
  const downs = equalities.filter((equality, place) => !isUp(equality, place))
  const turned = downs.map(([left, right]): Equality => [right, left])
  return [stepOf(parent, link, equalities.filter(isUp)), stepOf(link, table, turned)]
}

function parseEquality(text: string): Equality {
  const [left, right, ...more] = splitOutsideQuotes(text, /=/).map((side) => {
    const [name = '', table] = parseQualifiedName(side).reverse()
    return { name, table }
  })
  if (left && right && more.length === 0) return [left, right]
  const message = `${JSON.stringify(text)} in on: does not compare two columns, as "review.book_id = book.id" does.`
  throw new FeedError('SOURCE', message)
}

function stepOf(parent: Table, table: Table, equalities: readonly Equality[]): Step {
  if (equalities.length === 0)
    throw new FeedError('SOURCE', `on: compares no column of ${table.label} with ${parent.label}.`)
  const pairs = equalities.map((equality) => {
    const [left, right] = equality
    const ways = [equality, [right, left] as const].filter(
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

function isOf({ name }: Table, side: Side): boolean {
  return side.table === undefined || spellingsOf(side.table).includes(name)
}
