export {
  EsError,
  isEsError,
  type AwsCredentials,
  type BulkFailure,
  type CallOptions,
  type ClientEvents,
  type ErrorCode,
  type ErrorMeta,
  type EsErrorOf,
  type EventName,
  type LogOption,
  type RefreshMode,
  type RequestEvent,
  type RowMeta,
  type ServerMeta,
  type WarningEvent,
} from '@es-schema/core'
export type {
  Change,
  ChangeClass,
  IndexKind,
  KeptCopy,
  RunningSync,
  BlockStatus,
  LockOptions,
  ModelPlan,
  Repair,
  UnmendedValue,
  ModelStatus,
  Plan,
  PushArgs,
  SchemaApi,
  SchemaArgs,
  SyncEvent,
  SyncMode,
  SyncOptions,
  SyncStep,
} from '@es-schema/sync'
export type { EsClientOptions, OfficialClientLike } from './client/client-options.js'
export { EsClientBase, type ClientDefinition, type DerivedClient } from './client/es-client-base.js'
export type { Health } from './client/health.js'
export { toJson, type Jsonified } from './client/to-json.js'
export type * from './client/types/index.js'
export { raw } from './query/where/raw.js'
