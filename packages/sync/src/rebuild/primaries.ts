import { indexPath } from '@es-schema/core'
import { send } from '../job.js'
import { canonical } from '../state/definition.js'
import type { Copy } from './copy.js'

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
 * Text that changes when a primary does. A new primary may undo writes that were already copied,
 * and a target that has lost one may have lost rows. Empty if this user may not ask.
 */
export async function readPrimaries({ job, source, target }: Copy): Promise<string> {
  const path = `/_cluster/state/metadata,routing_table${indexPath([source.index, target.index])}`
  const request = { method: 'GET', path, query: { filter_path: PARTS.join() } } as const
  const { status, body } = await send<ClusterState>(job, request, { allow: [403, 410] })
  if (status !== 200) return ''
  const shards = Object.entries(body.routing_table?.indices?.[source.index]?.shards ?? {})
  const allocations = shards.map(([shard, copies]) => [
    shard,
    copies.find(({ primary }) => primary)?.allocation_id,
  ])
  return canonical([body.metadata, Object.fromEntries(allocations)])
}
