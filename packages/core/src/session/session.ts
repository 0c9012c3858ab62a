import { ownIndexName, type ResolvedModel } from '@es-schema/schema'
import type { Events } from '../events/events.js'
import type { Connection } from '../transport/connection.js'
import type { Settings } from './settings.js'

/** What all parts of one client share. */
export interface Session {
  readonly connection: Connection
  readonly settings: Settings
  readonly events: Events
  readonly models: readonly ResolvedModel[]
}

/** The name through which a model's index is reached. */
export function indexOf({ settings }: Session, model: ResolvedModel): string {
  return ownIndexName(model, settings.prefix)
}
