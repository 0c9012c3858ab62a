import { findByName, findColumn, spellingsOf } from '../postgres/catalog.js'
import { parseQualifiedName, splitOutsideQuotes } from '../postgres/quote.js'
import { primaryKeyOf, type Column } from '../postgres/table.js'
import type { OrderTerm, Step } from './feed-plan.js'

const DIRECTION = /(\s+(asc|desc))?(\s+nulls\s+(first|last))?$/i
/** Postgres's categories of booleans, dates, enums, addresses, numbers, strings and intervals. */
const SORTABLE = new Set('BDEINST')

/**
 * The order of a join's rows: by `orderBy`, and then by the table's key, so that the same rows always
 * give the same list. A table with no key is ordered by the columns that are read.
 */
export function planOrder(
  orderBy: string | undefined,
  steps: readonly [Step, ...Step[]],
  read: readonly Column[],
): OrderTerm[] {
  const last = steps.at(-1) ?? steps[0]
  const key = primaryKeyOf(last.table) ?? last.table.indexes.find((one) => one.isUnique)?.columns
  const ties =
    key?.map((name) => findColumn(last.table, name)) ??
    read.filter(({ type }) => SORTABLE.has(type.category) || type.name === 'uuid')
  const asked = orderBy === undefined ? [] : splitOutsideQuotes(orderBy, /,/)
  return [
    ...asked.map((text) => parseTerm(text, steps, last)),
    ...ties.map((column) => ({ step: last, column, direction: '' })),
  ]
}

/** A column is of the related table, or else of the link table. */
function parseTerm(text: string, steps: readonly Step[], last: Step): OrderTerm {
  const [name = '', qualifier] = parseQualifiedName(text.replace(DIRECTION, '')).reverse()
  const step = steps.findLast(({ table }) =>
    qualifier === undefined
      ? findByName(table.columns, name)
      : spellingsOf(qualifier).includes(table.name),
  )
  const column = findColumn(
    (step ?? last).table,
    step || !qualifier ? name : `${qualifier}.${name}`,
    ' orderBy takes only columns and their directions, as in "stars desc, id".',
  )
  return { step: step ?? last, column, direction: DIRECTION.exec(text)?.[0].trim() ?? '' }
}
