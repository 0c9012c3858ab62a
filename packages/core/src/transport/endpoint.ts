import { invalid } from '../arguments/invalid.js'
import type { AwsSigning } from './aws-signing.js'
import type { TlsFiles } from './tls-files.js'
import { isUnexpanded, unexpandedHint } from './unexpanded.js'

export interface EndpointOptions extends TlsFiles {
  readonly urls: readonly string[]
  readonly cloudId: string | undefined
  readonly apiKey: string | undefined
  readonly username: string | undefined
  readonly password: string | undefined
  readonly proxy: string | undefined
  readonly aws: AwsSigning | undefined
}

/** Where to connect. The addresses of the `nodes` hold no credentials, so they can be shown. */
export interface Endpoint {
  readonly nodes: readonly string[]
  readonly auth: { apiKey: string } | Login | undefined
  readonly tls: TlsFiles
  readonly proxy: { readonly origin: string; readonly login: Login | undefined } | undefined
  readonly aws: AwsSigning | undefined
}

interface Login {
  readonly username: string
  readonly password: string
}

export function resolveEndpoint(options: EndpointOptions): Endpoint {
  const { cloudId, caFile, certFile, keyFile, keyPassphrase, aws } = options
  const urls = (cloudId === undefined ? options.urls : [cloudUrl(cloudId)]).map((url) =>
    parseUrl(url, 'url'),
  )
  const auth = authOf(
    options,
    urls.find((url) => url.username !== ''),
  )
  if (auth && aws)
    throw invalid(
      'awsRegion',
      'A signed request cannot have a password or an API key too. Remove one of the two.',
    )
  if (keyFile !== undefined && certFile === undefined)
    throw invalid('certFile', 'A `keyFile` needs a `certFile`.')
  return {
    nodes: urls.map((url) => url.origin + url.pathname.replace(/\/+$/, '')),
    auth,
    tls: { caFile, certFile, keyFile, keyPassphrase },
    proxy: options.proxy === undefined ? undefined : proxyOf(parseUrl(options.proxy, 'proxy')),
    aws,
  }
}

/** The value of an `authorization` or `proxy-authorization` header. */
export function basicAuthorization({ username, password }: Login): string {
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`
}

function proxyOf({ origin, username, password }: URL): Endpoint['proxy'] {
  const login = { username: percentDecoded(username), password: percentDecoded(password) }
  return { origin, login: username === '' && password === '' ? undefined : login }
}

/** The text may hold a password, so no message repeats it. */
function parseUrl(text: string, path: string): URL {
  const hint = unexpandedHint(text.slice(text.lastIndexOf('@') + 1))
  if (hint) throw invalid(path, hint.trim())
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw invalid(
      path,
      'Expected an address that starts with http:// or https://, with any special characters in its password percent-encoded.',
    )
  }
  // An unescaped "/", "?" or "#" in a password moves the rest of it out of the authority.
  if (url.search !== '' || url.hash !== '' || url.pathname.includes('@')) {
    throw invalid(
      path,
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
    throw invalid(
      'cloudId',
      `This is not a cloud id. Copy it from the deployment's page.${unexpandedHint(cloudId)}`,
    )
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
    return {
      apiKey:
        apiKey.includes(':') && !isUnexpanded(apiKey)
          ? Buffer.from(apiKey).toString('base64')
          : apiKey,
    }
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
