import type { CallOptions, Connection, ServerInfo } from '@es-schema/core'

export interface Health {
  /** `'unknown'` where the server does not say: on Serverless, or without the monitor privilege. */
  readonly status: 'green' | 'yellow' | 'red' | 'unknown'
  readonly product: ServerInfo['product']
  readonly version: string
  readonly clusterName: string | null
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
