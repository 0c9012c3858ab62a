// A rollover gives an alias a new write index, and leaves the rows in the earlier ones. The indexes
// behind such an alias are a series. es-schema changes each in place, and replaces none.
import type { JsonObject } from '@es-schema/schema'
import { recordOf, type LiveIndex } from './live-index.js'
import type { NameState } from './name-state.js'

/** The settings by which ILM and ISM know the alias to roll over. */
const ROLLOVER_ALIAS_KEYS = [
  'lifecycle.rollover_alias',
  'plugins.index_state_management.rollover_alias',
  'opendistro.index_state_management.rollover_alias',
]

/** The name of a series' first index, if the settings say that `name` is to roll over. */
export function firstOfSeries(name: string, settings: JsonObject): string | undefined {
  return ROLLOVER_ALIAS_KEYS.some((key) => settings[key] === name) ? `${name}-000001` : undefined
}

/**
 * Whether the alias can roll over from this index. The server counts on from a dash and digits, after
 * any date math. A name such as `products-2024` has those too, so it takes a further sign: the write
 * flag, a policy's setting, or the server's own padded counter.
 */
export function rollsOverFrom({ index, aliases, settings }: LiveIndex, alias: string): boolean {
  const options = aliases.get(alias)
  if (!options || options.is_write_index === false || !/-\d+$/.test(index)) return false
  const isNamed = firstOfSeries(alias, settings) !== undefined
  return options.is_write_index === true || isNamed || /-0\d{5}$/.test(index)
}

/** The indexes of the series that `name` is the alias of: the write index, then the newest first. */
export function seriesOf(
  name: string,
  { kind, indexes, live }: NameState,
): readonly [LiveIndex, ...LiveIndex[]] | undefined {
  if (kind !== 'alias') return undefined
  if (live) return rollsOverFrom(live, name) ? [live] : undefined
  const written = indexes.find(({ aliases }) => aliases.get(name)?.is_write_index === true)
  const age = ({ settings }: LiveIndex) => Number(settings.creation_date ?? 0)
  const earlier = indexes.filter((one) => one !== written).sort((a, b) => age(b) - age(a))
  return written && [written, ...earlier]
}

/** False for the index that a rollover makes where no template matches, until something maps it. */
export function isMapped({ mappings }: LiveIndex): boolean {
  return mappings.properties !== undefined
}

/** Of several indexes, the one whose record knows the most earlier definitions. */
export function bestRecorded(indexes: readonly LiveIndex[]): LiveIndex | undefined {
  const known = (live: LiveIndex) => recordOf(live)?.earlier.length ?? -1
  return indexes.filter((live) => known(live) >= 0).sort((a, b) => known(b) - known(a))[0]
}
