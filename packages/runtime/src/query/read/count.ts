import type { Arguments } from '@es-schema/core'
import type { QueryContext } from '../query-context.js'
import type { CompiledSearch } from '../request/search-request.js'
import { compileWhere, parseWhere, type Filter } from '../where/parse-where.js'
import { parseReadOptions, READ_KEYS, type ReadCallOptions } from './read-options.js'

export const COUNT_KEYS = [...READ_KEYS, 'where'] as const

export interface CountOperation {
  readonly kind: 'count'
  readonly where: Filter
  readonly options: ReadCallOptions
}

export function parseCount(
  context: QueryContext,
  args: Arguments<typeof COUNT_KEYS>,
): CountOperation {
  return { kind: 'count', where: parseWhere(context, args.where), options: parseReadOptions(args) }
}

/** A count in which each shard stops at its first match. */
export function parseExists(
  context: QueryContext,
  args: Arguments<typeof COUNT_KEYS>,
): CountOperation {
  const count = parseCount(context, args)
  return { ...count, options: { ...count.options, terminateAfter: 1 } }
}

/** A search rather than `_count`, which neither takes all options nor reports a timeout. */
export function compileCount(
  context: QueryContext,
  { where, options }: CountOperation,
): CompiledSearch {
  const body = { query: compileWhere(context, where), size: 0, track_total_hits: true }
  return { kind: 'search', body, options }
}
