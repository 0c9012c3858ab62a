import type { EsRequest, EsResponse, SendOptions, Session } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { SyncEvent, SyncStep } from './public-types.js'
import type { SyncSettings } from './sync-settings.js'

/** What every step needs in order to reach the server. */
export interface Scope {
  readonly session: Session
  readonly settings: SyncSettings
  readonly signal: AbortSignal | undefined
  /** For each request, in place of the client's. */
  readonly timeout?: number | undefined
}

/** The sync of one model on one name. */
export interface Job extends Scope {
  readonly model: ResolvedModel
  /** With the prefix. */
  readonly name: string
}

/** For requests whose time grows with the index, and which the client's timeout would cut short. */
export const PATIENTLY: SendOptions = { timeout: 24 * 3_600_000 }

export function send<Body>(
  { session, signal, timeout }: Scope,
  request: EsRequest,
  options?: SendOptions,
): Promise<EsResponse<Body>> {
  return session.connection.send<Body>(request, { signal, timeout, ...options })
}

export async function ask<Body>(
  scope: Scope,
  request: EsRequest,
  options?: SendOptions,
): Promise<Body> {
  return (await send<Body>(scope, request, options)).body
}

/** For steps that must run to their end once begun, such as lifting a block after Ctrl-C. */
export function unstoppable<Given extends Scope>(scope: Given): Given {
  return { ...scope, signal: undefined, timeout: undefined }
}

export function report(
  { session, model, name }: Job,
  step: SyncStep,
  text: string,
  progress?: SyncEvent['progress'],
): void {
  const event = { model: model.name, index: name, step, message: `${name}: ${text}` }
  session.events.emit('sync', { ...event, ...(progress && { progress }) })
}

export function warn({ session, model, name }: Job, text: string): void {
  session.events.warn(`${model.name} ("${name}"): ${text}`, model.name)
}
