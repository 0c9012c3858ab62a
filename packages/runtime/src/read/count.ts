import type { ModelContext } from '../client/model-context.js'
import type { EsRequest } from '../connection/index.js'
import { expectKeys } from '../errors/index.js'
import { compileWhere } from '../filter/index.js'
import { READ_KEYS, readCall, type ReadCall } from './read-call.js'
import { runSearch, searchRequest } from './run-search.js'
import type { SearchBody } from './search-answer.js'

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
function counting(context: ModelContext, given: unknown, fixed?: ReadCall): [SearchBody, ReadCall] {
  const args = expectKeys(given ?? {}, '', KEYS)
  const { query } = compileWhere(context, args.where)
  return [
    { query, size: 0, track_total_hits: true },
    { ...readCall(args), ...fixed },
  ]
}
