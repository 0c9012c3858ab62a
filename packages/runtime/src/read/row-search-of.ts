import type { ModelContext } from '../client/model-context.js'
import { parseSelection, SELECTION_KEYS } from '../codec/index.js'
import { compileWhere, type Query } from '../filter/index.js'
import { parseDistinct } from './distinct.js'
import { parseOrder } from './order.js'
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
