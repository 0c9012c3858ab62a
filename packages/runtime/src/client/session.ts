import type { ResolvedModel } from '@es-schema/schema'
import type { Connection } from '../connection/index.js'
import type { Events } from './events.js'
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
  return settings.prefix + model.declared.indexName
}
