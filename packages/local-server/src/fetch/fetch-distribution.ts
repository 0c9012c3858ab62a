import { join } from 'node:path'
import { cacheFolder } from '../cache-folder.js'
import { readDistribution, type Distribution } from '../distribution.js'
import { releaseName, type Release } from '../engines.js'
import { LocalServerError, SourceUnavailableError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'
import { fetchArchive } from './fetch-archive.js'
import { fetchFromMaven } from './fetch-from-maven.js'
import { fillCache } from './fill-cache.js'

const SOURCES = { archive: fetchArchive, maven: fetchFromMaven }
type DownloadSource = keyof typeof SOURCES

/** A release from the cache, else from the first source that delivers it. */
export async function fetchDistribution(
  release: Release,
  context: StartContext,
): Promise<Distribution> {
  const sources = allowedSources(context.env)
  const cache = await cacheFolder(context.env)
  const homeOf = (source: DownloadSource) =>
    join(cache, `${release.product}-${release.version}-${source}`)

  for (const source of sources) {
    const cached = await readDistribution(homeOf(source))
    if (cached) return cached
  }
  const reasons: string[] = []
  for (const source of sources) {
    try {
      const home = homeOf(source)
      await fillCache(home, context, (staging) => SOURCES[source](release, staging, context))
      return { ...release, home }
    } catch (error) {
      if (!(error instanceof SourceUnavailableError)) throw error
      reasons.push(error.message)
      if (source !== sources.at(-1)) context.notify(`${error.message} Trying Maven.`)
    }
  }
  throw new LocalServerError(
    [`${releaseName(release)} could not be fetched.`, ...reasons].join('\n  '),
    'Check the network, set ES_SCHEMA_DOWNLOAD_URL to a mirror, or unpack a distribution yourself and pass --server-home.',
  )
}

function allowedSources({ ES_SCHEMA_SERVER_SOURCE: chosen }: NodeJS.ProcessEnv): DownloadSource[] {
  if (!chosen) return ['archive', 'maven']
  if (chosen === 'archive' || chosen === 'maven') return [chosen]
  throw new LocalServerError(
    `ES_SCHEMA_SERVER_SOURCE is "${chosen}".`,
    'Set it to "archive" or "maven", or unset it to try both.',
  )
}
