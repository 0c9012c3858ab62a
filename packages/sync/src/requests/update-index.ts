import { indexPath, toServerIndex, toServerMappings, type IndexBody } from '@es-schema/core'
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

export async function putMappings(
  context: SyncContext,
  name: string,
  mappings: JsonObject,
): Promise<void> {
  const body = toServerMappings(await context.session.connection.server(), mappings)
  await acknowledged(fetchBody(context, { method: 'PUT', path: indexPath(name, '_mapping'), body }))
}

/** The body for a new index or a template, as this server takes it. */
export async function indexBody<Body extends IndexBody>(
  { session }: SyncContext,
  body: Body,
): Promise<Body> {
  return toServerIndex(await session.connection.server(), body)
}
