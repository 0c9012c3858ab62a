import { randomUUID } from 'node:crypto'
import { signingConnection, type AwsSigning } from './aws-signing.js'
import type { Endpoint } from './endpoint.js'
import type { OpenClient } from './exchange.js'
import {
  hasPreferredOfficial,
  loadInstalled,
  loadOfficial,
  type Official,
} from './load-official.js'
import { proxyConnection } from './proxy-connection.js'
import { holdClient } from './shared-clients.js'
import { hasHandlerApi, textConnection } from './text-connection.js'
import { readTlsFiles } from './tls-files.js'

/** Makes an official client that speaks to every supported server. The import is slow, so it is lazy. */
export async function openClient(endpoint: Endpoint): Promise<OpenClient> {
  const { nodes, auth, aws } = endpoint
  const official = await loadOfficial()
  const { Client, ClusterConnectionPool, Transport } = official

  // Version 8 rejects the "compatible-with=9" media types, and OpenSearch fails the product check.
  class PlainTransport extends Transport {
    constructor({
      productCheck,
      vendoredHeaders,
      ...options
    }: ConstructorParameters<typeof Transport>[0]) {
      super(options)
    }
  }

  const { Connection, readsText } = await chooseConnection(official, endpoint)
  const signing = aws && (await signingConnection(Connection, aws))
  const tls = await readTlsFiles(endpoint.tls)
  const options = {
    nodes: [...nodes],
    Transport: PlainTransport,
    Connection: signing?.Connection ?? Connection,
    // The default pool keeps sending a share of the requests to a node that is down.
    ConnectionPool: ClusterConnectionPool,
    ...(auth && { auth }),
    ...(tls && { tls }),
  }
  const { renewCredentials } = signing ?? {}
  const settings = [endpoint, tls, aws && awsIdentity(aws), hasPreferredOfficial()]
  return holdClient(settings, () => ({
    client: new Client(options),
    readsText,
    renewCredentials,
    endpoint,
  }))
}

/** What decides whose signature a request gets, beside fixed keys. No two functions count as one. */
function awsIdentity({ credentials }: AwsSigning): unknown {
  if (typeof credentials === 'function') return randomUUID()
  return Object.entries(process.env).filter(([name]) => name.startsWith('AWS_'))
}

async function chooseConnection(official: Official, { nodes: [url], proxy, aws }: Endpoint) {
  // Bun replaces undici with a module of its own, whose `Pool` sends nothing.
  if (proxy || process.versions.bun !== undefined) {
    const { HttpConnection } = await loadInstalled()
    const Connection = proxy ? proxyConnection(HttpConnection, proxy) : HttpConnection
    return { Connection, readsText: false }
  }
  // The fast path cannot be aborted while it waits for a signature.
  const readsText = !aws && url !== undefined && (await hasHandlerApi(official, url))
  return { Connection: readsText ? textConnection(official) : official.UndiciConnection, readsText }
}
