export type { EsClientOptions, OfficialClientLike, RefreshMode } from './client/client-options.js'
export { EsClientBase, type ClientDefinition } from './client/es-client-base.js'
export type { ClientEvents, RequestEvent, WarningEvent } from './client/events.js'
export type { Health } from './client/health.js'
export type { LogOption } from './client/log.js'
export type { CallOptions } from './connection/request.js'
export {
  EsError,
  isEsError,
  type BulkFailure,
  type ErrorCode,
  type ErrorMeta,
} from './errors/index.js'
export { raw } from './filter/raw.js'
export type * from './sync/public-types.js'
export type * from './types/index.js'
