import {
  expectBoolean,
  expectInteger,
  expectKeys,
  expectOneOf,
  expectString,
  expectTimeout,
  invalid,
  optional,
  type Settings,
} from '@es-schema/core'
import { indexNameProblem, isRecord, SYNC_MODES, type SyncMode } from '@es-schema/schema'

export const DEFAULT_MAX_BLOCK = 5000

export interface SyncSettings {
  readonly mode: SyncMode
  readonly background: boolean
  readonly timeout: number | undefined
  /** Undefined unless the user gave it, since the default does not apply to every hold. */
  readonly maxBlock: number | undefined
  /** Rows a second. */
  readonly rate: number | undefined
  readonly lock: { readonly enabled: boolean; readonly index: string; readonly lease: number }
}

export function syncSettings({ sync, prefix }: Settings): SyncSettings {
  const input = isRecord(sync)
    ? expectKeys(sync, 'sync', ['mode', 'background', 'lock', 'timeout', 'maxBlock', 'rate'])
    : { mode: sync }
  return {
    mode: expectOneOf(input.mode ?? 'smooth', isRecord(sync) ? 'sync.mode' : 'sync', SYNC_MODES),
    background: expectBoolean(input.background ?? false, 'sync.background'),
    timeout: optional(input.timeout, 'sync.timeout', expectTimeout),
    maxBlock: optional(input.maxBlock, 'sync.maxBlock', expectTimeout),
    rate: optional(input.rate, 'sync.rate', (rate, path) =>
      expectInteger(rate, path, 1, 2 ** 31 - 1),
    ),
    lock: lockSettings(input.lock ?? true, prefix),
  }
}

function lockSettings(lock: unknown, prefix: string): SyncSettings['lock'] {
  const input = expectKeys(typeof lock === 'boolean' ? {} : lock, 'sync.lock', ['index', 'lease'])
  // Under the prefix, so that privileges on one's own indexes cover it.
  const index = expectString(input.index ?? `${prefix}es_schema_locks`, 'sync.lock.index')
  const problem = input.index === undefined ? undefined : indexNameProblem(index)
  if (problem) throw invalid('sync.lock.index', `"${index}" cannot name an index: ${problem}.`)
  const lease = expectInteger(input.lease ?? 15_000, 'sync.lock.lease', 100, 3_600_000)
  return { enabled: lock !== false, index, lease }
}
