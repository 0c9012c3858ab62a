import type { ServerInfo, Session } from '@es-schema/core'
import type { IndexView, SchemaSync, ViewKeeper } from '@es-schema/sync'
import type { QueryContext } from '../query/query-context.js'
import type { RefreshTracker } from './refresh/refresh-tracker.js'

/**
 * One model on one index name, with all that sending needs. The name has one context with the
 * client's own model, and one more for each view of its index, with the model fitted to that. State
 * such as a batch in the making can be kept in a WeakMap under either.
 */
export interface ModelContext extends QueryContext, Session {
  readonly view: IndexView
  readonly views: ViewKeeper
  /** The context of the view that the client has now. */
  current(): ModelContext
  /** The context with the client's own model and the plain name. */
  own(): ModelContext
  readonly refreshTracker: RefreshTracker
  readonly sync: SchemaSync
  /** Connects and syncs, once. Call it before the first request. It throws if the view has changed. */
  ready(signal?: AbortSignal): Promise<ServerInfo>
  /** As `ready`, for a read, which does not wait for another sync's lock or for a clean-up. */
  readable(signal?: AbortSignal): Promise<ServerInfo>
  /** Registers work, such as flushing a writer, for `$disconnect()`. Gives a function that withdraws it. */
  onDisconnect(work: () => Promise<void>): () => void
}
