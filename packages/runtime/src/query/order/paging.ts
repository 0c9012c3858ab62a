import { expectInteger, invalid, optional, type Stored } from '@es-schema/core'
import { unnumbered, type ResolvedField } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import { decodeCursor } from './cursor.js'
import type { Order } from './order.js'

export const PAGING_KEYS = ['page', 'pageSize', 'after', 'before'] as const
const DEFAULT_PAGE_SIZE = 20

interface Sorting {
  readonly order: Order
  readonly distinct: readonly ResolvedField[]
}

export interface ParsedPaging {
  readonly pageSize: number
  /** Null under a cursor. */
  readonly page: number | null
  /** The sort values of the cursor, if it is not at the far end. */
  readonly position?: readonly Stored[] | undefined
  /** How a search read its text, unchecked: from the cursor, and for the next ones. */
  readonly reading?: unknown
  readonly isBackwards: boolean
  readonly hasCursors: boolean
}

/** `byNumberOnly` names what else rules cursors out, such as "A hybrid search". */
export function parsePaging(
  context: QueryContext,
  rows: Sorting,
  args: Partial<Record<(typeof PAGING_KEYS)[number], unknown>>,
  byNumberOnly = whyByNumberOnly(rows),
  minPageSize = 1,
): ParsedPaging {
  const expectCount = (value: unknown, path: string) => expectInteger(value, path, 1)
  const pageSize =
    optional(args.pageSize, 'pageSize', (value, path) => expectInteger(value, path, minPageSize)) ??
    DEFAULT_PAGE_SIZE
  const [mode = 'page', other] = (['page', 'after', 'before'] as const).filter(
    (key) => args[key] !== undefined && (key === 'page' || args[key] !== null),
  )
  if (other) throw invalid(other, `Use \`${mode}\` or \`${other}\`, not both.`)
  if (mode === 'page') {
    const page = optional(args.page, 'page', expectCount) ?? 1
    checkSkip(context, (page - 1) * pageSize, 'page')
    return { pageSize, page, isBackwards: false, hasCursors: byNumberOnly === undefined }
  }
  if (byNumberOnly !== undefined)
    throw invalid(mode, `${byNumberOnly} pages by number only. Use \`page\`.`)
  const { values: held, reading } = decodeCursor(rows.order, args[mode], mode)
  const values = held.map((value, position) =>
    rows.order[position]?.kind === '_index' ? pastEveryNumber(context, value, mode) : value,
  )
  const position = values.length > 0 ? values : undefined
  return {
    pageSize,
    page: null,
    position,
    reading,
    isBackwards: mode === 'before',
    hasCursors: true,
  }
}

export function checkSkip({ maxSkip }: QueryContext, skip: number, path: string): number {
  if (skip <= maxSkip) return skip
  throw invalid(
    path,
    `This passes over ${skip} rows, and \`maxSkip\` is ${maxSkip}. Use a cursor or \`stream\`, or raise that client option.`,
  )
}

/**
 * A cursor over several indexes holds the name of its row's index, such as `posts_v1`. After a
 * rebuild that row is in `posts_v2`, so the name is replaced by one beyond all numbered names, or
 * the row would come again.
 */
function pastEveryNumber({ index }: QueryContext, value: Stored, mode: 'after' | 'before'): Stored {
  const name = typeof value === 'string' ? unnumbered(value) : undefined
  if (name === undefined || name === value || !index.split(',').includes(name)) return value
  return mode === 'after' ? `${name}_v~` : `${name}_v`
}

function whyByNumberOnly({ distinct, order }: Sorting): string | undefined {
  if (distinct.length > 0) return 'A read with `distinct`'
  return order.some((key) => key.kind === '_seq_no') ? 'A model whose id is not stored' : undefined
}
