import { unnumbered, type ResolvedModel } from '@es-schema/schema'
import type { Sighting } from './look-up.js'
import type { IndexKind } from './public-types.js'
import type { NameState } from './state/name-state.js'

/** Bounds the cache, which `withIndex` would grow by one name for each day or tenant. */
const MAX_NAMES = 10_000

interface KnownName {
  readonly kind: IndexKind
  readonly model: ResolvedModel
}

/** What one client has learned of index names by connecting and by preparing writes. */
export class KnownNames {
  /** Rises whenever this client may have changed an index. */
  changes = 0
  readonly #known = new Map<string, KnownName>()
  readonly #standalone = new Set<string>()
  /** What was last seen of names whose views have yet to take it up. */
  readonly #sightings = new Map<string, Sighting>()

  get(name: string): KnownName | undefined {
    return this.#known.get(name)
  }

  standsAlone(name: string): boolean {
    return this.#standalone.has(name)
  }

  remember(model: ResolvedModel, name: string, { kind, live }: NameState): void {
    // A name that was missing has just been created by the sync.
    if (live ? unnumbered(live.index) === unnumbered(name) : kind === 'missing')
      this.#standalone.add(name)
    else this.#standalone.delete(name)
    if (kind !== 'missing') this.#known.set(name, { kind, model })
    if (this.#known.size > MAX_NAMES) this.#drop(this.#known.keys().next().value ?? name)
  }

  /** Keeps a response for the name's view, which then needs no request of its own. */
  keepSighting(sighting: Sighting): void {
    if (sighting.state.indexes.length > 0) this.#sightings.set(sighting.name, sighting)
  }

  takeSighting(name: string): Sighting | undefined {
    const sighting = this.#sightings.get(name)
    if (sighting) this.#sightings.delete(name)
    return sighting
  }

  forget(name: string): void {
    this.#drop(name)
    this.changes++
  }

  clear(): void {
    for (const names of [this.#known, this.#standalone, this.#sightings]) names.clear()
    this.changes++
  }

  #drop(name: string): void {
    for (const names of [this.#known, this.#standalone, this.#sightings]) names.delete(name)
  }
}
