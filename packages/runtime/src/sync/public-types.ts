import type { SyncMode } from '@es-schema/schema'

export type { SyncMode }

export interface SyncOptions {
  /** Default `'smooth'`. */
  mode?: SyncMode | undefined
  /** Connecting returns once the indexes exist; `$schema.settled()` awaits the rest. */
  background?: boolean | undefined
  lock?: LockOptions | undefined
  /** Milliseconds that one sync may take, waiting for the lock included. No limit by default. */
  timeout?: number | undefined
}

export interface LockOptions {
  /** The hidden index that holds the locks. Default: the prefix, then `es_schema_locks`. */
  index?: string | undefined
  /** Milliseconds of silence after which a lock's owner counts as dead. Default 15,000. */
  lease?: number | undefined
}

export interface SyncEvent {
  readonly model: string
  readonly index: string
  readonly message: string
}

export interface Plan {
  readonly models: readonly unknown[]
}

export interface SchemaApi {
  settled(): Promise<void>
}
