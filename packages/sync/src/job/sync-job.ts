import type { EsRequest, EsResponse, SendOptions, Session } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { SyncEvent, SyncStep } from '../public-types.js'
import { outlast } from './outlast.js'
import type { SyncSettings } from './sync-settings.js'

/** What every step needs in order to reach the server. */
export interface SyncContext {
  readonly session: Session
  readonly settings: SyncSettings
  readonly signal: AbortSignal | undefined
  /** Milliseconds for each request, overriding the client's own timeout. */
  readonly timeout?: number | undefined
  /** See `patient`. */
  readonly isPatient?: boolean
  /** Narrows an alias that rolls over to one of its indexes. */
  readonly member?: SeriesMember
}

/** One index of a series. Each is synced by a job of its own, under the alias's name and lock. */
export interface SeriesMember {
  readonly alias: string
  readonly index: string
  /** Its plan goes by the alias's name, and covers the index template. */
  readonly isLead: boolean
  /** Set if it is left as it is though it does not fit the schema: the warning that says so. */
  readonly misfit?: string | undefined
  /** The index of the series whose record tells old instances from new ones. */
  readonly historyIndex?: string | undefined
}

/** The sync of one model with one index name. */
export interface SyncJob extends SyncContext {
  readonly model: ResolvedModel
  /** The name that clients address, usually an alias. It includes the client's prefix. */
  readonly name: string
  /** The index was found, not asked for. If it has gone since, as by retention, it stays gone. */
  readonly isDiscovered?: boolean
  /** A plan that is shown counts all rows again, and does not build on an earlier scan. */
  readonly scansAfresh?: boolean
}

/** For requests that take longer the larger the index is. A day stands in for no limit. */
export const NO_TIMEOUT: SendOptions = { timeout: 24 * 3_600_000 }

/** Sends a request with the context's signal and timeout. */
export function send<Body>(
  context: SyncContext,
  request: EsRequest,
  options?: SendOptions,
): Promise<EsResponse<Body>> {
  const { session, signal, isPatient } = context
  if (!isPatient || (options?.retry ?? 'always') !== 'always')
    return session.connection.send<Body>(request, { signal, timeout: context.timeout, ...options })
  return outlast(
    context,
    (timeout) => session.connection.send<Body>(request, { signal, ...options, timeout }),
    options?.timeout,
  )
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
  return { ...context, signal: undefined, timeout: undefined, isPatient: false }
}

/**
 * For work that is costly to start again. Each request that can be repeated outlasts an outage, and
 * starts with the usual timeout even if it may take longer.
 */
export function patient<Context extends SyncContext>(context: Context): Context {
  return { ...context, isPatient: true }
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
