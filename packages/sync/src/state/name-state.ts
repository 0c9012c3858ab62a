import { isJsonObject, own, type JsonObject } from '@es-schema/schema'
import type { IndexKind } from '../public-types.js'
import type { LiveIndex } from './live-index.js'

/** What one name reaches. */
export interface NameState {
  readonly kind: IndexKind
  readonly indexes: readonly LiveIndex[]
  /** The one index, or the newest of a data stream. Undefined when there is none, or several. */
  readonly live: LiveIndex | undefined
}

/** `indexes` are those that the name is known to reach. */
export function nameState(name: string, indexes: readonly LiveIndex[]): NameState {
  const [first] = indexes
  if (!first) return { kind: 'missing', indexes, live: undefined }
  if (first.index !== name && indexes.every((one) => one.dataStream !== undefined)) {
    const generation = ({ index }: LiveIndex) => Number(/\d+$/.exec(index)?.[0] ?? 0)
    return {
      kind: 'dataStream',
      indexes,
      live: indexes.toSorted((a, b) => generation(a) - generation(b)).reduce(mergeBackingIndexes),
    }
  }
  const kind = first.index === name ? 'index' : 'alias'
  return { kind, indexes, live: indexes.length === 1 ? first : undefined }
}

/**
 * The newer backing index of a data stream, with the fields added that only the older one maps,
 * since a search of the stream returns those too.
 */
function mergeBackingIndexes(older: LiveIndex, newer: LiveIndex): LiveIndex {
  return { ...newer, mappings: withFieldsOf(older.mappings, newer.mappings) }
}

function withFieldsOf({ properties: older }: JsonObject, mapping: JsonObject): JsonObject {
  const { properties: newer = {}, type = 'object' } = mapping
  if (!isJsonObject(older) || !isJsonObject(newer) || (type !== 'object' && type !== 'nested'))
    return mapping
  const merged = Object.entries(newer).map(([name, field]) => {
    const earlier = own(older, name)
    return [
      name,
      isJsonObject(earlier) && isJsonObject(field) ? withFieldsOf(earlier, field) : field,
    ] as const
  })
  return { ...mapping, properties: { ...older, ...Object.fromEntries(merged) } }
}

/**
 * Groups indexes under every name that reaches them: their own, their aliases and their data
 * stream.
 */
export function indexesByName(indexes: readonly LiveIndex[]): Map<string, LiveIndex[]> {
  const reached = new Map<string, LiveIndex[]>()
  for (const live of indexes) {
    for (const name of [live.index, ...live.aliases.keys(), live.dataStream]) {
      if (name !== undefined) reached.set(name, [...(reached.get(name) ?? []), live])
    }
  }
  return reached
}
