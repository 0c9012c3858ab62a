import { indexPath, isEsError, serverError } from '@es-schema/core'
import { withReplicaSettings } from '../job/replica-settings.js'
import { send, type SyncJob } from '../job/sync-job.js'
import type { SyncEvent } from '../public-types.js'
import { refuseLaterFormat } from '../state/sync-record.js'

export const LOCK_FORMAT = 1

export interface LockContent extends Pick<SyncEvent, 'message' | 'progress'> {
  /** Unique to one holding of the lock. */
  readonly owner: string
  /**
   * In milliseconds. Waiters use this and not their own setting, since the owner's heartbeat
   * follows it.
   */
  readonly lease: number
  /** By the server's clock, in milliseconds since 1970. Version 0.1.0 writes neither. */
  readonly takenAt?: number | undefined
  readonly renewedAt?: number | undefined
}

/** Names one state of the document, for compare-and-set. */
export interface LockVersion {
  readonly if_seq_no: number
  readonly if_primary_term: number
}

export type LockReading =
  | { readonly kind: 'free' | 'no index' | 'unreadable' }
  | { readonly kind: 'held'; readonly content: LockContent; readonly version: LockVersion }

interface LockDocumentResponse {
  readonly found?: boolean
  readonly _seq_no: number
  readonly _primary_term: number
  readonly _source?: { readonly es_schema_lock?: LockContent & { readonly format: number } }
}

export async function readLock(job: SyncJob): Promise<LockReading> {
  try {
    const request = { method: 'GET', path: documentPath(job, '_doc') } as const
    const { body } = await send<LockDocumentResponse>(job, request, { allow: [404] })
    const content = body._source?.es_schema_lock
    if (!content) return { kind: body.found === undefined ? 'no index' : 'free' }
    refuseLaterFormat(content.format, LOCK_FORMAT, `The lock of "${job.name}"`)
    return { kind: 'held', content, version: versionOf(body) }
  } catch (error) {
    // The lock index responds with 503 while another process is still creating it.
    if (isEsError(error, 'SERVER') && error.meta.status === 503) return { kind: 'unreadable' }
    throw error
  }
}

/** Replaces the version given, or with none creates the lock. Undefined if someone else was first. */
export async function writeLock(
  job: SyncJob,
  content: LockContent,
  replaces: LockVersion | undefined,
): Promise<LockVersion | undefined> {
  const path = documentPath(job, replaces ? '_doc' : '_create')
  const body = { es_schema_lock: { format: LOCK_FORMAT, ...content } }
  const response = await send<LockDocumentResponse>(
    job,
    { method: 'PUT', path, query: { ...replaces }, body },
    { allow: [409] },
  )
  if (response.status !== 409) return versionOf(response.body)
  // If the response to our write was lost and the transport sent it again, it conflicts with
  // itself. So check whose lock it is now.
  const now = await readLock(job)
  if (now.kind === 'unreadable') throw serverError(503, { reason: 'the lock cannot be read' })
  return now.kind === 'held' && now.content.owner === content.owner ? now.version : undefined
}

export async function deleteLock(job: SyncJob, owner: string, version: LockVersion): Promise<void> {
  const remove = (query: LockVersion) =>
    send(
      job,
      { method: 'DELETE', path: documentPath(job, '_doc'), query: { ...query } },
      { allow: [404, 409] },
    )
  if ((await remove(version)).status !== 409) return
  // A heartbeat whose answer was lost has left a version that we do not know.
  const now = await readLock(job)
  if (now.kind === 'held' && now.content.owner === owner) await remove(now.version)
}

export async function createLockIndex(job: SyncJob): Promise<void> {
  const { serverless } = await job.session.connection.server()
  const settings = {
    hidden: true,
    auto_expand_replicas: '0-1',
    ...(!serverless && { number_of_shards: 1 }),
  }
  // Spelled out, so that a template which happens to match the name cannot get in the way.
  const mappings = {
    dynamic: false,
    _routing: { required: false },
    _meta: { es_schema_locks: { format: LOCK_FORMAT } },
  }
  const path = indexPath(job.settings.lock.index)
  try {
    await withReplicaSettings(job, { settings }, (fitted) =>
      send(job, { method: 'PUT', path, body: { settings: fitted, mappings } }),
    )
  } catch (error) {
    if (!isEsError(error, 'SERVER') || error.meta.type !== 'resource_already_exists_exception')
      throw error
  }
}

export function documentPath({ settings, name }: SyncJob, endpoint: string, id = name): string {
  return indexPath(settings.lock.index, `${endpoint}/${encodeURIComponent(id)}`)
}

function versionOf({ _seq_no, _primary_term }: LockDocumentResponse): LockVersion {
  return { if_seq_no: _seq_no, if_primary_term: _primary_term }
}
