import { EsError, invalid, isEsError, serverReason } from '@es-schema/core'
import type { SearchResponse } from '../../query/request/search-response.js'

/** What a shard says when its index was dropped, or its node left, under a request. */
const SHARD_GONE =
  /"type":"(index_not_found|search_context_missing|shard_not_found|no_shard_available_action|illegal_index_shard_state|index_shard_closed|already_closed|node_closed|node_not_connected|node_disconnected)_exception"/
export const TOO_MANY_CLAUSES = /too_many_(nested_)?clauses|maxClauseCount|too many clauses/i
const UNBUILDABLE = /failed to create query|too_complex_to_determinize/i

/** The error for a response that lacks some shards' rows, if this is one. */
export function partialResult({ _shards, timed_out }: SearchResponse): EsError | undefined {
  // A shard that is unavailable is not always counted as failed.
  const failedShards = _shards ? Math.max(_shards.failed, _shards.total - _shards.successful) : 0
  if (failedShards === 0 && timed_out !== true) return undefined
  const cause = _shards?.failures?.[0]?.reason
  const what =
    failedShards === 0
      ? 'The server ran out of time'
      : `${failedShards} of ${_shards?.total} shards failed (${cause ? serverReason(cause) : 'not available'})`
  return new EsError(
    'PARTIAL_RESULT',
    `${what}, so rows could be missing. Check the cluster's health, or use \`search\` with \`options: { allowPartial: true }\`.`,
    { timedOut: timed_out === true, failedShards },
    { cause },
  )
}

/** The shards that a request had reached are no longer there, as after a rebuild. */
export function isShardGone(error: unknown): boolean {
  if (!isEsError(error)) return false
  if (error.code === 'INDEX_MISSING') return true
  if (error.code === 'PARTIAL_RESULT' && error.cause === undefined) return !error.meta.timedOut
  if (error.code !== 'PARTIAL_RESULT' && error.code !== 'SERVER') return false
  return SHARD_GONE.test(JSON.stringify(error.cause ?? {}))
}

/** A query that the server finds too large or malformed is a bad argument, not a fault of the server. */
export function toValidationError(error: unknown): unknown {
  if (!isEsError(error, 'SERVER')) return error
  const details = JSON.stringify(error.cause ?? {})
  const problem = TOO_MANY_CLAUSES.test(details)
    ? 'The query has more conditions and words than this server allows, which is 1,024 or more. Shorten it; for many values of one field, use `in`.'
    : UNBUILDABLE.test(details)
      ? 'A pattern, a shape or a raw query is malformed or too complex.'
      : undefined
  if (problem === undefined) return error
  return Object.assign(invalid('', `${problem} ${error.message}`), { cause: error.cause })
}
