import { createWriteStream } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { releaseName, type Release } from '../engines.js'
import { LocalServerError, SourceUnavailableError } from '../local-server-error.js'
import type { StartContext } from '../local-server-options.js'
import { archiveUrl, isBundle } from './archive-url.js'
import { download } from './download.js'
import type { StagingFolders } from './fill-cache.js'
import { hasChecksum } from './has-checksum.js'
import { unpack } from './unpack.js'

/**
 * Short, because on a network that blocks the vendor's site this is how long we wait before trying
 * Maven.
 */
const CHECKSUM_TIMEOUT_MS = 5000
const DOWNLOAD_IDLE_TIMEOUT_MS = 60_000

/** Fetches the vendor's own archive, which brings its own Java. */
export async function fetchArchive(
  release: Release,
  staging: StagingFolders,
  context: StartContext,
) {
  const url = archiveUrl(release, context.env.ES_SCHEMA_DOWNLOAD_URL)
  const checksum = await publishedChecksum(url, context)
  context.notify(`Downloading ${releaseName(release)} from ${url.host}. This happens once.`)
  const file = join(staging.scratch, url.pathname.endsWith('.zip') ? 'server.zip' : 'server.tgz')
  await pipeline(download(url, DOWNLOAD_IDLE_TIMEOUT_MS, context), createWriteStream(file))
  if (!(await hasChecksum(file, 'sha512', checksum, context.signal))) {
    throw new LocalServerError(
      `The download from ${url.host} does not match its published SHA-512, and was discarded.`,
      'Try again. If it fails again, use another mirror or set ES_SCHEMA_SERVER_SOURCE=maven.',
    )
  }
  await unpack(file, staging.unpacked, context.signal)
  if (isBundle(release)) await keepVectorPlugin(join(staging.unpacked, 'plugins'))
}

/** The bundle's other plugins need configuration, make indexes of their own and slow the start. */
async function keepVectorPlugin(plugins: string): Promise<void> {
  for (const name of await readdir(plugins))
    if (name !== 'opensearch-knn') await rm(join(plugins, name), { recursive: true })
}

async function publishedChecksum(archive: URL, { signal }: StartContext): Promise<string> {
  const published = await text(
    download(new URL(`${archive.href}.sha512`), CHECKSUM_TIMEOUT_MS, { signal }),
  )
  const [checksum] = /^[\da-f]{128}\b/i.exec(published.trim()) ?? []
  if (checksum) return checksum
  // The response may be a firewall's page, sent with status 200.
  throw new SourceUnavailableError(`${archive.host} answered with something other than a checksum.`)
}
