import {
  flattenSettings,
  isSameMapping,
  own,
  parseLiveValue,
  type JsonObject,
} from '@es-schema/schema'
import type { SourceIndex } from '../pulled-index.js'
import { without } from './mapping-tree.js'

/**
 * Settings that the server maintains, or that describe the state of one index. A new index must not
 * be created with them.
 */
const INDEX_STATE_SETTING = new RegExp(
  `^(${[
    'uuid|creation_date|provided_name|version|history|verified_before_close|verified_read_only',
    'blocks|frozen|routing.allocation|allocation|resize|shrink|downsample|lifecycle',
    'plugins|opendistro|remote_store|store.snapshot|time_series.(start|end)_time',
  ]
    .join('|')
    .replaceAll('.', '\\.')})(\\.|$)`,
)

/** The settings of an index whose model declares none. */
const DEFAULT_SETTINGS: JsonObject = {
  number_of_shards: 1,
  auto_expand_replicas: '0-1',
  hidden: false,
  'replication.type': 'DOCUMENT',
}

/**
 * A model's `@@settings`, without analysis: those already declared, plus each in which the index
 * differs from them or from the defaults.
 */
export function inferSettings(source: SourceIndex, existing: JsonObject = {}): JsonObject {
  const declared = flattenSettings(existing)
  const live = flattenSettings(
    without(source.settings, 'analysis', ...(source.isDataStream ? ['hidden'] : [])),
  )
  // With `auto_expand_replicas`, the server sets the number of replicas from the size of the
  // cluster.
  if (parseLiveValue(live.auto_expand_replicas ?? false) !== false) delete live.number_of_replicas
  const changed = Object.entries(live).filter(([key, value]) => {
    const declaredValue = own(declared, key)
    if (declaredValue !== undefined) return !isSameMapping(declaredValue, value)
    return !INDEX_STATE_SETTING.test(key) && !isSameMapping(own(DEFAULT_SETTINGS, key), value)
  })
  if (changed.length === 0) return existing
  return {
    ...declared,
    ...Object.fromEntries(changed.map(([key, value]) => [key, parseLiveValue(value)])),
  }
}
