import { once } from 'node:events'
import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { startLocalServer, type LocalServerOptions } from '@es-schema/local-server'
import { quickFolder } from './lean-server.js'

/** A small heap and only the quick compiler, for servers that live for one test file. */
export const SHORT_LIVED_JVM = ['-Xms400m', '-Xmx400m', '-XX:TieredStopAtLevel=1']

interface ClusterOptions extends Pick<
  LocalServerOptions,
  'engine' | 'settings' | 'configFiles' | 'javaOptions'
> {
  /** Further settings for the node at this position. */
  nodeSettings?: (at: number) => LocalServerOptions['settings']
}

/** Starts nodes that form one cluster. `nodes[n].kill()` is a crash. */
export async function startCluster(
  size: number,
  {
    engine,
    settings,
    nodeSettings,
    configFiles = {},
    javaOptions = SHORT_LIVED_JVM,
  }: ClusterOptions = {},
) {
  const folder = await mkdtemp(join(await quickFolder(), 'es-schema-cluster-'))
  await chmod(folder, 0o755)
  const ports = await freePorts(size)
  const names = ports.map((_, at) => `node-${at}`)
  const failed = new AbortController()
  const starting = names.map((name, at) =>
    startLocalServer({
      folder: join(folder, name),
      engine,
      port: 0,
      signal: failed.signal,
      javaOptions,
      configFiles,
      settings: {
        'node.name': name,
        'transport.port': ports[at],
        'discovery.type': engine?.startsWith('opensearch') ? 'zen' : 'multi-node',
        'discovery.seed_hosts': ports.map((port) => `127.0.0.1:${port}`),
        'cluster.initial_master_nodes': names,
        ...settings,
        ...nodeSettings?.(at),
      },
    }),
  )
  const close = async () => {
    failed.abort()
    await Promise.allSettled(starting.map(async (node) => (await node).kill()))
    await rm(folder, { recursive: true, force: true })
  }
  try {
    return { nodes: await Promise.all(starting), close }
  } catch (error) {
    await close()
    throw error
  }
}

/** From below the range that the system hands out, so nothing takes one while Java starts. */
export async function freePorts(count: number) {
  const ports: number[] = []
  for (let port = 21_000 + Math.floor(Math.random() * 10_000); ports.length < count; port++) {
    const server = createServer().listen(port, '127.0.0.1')
    const isFree = await once(server, 'listening').then(
      () => true,
      () => false,
    )
    if (isFree) ports.push((server.address() as AddressInfo).port)
    await new Promise((resolve) => server.close(resolve))
  }
  return ports
}
