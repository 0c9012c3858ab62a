import { indexNameProblem, isRecord, type Datasource } from '@es-schema/schema'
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
import { unexpandedHint } from '../transport/unexpanded.js'
import { configured } from './configured.js'
import { REFRESH_MODES, type RefreshMode } from './refresh-mode.js'
import { TARGET_OPTIONS, targetOf } from './target.js'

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

const OPTIONS = [
  ...TARGET_OPTIONS,
  'prefix',
  'sync',
  'refresh',
  'timeout',
  'retries',
  'batch',
  'maxSkip',
  'log',
] as const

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

function expectPrefix(value: unknown): string {
  const prefix = expectString(value, 'prefix')
  const problem = indexNameProblem(`${prefix}a`)
  if (problem)
    throw invalid(
      'prefix',
      `"${prefix}" cannot start an index name: ${problem}.${unexpandedHint(prefix)}`,
    )
  return prefix
}

function expectLog(value: unknown, path: string): LogOption {
  if (Array.isArray(value))
    return value.map((name, position) => expectOneOf(name, `${path}[${position}]`, EVENT_NAMES))
  if (typeof value === 'boolean' || typeof value === 'function') return value as LogOption
  throw expected(path, 'true, false, a list of event names or a function', value)
}
