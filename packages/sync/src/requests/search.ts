import { indexPath, type ShardCounts } from '@es-schema/core'
import { RestartError } from '../job/restart.js'
import { fetchBody, NO_TIMEOUT, type SyncContext } from '../job/sync-job.js'
import { onPrimaries } from '../state/segment-replication.js'

interface ShardedResponse {
  readonly _shards?: ShardCounts
  readonly timed_out?: boolean
}

export async function refreshIndex(context: SyncContext, name: string): Promise<void> {
  const request = { method: 'POST', path: indexPath(name, '_refresh') } as const
  const { _shards } = await fetchBody<ShardedResponse>(context, request, NO_TIMEOUT)
  if (_shards?.failed) throw new RestartError(`Not every shard of "${name}" refreshed.`)
}

/** What a search without `_source` returns of a row. */
export interface HitMetadata {
  readonly _id: string
  readonly _routing?: string
  readonly _seq_no: number
  readonly _version: number
}

export interface MetadataSearchResponse<Aggregations = undefined> extends ShardedResponse {
  readonly hits: {
    readonly total: { readonly value: number }
    readonly hits: readonly HitMetadata[]
  }
  readonly aggregations: Aggregations
}

/**
 * A search without `_source` that fails unless every shard responds, since a partial result would
 * pass for deleted rows. Without a name, `body` must have a `pit`.
 */
export async function searchAllShards<Aggregations = undefined>(
  context: SyncContext,
  name: string | undefined,
  body: object,
  { preference }: { readonly preference?: string | undefined } = {},
): Promise<MetadataSearchResponse<Aggregations>> {
  const request = {
    method: 'POST',
    path: name === undefined ? '/_search' : indexPath(name, '_search'),
    query: {
      allow_partial_search_results: false,
      request_cache: false,
      preference: name === undefined ? undefined : onPrimaries(context, preference),
    },
    body: { _source: false, ...body },
  } as const
  const response = await fetchBody<MetadataSearchResponse<Aggregations>>(
    context,
    request,
    NO_TIMEOUT,
  )
  const { total = 0, successful = 0, failed = 0 } = response._shards ?? {}
  if (response.timed_out || failed > 0 || successful < total)
    throw new RestartError('Not every shard answered a search.')
  return response
}

export async function countRows(context: SyncContext, name: string): Promise<number> {
  return (await searchAllShards(context, name, { size: 0, track_total_hits: true })).hits.total
    .value
}

/** Whether a request with `_only_nodes` failed because the shard's copy has left that node. */
export function isOffNode(error: unknown): boolean {
  return error instanceof Error && /no data nodes/.test(error.message)
}

/** An index that has no mapping at all does not know even this field. */
export function bySeqNo(order = 'asc'): object {
  return { _seq_no: { order, unmapped_type: 'long' } }
}
