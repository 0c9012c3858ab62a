import { parseSelection, SELECTION_KEYS, type Arguments, type Selection } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { parseDistinct } from '../order/distinct.js'
import { byMatchingElements } from '../order/matching-elements.js'
import { parseOrder, type Order } from '../order/order.js'
import type { QueryContext } from '../query-context.js'
import { compileWhere, parseWhere, ranksRows, type Filter } from '../where/parse-where.js'
import type { RowSearch } from './row-search.js'

export const ROW_KEYS = ['where', 'orderBy', 'distinct', ...SELECTION_KEYS] as const

/** Which rows a read is after, in which order, and which of their fields. */
export interface RowQuery {
  readonly where: Filter
  readonly order: Order
  readonly selection: Selection
  /** Of rows that agree in all these fields, only the first counts. */
  readonly distinct: readonly ResolvedField[]
}

/** `isRanked` says that something besides `where` gives the rows a score. */
export function parseRowQuery(
  context: QueryContext,
  args: Arguments<typeof ROW_KEYS>,
  isRanked = false,
): RowQuery {
  const where = parseWhere(context, args.where)
  return {
    where,
    order: parseOrder(context, args.orderBy, isRanked || ranksRows(where)),
    selection: parseSelection(context.model, args),
    distinct: parseDistinct(context, args.distinct),
  }
}

export function compileRowQuery(context: QueryContext, rows: RowQuery): RowSearch {
  const { where, selection, distinct } = rows
  const order = byMatchingElements(rows.order, where.condition, [])
  return { query: compileWhere(context, where), order, selection, distinct }
}
