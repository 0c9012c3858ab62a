import { send, type SyncJob } from '../job/sync-job.js'
import { documentPath, LOCK_FORMAT } from './lock-store.js'

interface SightingResponse {
  readonly _source?: { readonly es_schema_sighting?: { version: string; seenAt: number } }
}

/**
 * The server's time at which someone first saw this version of a lock that carries no time, as those
 * of version 0.1.0 do not. The first to see it notes `now` in a document beside the lock, so that
 * processes which each live for less than the lease can add their waiting up.
 */
export async function firstSighting(
  job: SyncJob,
  version: string,
  now: number,
): Promise<number | undefined> {
  try {
    const request = { method: 'GET', path: pathOf(job) } as const
    const { body } = await send<SightingResponse>(job, request, { allow: [404] })
    const sighting = body._source?.es_schema_sighting
    if (sighting?.version === version) return sighting.seenAt
    const es_schema_sighting = { format: LOCK_FORMAT, version, seenAt: now }
    await send(job, { method: 'PUT', path: pathOf(job), body: { es_schema_sighting } })
  } catch {
    // A user who may not write to the lock index watches the lock for a whole lease instead.
  }
  return undefined
}

export async function forgetSighting(job: SyncJob): Promise<void> {
  await send(job, { method: 'DELETE', path: pathOf(job) }, { allow: [404] }).catch(() => {})
}

/** No index has a space in its name, so this is the id of no lock. */
function pathOf(job: SyncJob): string {
  return documentPath(job, '_doc', `${job.name} seen`)
}
