import { readFile } from 'node:fs/promises'
import { invalid } from '../arguments/invalid.js'
import type { Endpoint } from './endpoint.js'
import type { OpenClient } from './exchange.js'
import { loadInstalled, loadOfficial, type Official } from './load-official.js'
import { hasHandlerApi, textConnection } from './text-connection.js'

/** Makes an official client that speaks to every supported server. The import is slow, so it is lazy. */
export async function openClient({ nodes, auth, caFile }: Endpoint): Promise<OpenClient> {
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

  const { Connection, readsText } = await chooseConnection(official, nodes)
  const client = new Client({
    nodes: [...nodes],
    Transport: PlainTransport,
    Connection,
    // The default pool keeps sending a share of the requests to a node that is down.
    ConnectionPool: ClusterConnectionPool,
    ...(auth && { auth }),
    ...(caFile !== undefined && { tls: { ca: await readCaFile(caFile) } }),
  })
  return { client, isOurs: true, readsText }
}

async function chooseConnection(official: Official, [url]: readonly string[]) {
  // Bun replaces undici with a module of its own, whose `Pool` sends nothing.
  if (process.versions.bun !== undefined)
    return { Connection: (await loadInstalled()).HttpConnection, readsText: false }
  const readsText = url !== undefined && (await hasHandlerApi(official, url))
  return { Connection: readsText ? textConnection(official) : official.UndiciConnection, readsText }
}

async function readCaFile(caFile: string): Promise<string> {
  const text = await readFile(caFile, 'utf8').catch((error: NodeJS.ErrnoException) => {
    throw invalid(
      'caFile',
      `Cannot read the file (${error.code}). Give the path of a PEM certificate.`,
    )
  })
  if (!text.includes('-----BEGIN')) throw invalid('caFile', `${caFile} holds no PEM certificate.`)
  return text
}
