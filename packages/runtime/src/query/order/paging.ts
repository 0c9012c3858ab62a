import { expectInteger, invalid, optional, type Stored } from '@es-schema/core'
import { unnumbered } from '@es-schema/schema'
import type { ModelContext } from '../../execute/model-context.js'
import type { RowSearch } from '../read/row-search.js'
import { decodeCursor } from './cursor.js'

export const PAGING_KEYS = ['page', 'pageSize', 'after', 'before'] as const
const DEFAULT_PAGE_SIZE = 20

export interface Paging {
  readonly pageSize: number
  /** Null under a cursor. */
  readonly page: number | null
  /** The sort values of the cursor, if it is not at the far end. */
  readonly position?: readonly Stored[] | undefined
  readonly isBackwards: boolean
  readonly hasCursors: boolean
}

/** `byNumberOnly` names what else rules cursors out, such as "A hybrid search". */
export function parsePaging(
  context: ModelContext,
  search: RowSearch,
  args: Partial<Record<(typeof PAGING_KEYS)[number], unknown>>,
  byNumberOnly = whyByNumberOnly(search),
): Paging {
  const expectCount = (value: unknown, path: string) => expectInteger(value, path, 1)
  const pageSize = optional(args.pageSize, 'pageSize', expectCount) ?? DEFAULT_PAGE_SIZE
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
  const values = decodeCursor(search.order, args[mode], mode).map((value, position) =>
    search.order[position]?.kind === '_index' ? pastEveryNumber(context, value, mode) : value,
  )
  const position = values.length > 0 ? values : undefined
  return { pageSize, page: null, position, isBackwards: mode === 'before', hasCursors: true }
}

export function checkSkip({ settings }: ModelContext, skip: number, path: string): number {
  if (skip <= settings.maxSkip) return skip
  throw invalid(
    path,
    `This passes over ${skip} rows, and \`maxSkip\` is ${settings.maxSkip}. Use a cursor or \`stream\`, or raise that client option.`,
  )
}

/** After a rebuild the cursor's own row is in an index with another number, and must not come again. */
function pastEveryNumber({ index }: ModelContext, value: Stored, mode: 'after' | 'before'): Stored {
  const name = typeof value === 'string' ? unnumbered(value) : undefined
  if (name === undefined || name === value || !index.split(',').includes(name)) return value
  return mode === 'after' ? `${name}_v~` : `${name}_v`
}

function whyByNumberOnly({ distinct, order }: RowSearch): string | undefined {
  if (distinct?.length) return 'A read with `distinct`'
  return order.some((key) => key.kind === '_seq_no') ? 'A model whose id is not stored' : undefined
}
