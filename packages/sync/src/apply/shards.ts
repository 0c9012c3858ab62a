import { indexPath, type EsRequest } from '@es-schema/core'
import { ask, PATIENTLY, send, type Scope } from '../job.js'
import { Restart } from '../restart.js'

export interface Shard {
  readonly shard: string
  /** The node of the primary. */
  readonly node: string
  /** Every copy has every write up to here. */
  readonly checkpoint: number
  readonly maxSeqNo: number
  /** The copies that serve, the primary included. */
  readonly copies: number
}

interface ShardsHeader {
  readonly _shards?: {
    readonly total: number
    readonly successful: number
    readonly failed: number
  }
  readonly timed_out?: boolean
}

interface CopyStats {
  readonly routing: { readonly primary: boolean; readonly node: string; readonly state: string }
  readonly seq_no?: { readonly global_checkpoint: number; readonly max_seq_no: number }
}

interface StatsAnswer {
  readonly indices?: Record<string, { readonly shards: Record<string, readonly CopyStats[]> }>
}

/** The shards whose primary answers. Undefined where index statistics cannot be read. */
export async function readShards(scope: Scope, name: string): Promise<Shard[] | undefined> {
  const query = {
    level: 'shards',
    filter_path: 'indices.*.shards.*.routing,indices.*.shards.*.seq_no',
  }
  const request = { method: 'GET', path: indexPath(name, '_stats/docs'), query } as const
  const { status, body } = await send<StatsAnswer>(scope, request, { allow: [403, 410] })
  if (status !== 200) return undefined
  const [index] = Object.values(body.indices ?? {})
  return Object.entries(index?.shards ?? {}).flatMap(([shard, all]) => {
    const serving = all.filter(({ routing }) => routing.state !== 'INITIALIZING')
    const primary = serving.find(({ routing }) => routing.primary)
    if (!primary?.seq_no) return []
    const { global_checkpoint: checkpoint, max_seq_no: maxSeqNo } = primary.seq_no
    return [{ shard, node: primary.routing.node, checkpoint, maxSeqNo, copies: serving.length }]
  })
}

export async function refresh(scope: Scope, name: string): Promise<void> {
  const request = { method: 'POST', path: indexPath(name, '_refresh') } as const
  const { _shards } = await ask<ShardsHeader>(scope, request, PATIENTLY)
  if (_shards?.failed) throw new Restart(`Not every shard of "${name}" refreshed.`)
}

export interface SearchAnswer<Aggregations = undefined> extends ShardsHeader {
  readonly hits: {
    readonly total: { readonly value: number }
    readonly hits: readonly {
      readonly _id: string
      readonly _routing?: string
      readonly _seq_no: number
      readonly _version: number
    }[]
  }
  readonly aggregations: Aggregations
}

/** A search that answers for all of its shards, or not at all. Without a name, `body` has a `pit`. */
export async function search<Aggregations = undefined>(
  scope: Scope,
  name: string | undefined,
  body: object,
  query?: EsRequest['query'],
): Promise<SearchAnswer<Aggregations>> {
  const request = {
    method: 'POST',
    path: name === undefined ? '/_search' : indexPath(name, '_search'),
    query: { allow_partial_search_results: false, request_cache: false, ...query },
    body: { _source: false, ...body },
  } as const
  const response = await ask<SearchAnswer<Aggregations>>(scope, request, PATIENTLY)
  const { total = 0, successful = 0, failed = 0 } = response._shards ?? {}
  if (response.timed_out || failed > 0 || successful < total)
    throw new Restart('Not every shard answered a search.')
  return response
}

export async function countRows(scope: Scope, name: string): Promise<number> {
  return (await search(scope, name, { size: 0, track_total_hits: true })).hits.total.value
}

/** No `max_seq_no` ever falls, so their sum stays the same only if each does. */
export function writesTo(shards: readonly Shard[]): number {
  return shards.reduce((sum, { maxSeqNo }) => sum + maxSeqNo + 1, 0)
}
