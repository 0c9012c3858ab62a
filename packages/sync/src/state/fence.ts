import { unnumbered } from '@es-schema/schema'
import { fenceTokenOf } from './definition.js'
import { recordOf, workAliases, type LiveIndex } from './live-index.js'
import { replicatesSegments } from './segment-replication.js'
import type { SyncRecord } from './sync-record.js'
import { workAlias } from './work-alias.js'

// A fence is a hidden alias named for an index's definition. Clients send their requests through
// it, and every change of the definition replaces it. So a request that was made for another
// definition fails before it touches a row, and its client looks at the index again.

/**
 * For how many milliseconds a client trusts what it saw of an index that has a record and no fence,
 * as release 0.1.0 leaves it. A sync that puts up the first fence waits as long before it goes on.
 */
export const UNFENCED_LEASE_MS = 1000

/** Undefined for a record without a definition. `name` is the one that es-schema manages. */
export function fenceFor(
  name: string,
  { definition, next }: Pick<SyncRecord, 'definition' | 'next'>,
): string | undefined {
  const tokens = [definition, next].flatMap((one) => (one ? fenceTokenOf(one) : []))
  return tokens.length > 0 ? workAlias(name, 'Fence', tokens.join('')) : undefined
}

/** The fence that the index should have. Undefined if no definition is recorded for it. */
export function dueFence(live: LiveIndex): string | undefined {
  const record = recordOf(live)
  if (record?.index !== live.index || live.dataStream) return undefined
  // Someone else's `products_v1` and `products_v2` are two indexes, and must not share a fence.
  const name = unnumbered(live.index)
  const options = live.aliases.get(name)
  // Nor does an index stand for its name once that has rolled over to another.
  const standsForName = record.origin !== 'adopted' && options && options.is_write_index !== false
  return fenceFor(standsForName ? name : live.index, record)
}

/** The index's fence, if it is the one that is due or a renewal of it. */
export function standingFence(live: LiveIndex): string | undefined {
  const due = dueFence(live)
  const isDue = (alias: string) =>
    (alias === due && !replicatesSegments(live)) || alias.startsWith(`${due}-`)
  return workAliases(live, 'Fence').find(({ alias }) => isDue(alias))?.alias
}

/**
 * The alias to put up for a fence that is due. A client tries the plain one without looking at the
 * index, so an index whose replicas can lag gets a renewal: clients must look, to learn of that.
 */
export function newFence(due: string, hasLaggingReplicas: boolean): string {
  return hasLaggingReplicas ? `${due}-segments` : due
}

/** The fence that the index has, or else is to get. */
export function wantedFence(live: LiveIndex): string | undefined {
  const due = dueFence(live)
  return standingFence(live) ?? (due && newFence(due, replicatesSegments(live)))
}
