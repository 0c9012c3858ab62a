import type { EsRequest, ServerInfo, Session } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { SchemaSync } from '@es-schema/sync'
import type { RefreshTracker } from './refresh/refresh-tracker.js'

/**
 * One model on one index name. It lives as long as the model's property on the client, so state
 * such as a batch in the making can be kept in a WeakMap under it.
 */
export interface ModelContext extends Session {
  readonly model: ResolvedModel
  /** With the prefix. For `withIndex` with a list or a pattern, the names joined by commas. */
  readonly index: string
  /** False for a list or a pattern. */
  readonly isSingleIndex: boolean
  readonly freshness: RefreshTracker
  readonly sync: SchemaSync
  /** Connects and syncs, once. Call it after the arguments are checked, before the first request. */
  ready(signal?: AbortSignal): Promise<ServerInfo>
  /** Registers work, such as flushing a writer, for `$disconnect()`. Gives a function that withdraws it. */
  onDisconnect(work: () => Promise<void>): () => void
}

/** A method of a model. It checks its own arguments. */
export type ModelMethod = (context: ModelContext, args: unknown) => unknown

/** The first search or write of a call, built without sending anything. */
export type Inspector = (context: ModelContext, args: unknown) => EsRequest
