import {
  Client,
  ClusterConnectionPool,
  errors,
  Transport,
  UndiciConnection,
} from '@elastic/elasticsearch'
import { preferOfficial } from '@es-schema/core'
import { coreOf, isScoped } from './client/core-of.js'
import { cannotKeepScope } from './query/scope/scope.js'

preferOfficial({ Client, ClusterConnectionPool, errors, Transport, UndiciConnection })

/**
 * Gives the official Elasticsearch client on the connections of `es`, for requests that the models
 * do not offer. It connects `es` first, and closes with it. It adds no prefix to names.
 *
 * @example
 * const official = await officialClient(es)
 * await official.cat.indices()
 */
export async function officialClient(es: { $connect(): Promise<void> }): Promise<Client> {
  const core = coreOf(es)
  if (isScoped(es)) throw cannotKeepScope('`officialClient`', 'its requests reach every row.')
  await core.ready()
  return core.session.connection.officialClient()
}
