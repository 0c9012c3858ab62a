import type { Client } from '@elastic/elasticsearch'
import { AWS_SERVICES, isRecord, PROVIDERS, type Datasource } from '@es-schema/schema'
import { expectOneOf, expectString, optional } from '../arguments/expect-argument.js'
import { invalid } from '../arguments/invalid.js'
import { expectAwsCredentials } from '../transport/aws-credentials.js'
import type { AwsSigning } from '../transport/aws-signing.js'
import type { ConnectionSettings } from '../transport/connection.js'
import { resolveEndpoint, type Endpoint } from '../transport/endpoint.js'
import { configured } from './configured.js'

export const DEFAULT_URL = 'http://localhost:9200'

/** `es-schema dev` sets it to its server's address, which is reached without a proxy or a signature. */
export const LOCAL_URL_VARIABLE = 'ES_SCHEMA_LOCAL_URL'

const TEXT_OPTIONS = [
  ...(['cloudId', 'apiKey', 'username', 'password'] as const),
  ...(['caFile', 'certFile', 'keyFile', 'keyPassphrase'] as const),
  ...(['proxy', 'provider', 'awsRegion', 'awsService'] as const),
]
export const TARGET_OPTIONS = ['url', ...TEXT_OPTIONS, 'awsCredentials', 'client'] as const

type Options = Partial<Record<(typeof TARGET_OPTIONS)[number], unknown>>
type TextOption = (typeof TEXT_OPTIONS)[number]

/** Where and how to connect, from the options and the datasource. */
export function targetOf(datasource: Datasource, options: Options): ConnectionSettings['target'] {
  const named = options.provider ?? configured(datasource.provider)
  const provider = optional(named, 'provider', (value, path) => expectOneOf(value, path, PROVIDERS))
  if (options.client !== undefined) return { client: expectClient(options.client), provider }
  const resolve = () => endpointOf(datasource, options)
  // A build imports the module that makes the client, without the variables that the program will have.
  const lacksUrl =
    options.url === undefined &&
    !(textOption(options, 'cloudId') ?? configured(datasource.cloudId)) &&
    datasource.url?.some((value) => typeof value === 'object' && configured(value) === undefined)
  return lacksUrl ? { resolve, provider } : { endpoint: resolve(), provider }
}

/** An option replaces the datasource's other ways of saying the same thing, too. */
function endpointOf(schemaSource: Datasource, options: Options): Endpoint {
  const given = optional(options.url, 'url', expectUrls)
  const option = (name: TextOption) => textOption(options, name)
  const cloudId = option('cloudId') ?? (given ? undefined : configured(schemaSource.cloudId))
  const urls = given ?? (cloudId === undefined ? datasourceUrls(schemaSource) : [])

  const isLocal = urls.length === 1 && urls[0] === process.env[LOCAL_URL_VARIABLE]
  const { proxy, awsRegion, caFile, certFile, keyFile, keyPassphrase, ...direct } = schemaSource
  const datasource: Datasource = isLocal ? direct : schemaSource
  const setting = (name: TextOption, isReplaced = false) =>
    option(name) ?? (isReplaced ? undefined : configured(datasource[name]))

  const hasUser = option('username') !== undefined
  const hasLogin = hasUser || (given?.some((url) => url.includes('@')) ?? false)
  const signs = option('awsRegion') !== undefined
  const region = setting('awsRegion', hasLogin || !!option('apiKey') || options.awsRegion === '')
  const hasCertificate = option('certFile') !== undefined
  return resolveEndpoint({
    urls,
    cloudId,
    apiKey: setting('apiKey', signs || hasLogin),
    username: setting('username', signs || hasLogin),
    password: setting('password', signs || (hasLogin && !hasUser)),
    caFile: setting('caFile'),
    certFile: setting('certFile'),
    keyFile: setting('keyFile', hasCertificate),
    keyPassphrase: setting('keyPassphrase', hasCertificate),
    proxy: setting('proxy', options.proxy === ''),
    aws: signingOf(region, setting('awsService'), isLocal ? undefined : options.awsCredentials),
  })
}

function signingOf(
  region: string | undefined,
  service = 'es',
  credentials: unknown,
): AwsSigning | undefined {
  if (region === undefined && credentials === undefined) return undefined
  if (region === undefined || !/^[a-z\d-]+$/.test(region))
    throw invalid('awsRegion', 'Signing needs the name of a region, such as "eu-west-1".')
  return {
    region,
    service: expectOneOf(service, 'awsService', AWS_SERVICES),
    credentials: optional(credentials, 'awsCredentials', (value) =>
      typeof value === 'function' ? (value as () => unknown) : expectAwsCredentials(value),
    ),
  }
}

function datasourceUrls({
  url = [{ env: 'ELASTICSEARCH_URL', fallback: DEFAULT_URL }],
}: Datasource): string[] {
  return url.flatMap((value) => {
    const text = configured(value)
    if (text !== undefined) return splitUrls(text)
    throw invalid(
      'url',
      typeof value === 'string'
        ? 'It is empty.'
        : `The environment variable ${value.env} is not set.`,
    )
  })
}

/** One variable can name several nodes, with commas between them. */
function splitUrls(text: string): string[] {
  return text.trim().split(/\s*,\s*(?=https?:\/\/)/)
}

function expectUrls(value: unknown, path: string): string[] {
  const urls = [value].flat().flatMap((url) => splitUrls(expectString(url, path)))
  if (urls.length === 0) throw invalid(path, 'The list of addresses is empty.')
  return urls
}

/** The value may be a secret, so the error does not show it. */
function textOption(options: Options, name: TextOption): string | undefined {
  const value = options[name]
  if (value !== undefined && typeof value !== 'string') throw invalid(name, 'Expected a string.')
  return value || undefined
}

function expectClient(value: unknown): Client {
  if (isRecord(value) && isRecord(value.transport) && isRecord(value.connectionPool))
    return value as unknown as Client
  throw invalid(
    'client',
    'Expected a Client of @elastic/elasticsearch or @opensearch-project/opensearch.',
  )
}
