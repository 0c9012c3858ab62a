import { flattenSettings, own, type JsonObject } from '@es-schema/schema'
import { isEchoOf, typed } from './echo.js'
import { without } from './mapping-tree.js'
import type { Target } from './pulled-index.js'

/** The server's own records, and the state of one index, which a copy must not start with. */
const NOT_A_DEFINITION = new RegExp(
  `^(${[
    'uuid|creation_date|provided_name|version|history|verified_before_close|verified_read_only',
    'blocks|frozen|routing.allocation|allocation|resize|shrink|downsample|lifecycle',
    'plugins|opendistro|remote_store|store.snapshot|time_series.(start|end)_time',
  ]
    .join('|')
    .replaceAll('.', '\\.')})(\\.|$)`,
)

/** What an index has when its model says nothing. */
const UNSAID: JsonObject = {
  number_of_shards: 1,
  auto_expand_replicas: '0-1',
  hidden: false,
  'replication.type': 'DOCUMENT',
}

/** The `@@settings` of a model, without analysis: the earlier ones, and where the index differs. */
export function inferSettings(target: Target, earlier: JsonObject = {}): JsonObject {
  const declared = flattenSettings(earlier)
  const live = flattenSettings(
    without(target.settings, 'analysis', ...(target.isDataStream ? ['hidden'] : [])),
  )
  // The count then follows the size of the cluster.
  if (typed(live.auto_expand_replicas ?? false) !== false) delete live.number_of_replicas
  const changed = Object.entries(live).filter(([key, value]) => {
    const said = own(declared, key)
    if (said !== undefined) return !isEchoOf(said, value)
    return !NOT_A_DEFINITION.test(key) && !isEchoOf(own(UNSAID, key), value)
  })
  if (changed.length === 0) return earlier
  return { ...declared, ...Object.fromEntries(changed.map(([key, value]) => [key, typed(value)])) }
}
