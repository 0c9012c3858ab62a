import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { nameOf, type Release } from '../engines.js'
import { LocalServerError, SourceUnavailable } from '../local-server-error.js'
import type { Context } from '../local-server-options.js'
import { archiveUrl } from './archive-url.js'
import { download } from './download.js'
import type { Staging } from './fill-cache.js'
import { hasChecksum } from './has-checksum.js'
import { unpack } from './unpack.js'

/** Short, since on a closed network this is how long the next source waits for its turn. */
const FIRST_ANSWER_MS = 5000
const STALL_MS = 60_000

/** Fetches the vendor's own archive, which brings its own Java. */
export async function fetchArchive(release: Release, staging: Staging, context: Context) {
  const url = archiveUrl(release, context.env.ES_SCHEMA_DOWNLOAD_URL)
  const checksum = await publishedChecksum(url, context)
  context.notify(`Downloading ${nameOf(release)} from ${url.host}. This happens once.`)
  const file = join(staging.scratch, url.pathname.endsWith('.zip') ? 'server.zip' : 'server.tgz')
  await pipeline(download(url, STALL_MS, context), createWriteStream(file))
  if (!(await hasChecksum(file, 'sha512', checksum, context.signal))) {
    throw new LocalServerError(
      `The download from ${url.host} does not match its published SHA-512, and was discarded.`,
      'Try again. If it fails again, use another mirror or set ES_SCHEMA_SERVER_SOURCE=maven.',
    )
  }
  await unpack(file, staging.unpacked, context.signal)
}

async function publishedChecksum(archive: URL, { signal }: Context): Promise<string> {
  const published = await text(
    download(new URL(`${archive.href}.sha512`), FIRST_ANSWER_MS, { signal }),
  )
  const [checksum] = /^[\da-f]{128}\b/i.exec(published.trim()) ?? []
  if (checksum) return checksum
  // Such as a firewall's page, sent with status 200.
  throw new SourceUnavailable(`${archive.host} answered with something other than a checksum.`)
}
