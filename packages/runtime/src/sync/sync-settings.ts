import { indexNameProblem, isRecord, SYNC_MODES, type SyncMode } from '@es-schema/schema'
import { expectTimeout } from '../client/call-options.js'
import type { Settings } from '../client/settings.js'
import {
  expectBoolean,
  expectInteger,
  expectKeys,
  expectOneOf,
  expectString,
  invalid,
  optional,
} from '../errors/index.js'

export interface SyncSettings {
  readonly mode: SyncMode
  readonly background: boolean
  readonly timeout: number | undefined
  readonly lock: { readonly enabled: boolean; readonly index: string; readonly lease: number }
}

export function syncSettings({ sync, prefix }: Settings): SyncSettings {
  const given = isRecord(sync)
    ? expectKeys(sync, 'sync', ['mode', 'background', 'lock', 'timeout'])
    : { mode: sync }
  return {
    mode: expectOneOf(given.mode ?? 'smooth', isRecord(sync) ? 'sync.mode' : 'sync', SYNC_MODES),
    background: expectBoolean(given.background ?? false, 'sync.background'),
    timeout: optional(given.timeout, 'sync.timeout', expectTimeout),
    lock: lockSettings(given.lock ?? true, prefix),
  }
}

function lockSettings(lock: unknown, prefix: string): SyncSettings['lock'] {
  const given = expectKeys(typeof lock === 'boolean' ? {} : lock, 'sync.lock', ['index', 'lease'])
  // Under the prefix, so that privileges on one's own indexes cover it.
  const index = expectString(given.index ?? `${prefix}es_schema_locks`, 'sync.lock.index')
  const problem = given.index === undefined ? undefined : indexNameProblem(index)
  if (problem) throw invalid('sync.lock.index', `"${index}" cannot name an index: ${problem}.`)
  const lease = expectInteger(given.lease ?? 15_000, 'sync.lock.lease', 100, 3_600_000)
  return { enabled: lock !== false, index, lease }
}
