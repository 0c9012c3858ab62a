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
    const live = indexes.toSorted((a, b) => generation(a) - generation(b)).at(-1)
    return { kind: 'dataStream', indexes, live }
  }
  const kind = first.index === name ? 'index' : 'alias'
  return { kind, indexes, live: indexes.length === 1 ? first : undefined }
}

/** Sorts the indexes of one answer under every name that reaches them. */
export function byName(indexes: readonly LiveIndex[]): Map<string, LiveIndex[]> {
  const reached = new Map<string, LiveIndex[]>()
  for (const live of indexes) {
    for (const name of [live.index, ...live.aliases.keys(), live.dataStream]) {
      if (name !== undefined) reached.set(name, [...(reached.get(name) ?? []), live])
    }
  }
  return reached
}
