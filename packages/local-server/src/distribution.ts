import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import type { Release } from './engines.js'
import { hasCode } from './local-server-error.js'

/** An unpacked server. */
export interface Distribution extends Release {
  readonly home: string
}

const SERVER_JAR = /^(elasticsearch|opensearch)-(\d+\.\d+\.\d+)(?:-[\w.]+)?\.jar$/

/** What is unpacked in a folder, if it is a server. */
export async function readDistribution(home: string): Promise<Distribution | undefined> {
  const jars = await readdir(join(home, 'lib')).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return []
    throw error
  })
  for (const jar of jars) {
    const [, product, version] = SERVER_JAR.exec(jar) ?? []
    if (version)
      return { home, version, product: product === 'opensearch' ? product : 'elasticsearch' }
  }
  return undefined
}
