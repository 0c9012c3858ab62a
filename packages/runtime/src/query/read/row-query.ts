import { parseSelection, SELECTION_KEYS } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { parseDistinct } from '../order/distinct.js'
import { parseOrder } from '../order/order.js'
import { compileWhere, type Query } from '../where/index.js'
import type { RowSearch } from './row-search.js'

export const ROW_KEYS = ['where', 'orderBy', 'distinct', ...SELECTION_KEYS] as const

export type FilterSearch = RowSearch & { readonly query: Query }

/** The search that the arguments of `findMany` or `paginate` describe. */
export function rowSearchOf(
  context: ModelContext,
  args: Partial<Record<(typeof ROW_KEYS)[number], unknown>>,
): FilterSearch {
  const { query, scores } = compileWhere(context, args.where)
  return {
    query,
    order: parseOrder(context, args.orderBy, scores),
    selection: parseSelection(context.model, args),
    distinct: parseDistinct(context, args.distinct),
  }
}
