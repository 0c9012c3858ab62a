import type { Arguments } from '@es-schema/core'
import { PAGING_KEYS, parsePaging, type ParsedPaging } from '../order/paging.js'
import type { QueryContext } from '../query-context.js'
import type { CompiledRange } from '../request/range-request.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from './read-options.js'
import { compileRowQuery, parseRowQuery, ROW_KEYS, type RowQuery } from './row-query.js'
import { reversed, type RowSearch } from './row-search.js'

export const PAGINATE_KEYS = [...READ_KEYS, ...ROW_KEYS, ...PAGING_KEYS] as const

export interface PaginateOperation {
  readonly kind: 'paginate'
  readonly rows: RowQuery
  readonly paging: ParsedPaging
  readonly options: ReadCallOptions
}

export function parsePaginate(
  context: QueryContext,
  args: Arguments<typeof PAGINATE_KEYS>,
): PaginateOperation {
  const rows = parseRowQuery(context, args)
  const paging = parsePaging(context, rows, args)
  return { kind: 'paginate', rows, paging, options: parseReadOptions(args) }
}

export function compilePaginate(
  context: QueryContext,
  operation: PaginateOperation,
): CompiledRange {
  return compilePage(compileRowQuery(context, operation.rows), operation.paging, operation.options)
}

/** Under a cursor it reads one row more than the page holds, to see whether another page follows. */
export function compilePage(
  search: RowSearch,
  { page, pageSize, position, isBackwards }: ParsedPaging,
  options: ReadCallOptions,
): CompiledRange {
  const range =
    page === null
      ? { after: position, skip: 0, take: pageSize + 1, withTotal: true }
      : { skip: (page - 1) * pageSize, take: pageSize, withTotal: true }
  return { kind: 'range', search: isBackwards ? reversed(search) : search, range, options }
}
