import { unnumbered } from '@es-schema/schema'

/** The writes to one model's indexes that searches may not see yet. Writes are numbered from 1. */
interface Unrefreshed {
  /** The last write through each name that has not been refreshed since. */
  readonly byName: Map<string, number>
  /** The last write to each index that stands alone, by its name without a rebuild's number. */
  readonly byIndex: Map<string, number>
  /** The last write through any other name. */
  elsewhere: number
  /** For each name, the last write that a finished refresh of it has made searchable. */
  readonly covered: Map<string, number>
}

interface Registry {
  lastWrite: number
  /** By server and model. An entry goes once all its writes are searchable. */
  readonly models: Map<string, Unrefreshed>
}

/**
 * A framework may load a module twice, and with it the application's client and this package. So the
 * log is plain data under a global symbol. A change to its shape needs a new symbol.
 */
const REGISTRY = Symbol.for('es-schema.writes.1')
const registry = ((globalThis as { [REGISTRY]?: Registry })[REGISTRY] ??= {
  lastWrite: 0,
  models: new Map<string, Unrefreshed>(),
})

/**
 * What all clients of this process have written to one model on one server, and not yet refreshed.
 * Only names that `standsAlone` are known not to reach each other's rows: a pattern or someone's
 * alias may reach any.
 */
export class WriteLog {
  readonly #key: string
  readonly #standsAlone: (name: string) => boolean

  constructor(server: string, ownIndex: string, standsAlone: (name: string) => boolean) {
    this.#key = `${server} ${ownIndex}`
    this.#standsAlone = standsAlone
  }

  /** A refresh that starts now covers the writes up to this number. */
  get lastWrite(): number {
    return registry.lastWrite
  }

  /** The names that have been written through and not refreshed, each with its last write. */
  get unrefreshed(): [string, number][] {
    return [...(registry.models.get(this.#key)?.byName ?? [])]
  }

  /** The number for a write that searches need not wait for. */
  nextNumber(): number {
    return ++registry.lastWrite
  }

  /** Gives the write's number. */
  add(name: string): number {
    const write = this.nextNumber()
    let writes = registry.models.get(this.#key)
    if (!writes) {
      writes = { byName: new Map(), byIndex: new Map(), elsewhere: 0, covered: new Map() }
      registry.models.set(this.#key, writes)
    }
    writes.byName.set(name, write)
    if (this.#standsAlone(name)) writes.byIndex.set(unnumbered(name), write)
    else writes.elsewhere = write
    return write
  }

  /** The last write that a search of `name` may reach and not see yet, if there is one. */
  missedBy(name: string): number | undefined {
    const writes = registry.models.get(this.#key)
    if (!writes) return undefined
    const { byIndex, elsewhere, covered } = writes
    let write = elsewhere
    if (this.#standsAlone(name)) write = Math.max(write, byIndex.get(unnumbered(name)) ?? 0)
    else for (const each of byIndex.values()) write = Math.max(write, each)
    return write > (covered.get(name) ?? 0) ? write : undefined
  }

  markCovered(name: string, write: number): void {
    const writes = registry.models.get(this.#key)
    if (!writes) return
    writes.covered.set(name, Math.max(writes.covered.get(name) ?? 0, write))
    if ((writes.byName.get(name) ?? 0) <= write) writes.byName.delete(name)
    if (writes.byName.size === 0) registry.models.delete(this.#key)
  }
}
