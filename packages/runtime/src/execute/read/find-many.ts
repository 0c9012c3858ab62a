import { decodeRow, EsError, type Row, type RowKey } from '@es-schema/core'
import { reverseOrder } from '../../query/order/order.js'
import { sortClauses } from '../../query/order/sort-clauses.js'
import type { FindManyOperation } from '../../query/read/find-many.js'
import {
  cursorRowBody,
  ONE_POSITION,
  WHERE_NAME,
  type CompiledRange,
  type RowRange,
} from '../../query/request/range-request.js'
import type { ModelContext } from '../model-context.js'
import { readRange } from '../range/read-range.js'
import { sendSearch } from './send-search.js'

export async function executeFindMany(
  context: ModelContext,
  compiled: CompiledRange,
  { rows, isBackwards }: FindManyOperation,
): Promise<Row[]> {
  const range = compiled.cursor
    ? await rangeFromRow(context, compiled, compiled.cursor)
    : compiled.range
  if (!range) return []
  const { hits } = await readRange(context, { ...compiled, range })
  const found = hits.map((hit) => decodeRow(context.model, rows.selection, hit))
  return isBackwards ? found.reverse() : found
}

export async function executeFindFirst(
  context: ModelContext,
  compiled: CompiledRange,
  operation: FindManyOperation,
): Promise<Row | null> {
  return (await executeFindMany(context, compiled, operation))[0] ?? null
}

export async function executeFindFirstOrThrow(
  context: ModelContext,
  compiled: CompiledRange,
  operation: FindManyOperation,
): Promise<Row> {
  const row = await executeFindFirst(context, compiled, operation)
  if (row) return row
  const { index } = context
  const message = `No row of "${index}" matches. \`findFirst\` gives null instead.`
  throw new EsError('NOT_FOUND', message, { index })
}

/**
 * The range that starts at a row, which it includes if the row matches. As in Prisma, there is
 * none if the row does not exist.
 */
async function rangeFromRow(
  context: ModelContext,
  { search, range, options }: CompiledRange,
  cursor: RowKey,
): Promise<RowRange | undefined> {
  const [row] = (await sendSearch(context, cursorRowBody(context, search, cursor), options)).hits
  if (!row) return undefined
  if (!row.matched_queries?.includes(WHERE_NAME)) return { ...range, after: row.sort }
  if (range.skip > 0 && !search.distinct?.length)
    return { ...range, after: row.sort, skip: range.skip - 1 }
  // `search_after` leaves its own row out, so start behind the one before it.
  const sort = sortClauses(context, reverseOrder(search.order))
  const body = { query: search.query, sort, search_after: row.sort, ...ONE_POSITION }
  return { ...range, after: (await sendSearch(context, body, options)).hits[0]?.sort }
}
