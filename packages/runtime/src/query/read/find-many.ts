import {
  encodeKey,
  expectInteger,
  expectKeys,
  invalid,
  optional,
  type Arguments,
  type RowKey,
} from '@es-schema/core'
import { checkSkip } from '../order/paging.js'
import type { QueryContext } from '../query-context.js'
import type { CompiledRange } from '../request/range-request.js'
import { withScopeKey } from '../scope/scope-values.js'
import type { ScopedKey } from '../scope/scope.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from './read-options.js'
import { compileRowQuery, parseRowQuery, ROW_KEYS, type RowQuery } from './row-query.js'
import { reversed } from './row-search.js'

export const FIND_MANY_KEYS = [...READ_KEYS, ...ROW_KEYS, 'take', 'skip', 'cursor'] as const

export interface FindManyOperation {
  readonly kind: 'findMany'
  readonly rows: RowQuery
  /** The key of the row to start at. */
  readonly cursor: ScopedKey | undefined
  readonly skip: number
  /** Infinity for all. */
  readonly take: number
  /** For a negative `take`: the rows are counted from the end. */
  readonly isBackwards: boolean
  readonly options: ReadCallOptions
}

export function parseFindMany(
  context: QueryContext,
  args: Arguments<typeof FIND_MANY_KEYS>,
): FindManyOperation {
  const rows = parseRowQuery(context, args)
  const take = optional(args.take, 'take', expectInteger) ?? Infinity
  const skip = optional(args.skip, 'skip', (value, path) => expectInteger(value, path, 0)) ?? 0
  return {
    kind: 'findMany',
    rows,
    cursor: optional(args.cursor, 'cursor', (value, path) => parseCursor(context, value, path)),
    skip: checkSkip(context, skip, 'skip'),
    take: Math.abs(take),
    isBackwards: take < 0,
    options: parseReadOptions(args),
  }
}

export function parseFindFirst(
  context: QueryContext,
  args: Arguments<typeof FIND_MANY_KEYS>,
): FindManyOperation {
  const operation = parseFindMany(context, args)
  return { ...operation, take: Math.min(operation.take, 1) }
}

export function compileFindMany(
  context: QueryContext,
  operation: FindManyOperation,
): CompiledRange {
  const { rows, cursor, skip, take, isBackwards, options } = operation
  const search = compileRowQuery(context, rows)
  return {
    kind: 'range',
    search: isBackwards ? reversed(search) : search,
    range: { skip, take },
    cursor,
    options,
  }
}

function parseCursor({ model, scope }: QueryContext, cursor: unknown, path: string): RowKey {
  if (!model.keyFields.every((field) => field.sortable))
    throw invalid(path, 'A model whose id is not stored pages by number only. Use `skip`.')
  const names = model.keyFields.map(({ name }) => name)
  const key = withScopeKey(scope, cursor, path)
  return encodeKey(model, expectKeys(key, path, names, `key field of ${model.name}`), path)
}
