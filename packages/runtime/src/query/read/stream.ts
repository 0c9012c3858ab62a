import {
  expectInteger,
  optional,
  parseSelection,
  SELECTION_KEYS,
  type Arguments,
  type Selection,
} from '@es-schema/core'
import { byMatchingElements } from '../order/matching-elements.js'
import { parseOrder, parseOrderBy, type Order } from '../order/order.js'
import { sortClauses } from '../order/sort-clauses.js'
import type { QueryContext } from '../query-context.js'
import type { CompiledScan } from '../request/scan-request.js'
import { compileWhere, parseWhere, ranksRows, type Filter } from '../where/parse-where.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from './read-options.js'
import { selectionBody } from './row-search.js'

export const STREAM_KEYS = [
  ...READ_KEYS,
  ...SELECTION_KEYS,
  'where',
  'orderBy',
  'batchSize',
] as const

export interface StreamOperation {
  readonly kind: 'stream'
  readonly where: Filter
  /** Empty when any order will do. */
  readonly order: Order
  readonly selection: Selection
  readonly batchSize: number | undefined
  readonly options: ReadCallOptions
}

export function parseStream(
  context: QueryContext,
  args: Arguments<typeof STREAM_KEYS>,
): StreamOperation {
  const where = parseWhere(context, args.where)
  const isOrdered = ranksRows(where) || parseOrderBy(context, args.orderBy).length > 0
  return {
    kind: 'stream',
    where,
    order: isOrdered ? parseOrder(context, args.orderBy, ranksRows(where)) : [],
    selection: parseSelection(context.model, args),
    batchSize: optional(args.batchSize, 'batchSize', (value, path) =>
      expectInteger(value, path, 1),
    ),
    options: parseReadOptions(args),
  }
}

export function compileStream(context: QueryContext, operation: StreamOperation): CompiledScan {
  const { where, order, selection, batchSize, options } = operation
  return {
    kind: 'scan',
    query: compileWhere(context, where),
    sort: sortClauses(context, byMatchingElements(order, where.condition, [])),
    hitBody: selectionBody(selection),
    batchSize,
    isSliced: true,
    options,
  }
}
