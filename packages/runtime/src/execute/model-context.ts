import type { ServerInfo, Session } from '@es-schema/core'
import type { SchemaSync } from '@es-schema/sync'
import type { QueryContext } from '../query/query-context.js'
import type { RefreshTracker } from './refresh/refresh-tracker.js'

/**
 * One model on one index name, with all that sending needs. It lives as long as the model's
 * property on the client, so state such as a batch in the making can be kept in a WeakMap under it.
 */
export interface ModelContext extends QueryContext, Session {
  readonly refreshTracker: RefreshTracker
  readonly sync: SchemaSync
  /** Connects and syncs, once. Call it before the first request. */
  ready(signal?: AbortSignal): Promise<ServerInfo>
  /** As `ready`, for a read, which does not wait for another sync's lock or for a clean-up. */
  readable(signal?: AbortSignal): Promise<ServerInfo>
  /** Registers work, such as flushing a writer, for `$disconnect()`. Gives a function that withdraws it. */
  onDisconnect(work: () => Promise<void>): () => void
}
