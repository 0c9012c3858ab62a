import { expectKeys, type EsRequest } from '@es-schema/core'
import type { ModelContext } from '../../execute/model-context.js'
import { runSearch, searchRequest } from '../../execute/read/send-search.js'
import type { SearchBody } from '../request/search-response.js'
import { compileWhere } from '../where/index.js'
import { READ_KEYS, parseReadOptions, type ReadOptions } from './read-options.js'

const KEYS = [...READ_KEYS, 'where'] as const
const FIRST_MATCH = { terminateAfter: 1 }

export async function count(context: ModelContext, args: unknown): Promise<number> {
  return (await runSearch(context, ...counting(context, args))).total
}

export async function exists(context: ModelContext, args: unknown): Promise<boolean> {
  return (await runSearch(context, ...counting(context, args, FIRST_MATCH))).total > 0
}

export function inspectCount(context: ModelContext, args: unknown): EsRequest {
  return searchRequest(context, ...counting(context, args))
}

export function inspectExists(context: ModelContext, args: unknown): EsRequest {
  return searchRequest(context, ...counting(context, args, FIRST_MATCH))
}

/** A search rather than `_count`, which neither takes all options nor reports a timeout. */
function counting(
  context: ModelContext,
  input: unknown,
  fixed?: ReadOptions,
): [SearchBody, ReadOptions] {
  const args = expectKeys(input ?? {}, '', KEYS)
  const { query } = compileWhere(context, args.where)
  return [
    { query, size: 0, track_total_hits: true },
    { ...parseReadOptions(args), ...fixed },
  ]
}
