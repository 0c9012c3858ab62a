import { indexPath } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import { fetchBody, type SyncContext } from '../job/sync-job.js'
import { acknowledged } from './alias-actions.js'

export function putSettings(
  context: SyncContext,
  name: string,
  settings: JsonObject,
): Promise<void> {
  return acknowledged(
    fetchBody(context, {
      method: 'PUT',
      path: indexPath(name, '_settings'),
      body: { index: settings },
    }),
  )
}

export function putMappings(
  context: SyncContext,
  name: string,
  mappings: JsonObject,
): Promise<void> {
  return acknowledged(
    fetchBody(context, { method: 'PUT', path: indexPath(name, '_mapping'), body: mappings }),
  )
}
