import { existsSync } from 'node:fs'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Distribution } from '../distribution.js'
import type { LocalServerOptions } from '../local-server-options.js'
import { chownToServer } from '../server-user.js'

/**
 * Settings that turn off what a development server does not need. Each is set only if its module's
 * folder exists, since a server refuses a setting that it does not know.
 */
const OFF_IF_PRESENT = {
  elasticsearch: [
    ['modules/x-pack-security', 'xpack.security.enabled', false],
    ['modules/x-pack-ml', 'xpack.ml.enabled', false],
    ['modules/ingest-geoip', 'ingest.geoip.downloader.enabled', false],
  ],
  opensearch: [['plugins/opensearch-security', 'plugins.security.disabled', true]],
} as const

/**
 * JVM options that write files into the distribution's folder, which is shared and may be
 * read-only.
 */
const WRITES_FILES = /^.*(-Xlog|ErrorFile|HeapDump).*$/gm

/** Makes a node's folders, all but `data` afresh, and writes its configuration. */
export async function writeConfig(
  folder: string,
  distribution: Distribution,
  options: LocalServerOptions,
): Promise<void> {
  const fresh = ['config', 'logs', 'tmp'].map((name) => join(folder, name))
  const all = [...fresh, join(folder, 'data')]
  for (const path of fresh) await rm(path, { recursive: true, force: true })
  for (const path of all) await mkdir(path, { recursive: true })

  const shipped = (name: string) => readFile(join(distribution.home, 'config', name), 'utf8')
  const files = {
    'jvm.options': (await shipped('jvm.options')).replace(WRITES_FILES, ''),
    'log4j2.properties': await shipped('log4j2.properties'),
    [`${distribution.product}.yml`]: Object.entries(settingsOf(folder, distribution, options))
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
      .join(''),
    ...options.configFiles,
  }
  for (const [name, content] of Object.entries(files)) {
    await writeFile(join(folder, 'config', name), content)
  }
  for (const path of all) await chownToServer(path)
}

function settingsOf(folder: string, { home, product }: Distribution, options: LocalServerOptions) {
  const present = OFF_IF_PRESENT[product].filter(([path]) => existsSync(join(home, path)))
  return {
    'cluster.name': 'es-schema',
    'node.name': 'local',
    'discovery.type': 'single-node',
    'network.host': '127.0.0.1',
    'http.port': options.port,
    'transport.port': 0,
    // The node then writes its port to a file, so we cannot mistake another server for it.
    'node.portsfile': true,
    'path.data': join(folder, 'data'),
    'path.logs': join(folder, 'logs'),
    'cluster.routing.allocation.disk.threshold_enabled': false,
    ...Object.fromEntries(present.map(([, key, value]) => [key, value])),
    ...options.settings,
  }
}
