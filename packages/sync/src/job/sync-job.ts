import type { EsRequest, EsResponse, SendOptions, Session } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { SyncEvent, SyncStep } from '../public-types.js'
import type { SyncSettings } from './sync-settings.js'

/** What every step needs in order to reach the server. */
export interface SyncContext {
  readonly session: Session
  readonly settings: SyncSettings
  readonly signal: AbortSignal | undefined
  /** Milliseconds for each request, overriding the client's own timeout. */
  readonly timeout?: number | undefined
}

/** The sync of one model with one index name. */
export interface SyncJob extends SyncContext {
  readonly model: ResolvedModel
  /** The name that clients address, usually an alias. It includes the client's prefix. */
  readonly name: string
}

/** For requests that take longer the larger the index is. A day stands in for no limit. */
export const NO_TIMEOUT: SendOptions = { timeout: 24 * 3_600_000 }

/** Sends a request with the context's signal and timeout. */
export function send<Body>(
  { session, signal, timeout }: SyncContext,
  request: EsRequest,
  options?: SendOptions,
): Promise<EsResponse<Body>> {
  return session.connection.send<Body>(request, { signal, timeout, ...options })
}

/** As `send`, for callers that need only the response's body. */
export async function fetchBody<Body>(
  context: SyncContext,
  request: EsRequest,
  options?: SendOptions,
): Promise<Body> {
  return (await send<Body>(context, request, options)).body
}

/** For steps that must run to their end once begun, such as lifting a block after Ctrl-C. */
export function uninterruptible<Context extends SyncContext>(context: Context): Context {
  return { ...context, signal: undefined, timeout: undefined }
}

/** Emits a `sync` event. While the lock is held, its text is also stored there for `status`. */
export function reportStep(
  { session, model, name }: SyncJob,
  step: SyncStep,
  text: string,
  progress?: SyncEvent['progress'],
): void {
  const event = { model: model.name, index: name, step, message: `${name}: ${text}` }
  session.events.emit('sync', { ...event, ...(progress && { progress }) })
}

export function warn({ session, model, name }: SyncJob, text: string): void {
  session.events.warn(`${model.name} ("${name}"): ${text}`, model.name)
}
