import { majorOf, releaseName, type Release } from '../engines.js'
import { LocalServerError, SourceUnavailableError } from '../local-server-error.js'

/** The vendors' names for each platform that they build for. */
const PLATFORMS: Record<Release['product'], Record<string, string>> = {
  elasticsearch: {
    'linux-x64': 'linux-x86_64.tar.gz',
    'linux-arm64': 'linux-aarch64.tar.gz',
    'darwin-x64': 'darwin-x86_64.tar.gz',
    'darwin-arm64': 'darwin-aarch64.tar.gz',
    'win32-x64': 'windows-x86_64.zip',
  },
  opensearch: {
    'linux-x64': 'linux-x64.tar.gz',
    'linux-arm64': 'linux-arm64.tar.gz',
    'win32-x64': 'windows-x64.zip',
  },
}

/** Where the vendor, or a mirror, has the archive for a platform. */
export function archiveUrl(
  release: Release,
  mirror: string | undefined,
  platform = `${process.platform}-${process.arch}`,
): URL {
  const { product, version } = release
  const suffix = PLATFORMS[product][platform]
  if (!suffix)
    throw new SourceUnavailableError(`${releaseName(release)} has no archive for ${platform}.`)
  const [folder, name] = vendorLocation(release)
  const address = `${(mirror || folder).replace(/\/+$/, '')}/${name}-${version}-${suffix}`
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address)
  throw new LocalServerError(
    'ES_SCHEMA_DOWNLOAD_URL is not an http or https address.',
    'Set it to the address of the folder that holds the archives.',
  )
}

/** The k-NN plugin, which vectors need, comes only in OpenSearch's full bundle. */
export function isBundle(release: Release): boolean {
  return release.product === 'opensearch' && majorOf(release) >= 3
}

function vendorLocation(release: Release): [folder: string, name: string] {
  if (release.product === 'elasticsearch')
    return ['https://artifacts.elastic.co/downloads/elasticsearch', 'elasticsearch']
  const [kind, name] = isBundle(release) ? ['bundle', 'opensearch'] : ['core', 'opensearch-min']
  return [`https://artifacts.opensearch.org/releases/${kind}/opensearch/${release.version}`, name]
}
