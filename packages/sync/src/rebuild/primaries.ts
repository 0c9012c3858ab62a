import { indexPath } from '@es-schema/core'
import { canonicalJson } from '@es-schema/schema'
import { send } from '../job/sync-job.js'
import type { CopyContext } from './copy.js'

interface ClusterState {
  readonly metadata?: { readonly indices?: Record<string, unknown> }
  readonly routing_table?: {
    readonly indices?: Record<
      string,
      {
        readonly shards: Record<
          string,
          readonly { primary: boolean; allocation_id?: { id: string } }[]
        >
      }
    >
  }
}

const PARTS = [
  'metadata.indices.*.primary_terms',
  ...['primary', 'allocation_id.id'].map((key) => `routing_table.indices.*.shards.*.${key}`),
]

/**
 * A string that changes whenever a primary shard of either index does. A new primary of the source
 * may undo writes that were already copied, and a target that has lost a primary may have lost
 * rows. Empty if this user may not read the cluster state.
 */
export async function readPrimaries({ job, source, target }: CopyContext): Promise<string> {
  const path = `/_cluster/state/metadata,routing_table${indexPath([source.index, target.index])}`
  const request = { method: 'GET', path, query: { filter_path: PARTS.join() } } as const
  const { status, body } = await send<ClusterState>(job, request, { allow: [403, 410] })
  if (status !== 200) return ''
  const shards = Object.entries(body.routing_table?.indices?.[source.index]?.shards ?? {})
  const allocations = shards.map(([shard, copies]) => [
    shard,
    copies.find(({ primary }) => primary)?.allocation_id,
  ])
  return canonicalJson([body.metadata, Object.fromEntries(allocations)])
}
