import { declarationsNotIn, declarationsOf, PIPELINE, type Declaration } from './declarations.js'
import type { Definition, DesiredIndex } from './definition.js'

const MAX_HASHES = 200
const MAX_SUPERSEDED = 500

/** The part of an index's record by which a client tells whether its schema is an old one. */
export interface History {
  /** Absent, like `hash`, while an index is being adopted. */
  readonly definition?: Definition | undefined
  readonly hash?: string | undefined
  /**
   * The hashes of earlier definitions, oldest first. A client with one of them is an old instance,
   * unless it is also among `peers`.
   */
  readonly earlier: readonly string[]
  /**
   * The hashes of schemas that share the index, each declaring a part of the definition. They are
   * in `earlier` too, since a release that does not know this key would otherwise take away what
   * such a schema leaves out.
   */
  readonly peers?: readonly string[] | undefined
  /**
   * What earlier definitions said and this one does not, oldest first. A schema that only ever
   * declared a part of the index left no hash, and is known to be old by these.
   */
  readonly superseded?: readonly Declaration[] | undefined
  /**
   * For the latest earlier definitions, by hash: the stored paths that have been renamed since, and
   * what each is now. A name may have been given to another field meanwhile.
   */
  readonly moved?: Readonly<Record<string, StoredMoves>> | undefined
}

export type StoredMoves = Readonly<Record<string, string>>

type HashedDefinition = Pick<DesiredIndex, 'definition' | 'hash'>

/**
 * The history once a definition is applied. The one that it replaces becomes an earlier one, in a
 * rollback too. `partHash` is that of the applying schema, if it declares only a part.
 */
export function historyAfter(
  before: History | undefined,
  { definition, hash }: HashedDefinition,
  partHash?: string,
): History {
  const now = declarationsOf(definition)
  const replaced = declarationsNotIn(
    before?.definition ? declarationsOf(before.definition) : [],
    now,
  )
  const isExtended = partHash !== undefined && replaced.length === 0
  const hashes = (...all: (string | undefined)[]) =>
    [...new Set(all)].filter((one): one is string => !!one && one !== hash).slice(-MAX_HASHES)
  return {
    definition,
    hash,
    moved: before?.moved,
    earlier: hashes(...(before?.earlier ?? []), before?.hash, partHash),
    peers: hashes(...(before?.peers ?? []), isExtended ? before?.hash : undefined, partHash),
    superseded: [...declarationsNotIn(before?.superseded ?? [], now), ...replaced].slice(
      -MAX_SUPERSEDED,
    ),
  }
}

/**
 * The history of a new index. One from `withIndex` inherits from the model's own index all that
 * came before its definition, so that it knows the old instances too.
 */
export function firstHistory(desired: HashedDefinition, own: History | undefined): History {
  const order = orderOf(own)
  const position = order.indexOf(desired.hash)
  const earlier = order.slice(0, position)
  return historyAfter({ earlier, superseded: own?.superseded }, desired)
}

/**
 * Whether the schema with this hash is older or newer than the index's definition, as far as the
 * hashes say. `own` is the history of the model's own index, where this one is from `withIndex`.
 */
export function ageOf(
  hash: string,
  index: History | undefined,
  own: History | undefined,
): 'older' | 'newer' | 'unknown' {
  if (index?.hash === hash) return 'newer'
  if (index?.earlier.includes(hash)) return 'older'
  const order = orderOf(own)
  const [mine, its] = [order.indexOf(hash), order.indexOf(index?.hash ?? '')]
  if (mine === -1) return 'unknown'
  if (its !== -1 && its < mine) return 'newer'
  return hash === own?.hash ? 'unknown' : 'older'
}

/** The hashes whose order is known, oldest first. Peers are neither older nor newer than others. */
function orderOf(history: History | undefined): string[] {
  const { earlier = [], peers = [], hash } = history ?? {}
  return hash === undefined ? [] : [...earlier.filter((one) => !peers.includes(one)), hash]
}

/** The names that `@@pipeline` has had, now or earlier. */
export function pipelinesIn(history: History | undefined): string[] {
  const { definition, superseded = [] } = history ?? {}
  const all = [...(definition ? declarationsOf(definition) : []), ...superseded]
  return all.flatMap(([, key, name]) => (key === PIPELINE ? name : []))
}

/** The history alone, out of a whole record. */
export function historyOf(record: History | undefined): History {
  const { definition, hash, earlier = [], peers, superseded, moved } = record ?? {}
  return { definition, hash, earlier, peers, superseded, moved }
}
