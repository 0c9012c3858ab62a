import { randomUUID } from 'node:crypto'
import { signingConnection, type AwsSigning } from './aws-signing.js'
import type { Endpoint } from './endpoint.js'
import type { OpenClient } from './exchange.js'
import { loadTransport, preferredOfficial, type Official } from './load-official.js'
import { proxyConnection } from './proxy-connection.js'
import { holdSockets } from './shared-sockets.js'
import { hasHandlerApi, textConnection } from './text-connection.js'
import { readTlsFiles } from './tls-files.js'

/** Opens the official client's transport to the nodes. The import is slow, so it is lazy. */
export async function openClient(endpoint: Endpoint): Promise<OpenClient> {
  const { nodes, auth, aws } = endpoint
  const preferred = preferredOfficial()
  const official = preferred ?? (await loadTransport())
  const { Connection, readsText } = await chooseConnection(official, endpoint)
  const signing = aws && (await signingConnection(Connection, aws))
  const tls = await readTlsFiles(endpoint.tls)
  const { renewCredentials } = signing ?? {}
  const settings = [endpoint, tls, aws && awsIdentity(aws), preferred !== undefined]
  function create(): OpenClient {
    // The official client's default pool keeps sending a share of the requests to a node that is down.
    const connectionPool = new official.ClusterConnectionPool({
      Connection: signing?.Connection ?? Connection,
      ...(auth && { auth }),
      ...(tls && { tls }),
    })
    connectionPool.addConnection(nodes.map((node) => ({ url: new URL(node) })))
    const transport = new official.Transport({
      connectionPool,
      diagnostic: connectionPool.diagnostic,
    })
    const client = { connectionPool, transport, close: () => connectionPool.empty() }
    return { client, readsText, renewCredentials, endpoint }
  }
  const { value, release } = holdSockets(settings, create, ({ client }) => client.close())
  return { ...value, release }
}

/** What decides whose signature a request gets, beside fixed keys. No two functions count as one. */
function awsIdentity({ credentials }: AwsSigning): unknown {
  if (typeof credentials === 'function') return randomUUID()
  return Object.entries(process.env).filter(([name]) => name.startsWith('AWS_'))
}

async function chooseConnection(official: Official, { nodes: [url], proxy, aws }: Endpoint) {
  // Bun replaces undici with a module of its own, whose `Pool` sends nothing.
  if (proxy || process.versions.bun !== undefined) {
    const { HttpConnection } = await loadTransport()
    const Connection = proxy ? proxyConnection(HttpConnection, proxy) : HttpConnection
    return { Connection, readsText: false }
  }
  // The fast path cannot be aborted while it waits for a signature.
  const readsText = !aws && url !== undefined && (await hasHandlerApi(official, url))
  return { Connection: readsText ? textConnection(official) : official.UndiciConnection, readsText }
}
