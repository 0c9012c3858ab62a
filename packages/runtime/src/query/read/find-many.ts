import {
  decodeRow,
  EsError,
  expectInteger,
  expectKeys,
  optional,
  type EsRequest,
  type Row,
  type RowKey,
} from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { readRange, type RowRange } from '../../execute/range/read-range.js'
import { cursorRowRequest, parseRowCursor, rangeFromRow } from '../../execute/read/find-many.js'
import { reverseOrder } from '../order/order.js'
import { checkSkip } from '../order/paging.js'
import { rangeRequest } from '../request/range-request.js'
import { READ_KEYS, parseReadOptions, type ReadOptions } from './read-options.js'
import { ROW_KEYS, rowSearchOf, type FilterSearch } from './row-query.js'

const KEYS = [...READ_KEYS, ...ROW_KEYS, 'take', 'skip', 'cursor'] as const

interface Find {
  /** For a negative `take`, already in the reverse order. */
  readonly search: FilterSearch
  readonly isBackwards: boolean
  readonly cursor: RowKey | undefined
  readonly range: RowRange
  readonly call: ReadOptions
}

export async function findMany(context: ModelContext, args: unknown): Promise<Row[]> {
  return run(context, parseFind(context, args, Infinity))
}

export async function findFirst(context: ModelContext, args: unknown): Promise<Row | null> {
  return (await run(context, parseFind(context, args, 1)))[0] ?? null
}

export async function findFirstOrThrow(context: ModelContext, args: unknown): Promise<Row> {
  const row = await findFirst(context, args)
  if (row) return row
  const { index } = context
  throw new EsError(
    'NOT_FOUND',
    `No row of "${index}" matches. \`findFirst\` gives null instead.`,
    { index },
  )
}

export function inspectFindMany(context: ModelContext, args: unknown): EsRequest {
  return firstRequest(context, parseFind(context, args, Infinity))
}

export function inspectFindFirst(context: ModelContext, args: unknown): EsRequest {
  return firstRequest(context, parseFind(context, args, 1))
}

function parseFind(context: ModelContext, input: unknown, most: number): Find {
  const args = expectKeys(input ?? {}, '', KEYS)
  const search = rowSearchOf(context, args)
  const take = optional(args.take, 'take', expectInteger) ?? Infinity
  const skip = optional(args.skip, 'skip', (value, path) => expectInteger(value, path, 0)) ?? 0
  return {
    search: take < 0 ? { ...search, order: reverseOrder(search.order) } : search,
    isBackwards: take < 0,
    cursor: optional(args.cursor, 'cursor', (value, path) => parseRowCursor(context, value, path)),
    range: { skip: checkSkip(context, skip, 'skip'), take: Math.min(Math.abs(take), most) },
    call: parseReadOptions(args),
  }
}

async function run(context: ModelContext, find: Find): Promise<Row[]> {
  const { search, cursor, call } = find
  const range = cursor ? await rangeFromRow(context, search, cursor, find.range, call) : find.range
  if (!range) return []
  const { hits } = await readRange(context, search, range, call)
  const rows = hits.map((hit) => decodeRow(context.model, search.selection, hit))
  return find.isBackwards ? rows.reverse() : rows
}

function firstRequest(context: ModelContext, { search, cursor, range, call }: Find): EsRequest {
  return cursor
    ? cursorRowRequest(context, search, cursor, call)
    : rangeRequest(context, search, range, call)
}
