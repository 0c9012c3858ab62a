import { invalid } from '../arguments/invalid.js'

export interface EndpointOptions {
  readonly urls: readonly string[]
  readonly cloudId: string | undefined
  readonly apiKey: string | undefined
  readonly username: string | undefined
  readonly password: string | undefined
  readonly caFile: string | undefined
}

/** Where to connect. The addresses hold no credentials, so they can be shown. */
export interface Endpoint {
  readonly nodes: readonly string[]
  readonly auth: { apiKey: string } | { username: string; password: string } | undefined
  readonly caFile: string | undefined
}

export function resolveEndpoint(options: EndpointOptions): Endpoint {
  const urls = (options.cloudId === undefined ? options.urls : [cloudUrl(options.cloudId)]).map(
    parseUrl,
  )
  return {
    nodes: urls.map((url) => url.origin + url.pathname.replace(/\/+$/, '')),
    auth: authOf(
      options,
      urls.find((url) => url.username !== ''),
    ),
    caFile: options.caFile,
  }
}

/** The text may hold a password, so no message repeats it. */
function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw invalid(
      'url',
      'Expected an address that starts with http:// or https://, with any special characters in its password percent-encoded.',
    )
  }
  // An unescaped "/", "?" or "#" in a password moves the rest of it out of the authority.
  if (url.search !== '' || url.hash !== '' || url.pathname.includes('@')) {
    throw invalid(
      'url',
      'An address cannot have a query or a fragment. Percent-encode any "/", "?" or "#" in its password.',
    )
  }
  return url
}

/** A cloud id is `name:base64(host[:port]$cluster[:port]$kibana)`. */
function cloudUrl(cloudId: string): string {
  const decoded = Buffer.from(cloudId.slice(cloudId.lastIndexOf(':') + 1), 'base64').toString()
  const parts = /^([\w.-]+)(:\d+)?\$([\w-]+)(:\d+)?(\$|$)/.exec(decoded)
  if (!parts)
    throw invalid('cloudId', "This is not a cloud id. Copy it from the deployment's page.")
  const [, host, hostPort, cluster, clusterPort] = parts
  return `https://${cluster}.${host}${clusterPort ?? hostPort ?? ''}`
}

function authOf(
  { apiKey, username, password }: EndpointOptions,
  url: URL | undefined,
): Endpoint['auth'] {
  if (apiKey !== undefined) {
    if (!/^[!-~]+$/.test(apiKey))
      throw invalid('apiKey', 'An API key cannot hold spaces or line breaks.')
    return { apiKey: apiKey.includes(':') ? Buffer.from(apiKey).toString('base64') : apiKey }
  }
  const user = username ?? (url && percentDecoded(url.username))
  if (user !== undefined)
    return { username: user, password: password ?? percentDecoded(url?.password ?? '') }
  if (password !== undefined) throw invalid('username', 'A `password` needs a `username`.')
  return undefined
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // A bare "%" is part of the password.
    return text
  }
}
