import { indexPath } from '@es-schema/core'
import { send, type SyncContext } from '../job/sync-job.js'

export interface ShardStats {
  readonly shard: string
  /** The node of the primary. */
  readonly node: string
  /** The global checkpoint: every in-sync copy has every write up to this `_seq_no`. */
  readonly checkpoint: number
  readonly maxSeqNo: number
  /** The copies that serve, the primary included. */
  readonly copies: number
  /** The nodes of the replicas that serve. */
  readonly replicaNodes: readonly string[]
  readonly isRecovering: boolean
}

interface CopyStats {
  readonly routing: { readonly primary: boolean; readonly node: string; readonly state: string }
  readonly seq_no?: { readonly global_checkpoint: number; readonly max_seq_no: number }
}

interface ShardStatsResponse {
  readonly indices?: Record<string, { readonly shards: Record<string, readonly CopyStats[]> }>
}

/** The shards that have an active primary. Undefined where index statistics cannot be read. */
export async function readShards(
  context: SyncContext,
  name: string,
): Promise<ShardStats[] | undefined> {
  const query = {
    level: 'shards',
    filter_path: 'indices.*.shards.*.routing,indices.*.shards.*.seq_no',
  }
  const request = { method: 'GET', path: indexPath(name, '_stats/docs'), query } as const
  const { status, body } = await send<ShardStatsResponse>(context, request, { allow: [403, 410] })
  if (status !== 200) return undefined
  const [index] = Object.values(body.indices ?? {})
  return Object.entries(index?.shards ?? {}).flatMap(([shard, all]) => {
    const serving = all.filter(({ routing }) => routing.state !== 'INITIALIZING')
    const primary = serving.find(({ routing }) => routing.primary)
    if (!primary?.seq_no) return []
    const { global_checkpoint: checkpoint, max_seq_no: maxSeqNo } = primary.seq_no
    const replicaNodes = serving.filter((one) => one !== primary).map(({ routing }) => routing.node)
    const copies = {
      copies: serving.length,
      replicaNodes,
      isRecovering: serving.length < all.length,
    }
    return [{ shard, node: primary.routing.node, checkpoint, maxSeqNo, ...copies }]
  })
}

/**
 * How many writes the shards have had. No `max_seq_no` ever falls, so an equal sum means that no
 * shard was written.
 */
export function writesTo(shards: readonly ShardStats[]): number {
  return shards.reduce((sum, { maxSeqNo }) => sum + maxSeqNo + 1, 0)
}

/** The size of the primaries on disk. Undefined where index statistics cannot be read. */
export async function readStoreBytes(
  context: SyncContext,
  name: string,
): Promise<number | undefined> {
  type Stats = { _all?: { primaries?: { store?: { size_in_bytes: number } } } }
  const request = { method: 'GET', path: indexPath(name, '_stats/store') } as const
  const { body } = await send<Stats>(context, request, { allow: [403, 410] })
  return body._all?.primaries?.store?.size_in_bytes
}
