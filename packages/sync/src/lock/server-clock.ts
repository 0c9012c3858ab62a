import { indexPath } from '@es-schema/core'
import { fetchBody, type SyncJob } from '../job/sync-job.js'

const TIMEOUT_MS = 5000

/**
 * One reading of the server's clock, from which later times are counted on this process's own. The
 * server read its clock at some moment during the request, so each time is known within a range.
 */
export interface ServerClock {
  /** The server's time, at least, when `performance.now()` was `moment`. */
  earliest(moment: number): number
  /** The server's time, at most, when `performance.now()` was `moment`. */
  latest(moment: number): number
}

/**
 * Elasticsearch sends no `Date` header, but a date range that ends `now` comes back with that time.
 * This needs only `read` on the lock index. Undefined if the server does not tell.
 */
export async function readServerClock(job: SyncJob): Promise<ServerClock | undefined> {
  const now = { date_range: { field: 'es_schema_clock', ranges: [{ to: 'now' }] } }
  const request = {
    method: 'POST',
    path: indexPath(job.settings.lock.index, '_search'),
    query: { request_cache: false },
    body: { size: 0, aggs: { now } },
  } as const
  type Response = { aggregations?: { now: { buckets: { to?: number }[] } } }
  const sent = performance.now()
  const options = {
    retry: 'never',
    timeout: Math.min(TIMEOUT_MS, job.settings.lock.lease),
  } as const
  const response = await fetchBody<Response>(job, request, options).catch(() => undefined)
  const received = performance.now()
  const time = response?.aggregations?.now.buckets[0]?.to
  if (time === undefined) return undefined
  return {
    earliest: (moment) => Math.floor(time + moment - received),
    latest: (moment) => Math.ceil(time + moment - sent),
  }
}
