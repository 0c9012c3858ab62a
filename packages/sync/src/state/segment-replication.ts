// Under OpenSearch's segment replication only primaries index rows. A refresh makes a write
// searchable there, and the replicas get it at some later time.
import type { Session } from '@es-schema/core'
import type { SyncContext } from '../job/sync-job.js'
import type { LiveIndex } from './live-index.js'

const haveMetIt = new WeakSet<Session>()

/** The server writes the setting into every index, whether it, a template or the cluster chose. */
export function replicatesSegments({ settings }: LiveIndex): boolean {
  const type = settings['replication.type']
  return typeof type === 'string' && type.toUpperCase() === 'SEGMENT'
}

/** Call with every index that is read. A sync reads an index before it searches it. */
export function noteReplication({ session }: SyncContext, indexes: readonly LiveIndex[]): void {
  if (indexes.some(replicatesSegments)) haveMetIt.add(session)
}

/**
 * The `preference` for a search by a sync: the primaries, once this client has met an index whose
 * replicas can lag. `preference` is the search's own, which may name shards or nodes.
 */
export function onPrimaries({ session }: SyncContext, preference?: string): string | undefined {
  if (!haveMetIt.has(session) || preference?.includes('_only_nodes')) return preference
  return preference === undefined ? '_primary' : `${preference}|_primary`
}
