import { serverReason, statusKind, type ServerErrorBody } from '@es-schema/core'
import type { BulkItem } from './bulk-action.js'

/**
 * `'final'`: a result for the action to handle. `'busy'`: not applied, for lack of room.
 * `'lost'`: it may have been applied. `'blocked'`: the index takes no writes.
 * `'replaced'`: it reached an index that a rebuild has just dropped. `'missing'`: the name or its
 * fence is gone. `'forbidden'`: the user may not write through the fence.
 */
type ItemClass = 'final' | 'busy' | 'lost' | 'blocked' | 'replaced' | 'missing' | 'forbidden'

/** `name` is where the write was sent. With `isDetour`, it could go by the plain name instead. */
export function classifyItem(
  { status, error, _index }: BulkItem,
  name: string,
  isDetour: boolean,
): ItemClass {
  if (!error) return 'final'
  if (error.type === 'cluster_block_exception' && status !== 503) return 'blocked'
  if (error.type === 'security_exception' && isDetour) return 'forbidden'
  // A pipeline has sent the row to another index.
  if (_index !== undefined && _index !== name && isNotAlias(error)) return 'final'
  if (error.type === 'index_not_found_exception')
    return (error.index ?? name) === name || isNotAlias(error) ? 'missing' : 'replaced'
  if (error.type === 'shard_not_found_exception') return 'replaced'
  if (statusKind(status) === 'unsent' || error.type === 'cluster_block_exception') return 'busy'
  return statusKind(status) === 'unknown' ? 'lost' : 'final'
}

export function isNotAlias(error: ServerErrorBody): boolean {
  return error.type === 'index_not_found_exception' && serverReason(error).includes('require_alias')
}
