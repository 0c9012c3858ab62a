import type { Client } from '@elastic/elasticsearch'
import { indexNameProblem, isRecord, type ConfigValue, type Datasource } from '@es-schema/schema'
import { expectTimeout } from '../arguments/call-options.js'
import {
  expectBoolean,
  expectInteger,
  expectKeys,
  expectOneOf,
  expectString,
  optional,
} from '../arguments/expect-argument.js'
import { expected, invalid } from '../arguments/invalid.js'
import { EVENT_NAMES } from '../events/events.js'
import type { LogOption } from '../events/log.js'
import type { ConnectionSettings } from '../transport/connection.js'
import { resolveEndpoint } from '../transport/endpoint.js'
import { REFRESH_MODES, type RefreshMode } from './refresh-mode.js'

export const DEFAULT_URL = 'http://localhost:9200'

/** The options and the datasource as one, checked, with defaults. It holds no credentials. */
export interface Settings {
  readonly prefix: string
  /** A mode or an object, which sync checks. */
  readonly sync: unknown
  /** Undefined leaves the choice to each model. */
  readonly refresh: RefreshMode | undefined
  readonly timeout: number
  readonly retries: number
  readonly batch: boolean
  readonly maxSkip: number
  readonly log: LogOption | undefined
}

const TEXT_OPTIONS = ['cloudId', 'apiKey', 'username', 'password', 'caFile'] as const
const OPTIONS = [
  'url',
  ...TEXT_OPTIONS,
  'prefix',
  'sync',
  'refresh',
  'timeout',
  'retries',
  'batch',
  'maxSkip',
  'log',
  'client',
] as const
type Options = Partial<Record<(typeof OPTIONS)[number], unknown>>

export function resolveSettings(
  datasource: Datasource,
  input: unknown,
): { settings: Settings; target: ConnectionSettings['target'] } {
  const options = expectKeys(input ?? {}, '', OPTIONS, 'client option')
  const mode = configured(datasource.sync)
  const settings = {
    prefix: expectPrefix(options.prefix ?? configured(datasource.prefix) ?? ''),
    sync: isRecord(options.sync)
      ? { ...options.sync, mode: options.sync.mode ?? mode }
      : (options.sync ?? mode),
    refresh: optional(options.refresh, 'refresh', (value, path) =>
      expectOneOf(value, path, REFRESH_MODES),
    ),
    timeout: expectTimeout(options.timeout ?? 30_000, 'timeout'),
    retries: expectInteger(options.retries ?? 5, 'retries', 0),
    batch: expectBoolean(options.batch ?? true, 'batch'),
    maxSkip: expectInteger(options.maxSkip ?? 100_000, 'maxSkip', 0),
    log: optional(options.log, 'log', expectLog),
  }
  return { settings, target: targetOf(datasource, options) }
}

function targetOf(datasource: Datasource, options: Options): ConnectionSettings['target'] {
  if (options.client !== undefined) return { client: expectClient(options.client) }
  const urls = optional(options.url, 'url', expectUrls)
  const [cloudId, apiKey, username, password, caFile] = TEXT_OPTIONS.map((name) =>
    expectSecret(options[name], name),
  )
  // An option replaces the datasource's other way of saying the same thing, too.
  const hasLogin = username !== undefined || (urls?.some((url) => url.includes('@')) ?? false)
  const cloud = cloudId ?? (urls ? undefined : configured(datasource.cloudId))
  const endpoint = resolveEndpoint({
    urls: urls ?? (cloud === undefined ? datasourceUrls(datasource) : []),
    cloudId: cloud,
    apiKey: apiKey ?? (hasLogin ? undefined : configured(datasource.apiKey)),
    username: username ?? (hasLogin ? undefined : configured(datasource.username)),
    password:
      password ??
      (hasLogin && username === undefined ? undefined : configured(datasource.password)),
    caFile: caFile ?? configured(datasource.caFile),
  })
  return { endpoint }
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

/** An empty variable counts as unset. */
function configured(value: ConfigValue | undefined): string | undefined {
  return (typeof value === 'object' ? process.env[value.env] || value.fallback : value) || undefined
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

function expectSecret(value: unknown, path: string): string | undefined {
  if (value !== undefined && typeof value !== 'string') throw invalid(path, 'Expected a string.')
  return value || undefined
}

function expectPrefix(value: unknown): string {
  const prefix = expectString(value, 'prefix')
  const problem = indexNameProblem(`${prefix}a`)
  if (problem) throw invalid('prefix', `"${prefix}" cannot start an index name: ${problem}.`)
  return prefix
}

function expectLog(value: unknown, path: string): LogOption {
  if (Array.isArray(value))
    return value.map((name, position) => expectOneOf(name, `${path}[${position}]`, EVENT_NAMES))
  if (typeof value === 'boolean' || typeof value === 'function') return value as LogOption
  throw expected(path, 'true, false, a list of event names or a function', value)
}

function expectClient(value: unknown): Client {
  if (isRecord(value) && isRecord(value.transport) && isRecord(value.connectionPool))
    return value as unknown as Client
  throw invalid('client', 'Expected a Client of @elastic/elasticsearch.')
}
