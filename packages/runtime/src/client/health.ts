import type { CallOptions, Connection, ServerInfo } from '@es-schema/core'

/** What `$health` gives. */
export interface Health {
  /** The cluster's health. It is `'unknown'` on Serverless, and without the `monitor` privilege. */
  readonly status: 'green' | 'yellow' | 'red' | 'unknown'
  /** Which kind of server this is. */
  readonly product: ServerInfo['product']
  /** The server's version, such as `9.4.3`. It is empty if this user may not ask for it. */
  readonly version: string
  /** The cluster's name, or null where `status` is `'unknown'`. */
  readonly clusterName: string | null
  /** How many nodes the cluster has, or null where `status` is `'unknown'`. */
  readonly nodes: number | null
}

interface HealthResponse {
  readonly status: 'green' | 'yellow' | 'red'
  readonly cluster_name: string
  readonly number_of_nodes: number
}

export async function readHealth(connection: Connection, options: CallOptions): Promise<Health> {
  const { status, body } = await connection.send<HealthResponse>(
    { method: 'GET', path: '/_cluster/health' },
    { ...options, allow: [403, 410] },
  )
  const { product, version } = await connection.server(options)
  if (status !== 200) return { status: 'unknown', product, version, clusterName: null, nodes: null }
  return {
    status: body.status,
    product,
    version,
    clusterName: body.cluster_name,
    nodes: body.number_of_nodes,
  }
}
