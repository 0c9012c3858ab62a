import { EsError, expected, isEsError } from '@es-schema/core'
import type { BulkAction } from '../../execute/bulk/bulk-action.js'
import { DEFAULT_LIMITS } from '../../execute/bulk/bulk-queue.js'

/** Rows, or entries of `bulk`, on their way to being operations. */
export interface Input {
  readonly items: Iterable<unknown> | AsyncIterable<unknown>
  /** Of the argument. */
  readonly path: string
  readonly build: (item: unknown, path: string) => BulkAction
  /** Of an array, which was checked whole. */
  readonly length: number | undefined
  /** The operations of an array's first items. */
  readonly head: readonly BulkAction[]
}

export function parseInput(items: unknown, path: string, build: Input['build']): Input {
  if (Array.isArray(items)) {
    const copy = Array.from<unknown>(items)
    return { items: copy, path, build, length: copy.length, head: checkAll(copy, path, build) }
  }
  const isIterable =
    typeof items === 'object' &&
    items !== null &&
    (Symbol.iterator in items || Symbol.asyncIterator in items)
  if (!isIterable) throw expected(path, 'a list, an iterable or an async iterable', items)
  return { items: items as Input['items'], path, build, length: undefined, head: [] }
}

/** Building the rest again while the server is busy costs less than keeping them all. */
function checkAll(items: readonly unknown[], path: string, build: Input['build']): BulkAction[] {
  const head: BulkAction[] = []
  try {
    items.forEach((item, position) => {
      const operation = build(item, `${path}[${position}]`)
      if (position < DEFAULT_LIMITS.maxRows) head.push(operation)
    })
    return head
  } catch (error) {
    if (!isEsError(error, 'VALIDATION')) throw error
    throw new EsError('VALIDATION', `${error.message} Nothing was written.`, error.meta)
  }
}
