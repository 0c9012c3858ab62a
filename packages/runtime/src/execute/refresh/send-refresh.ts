import {
  EsError,
  isEsError,
  serverReason,
  withRetries,
  type Session,
  type ShardCounts,
} from '@es-schema/core'
import { refreshRequest } from '../../query/request/refresh-request.js'

/** A shard fails inside a 200 when, say, a rebuild drops the index that the alias had just named. */
export function sendRefresh({ connection, settings }: Session, index: string): Promise<void> {
  const isRetryable = (error: unknown) => isEsError(error, 'PARTIAL_RESULT')
  return withRetries({ retries: settings.retries, isRetryable }, async () => {
    const { _shards } = await connection.request<{ _shards?: ShardCounts }>(refreshRequest(index))
    if (!_shards?.failed) return
    const reason = serverReason(_shards.failures?.[0]?.reason ?? {})
    const message = `${_shards.failed} shards of "${index}" did not refresh, so recent writes could be missing: ${reason}`
    throw new EsError('PARTIAL_RESULT', message, { timedOut: false, failedShards: _shards.failed })
  })
}
