import { createHash } from 'node:crypto'

interface Shared {
  readonly value: unknown
  holders: number
}

/** What one holder has. `release` closes it, unless others still hold it. */
export interface Held<Value> {
  readonly value: Value
  readonly release: () => Promise<void>
}

/**
 * Each hot reload of a framework makes a new client, perhaps from a new copy of this package, and
 * never disconnects the old one. So clients that connect alike share their sockets, under a global
 * symbol. A change to `OpenClient`, or to what its connections expect, needs a new symbol.
 */
const REGISTRY = Symbol.for('es-schema.clients.3')
const registry = ((globalThis as { [REGISTRY]?: Map<string, Shared> })[REGISTRY] ??= new Map<
  string,
  Shared
>())

/**
 * The owner of the sockets for these settings, which `create` makes if nobody holds one. `settings`
 * is JSON with all that decides where requests go and whose they are.
 */
export function holdSockets<Value>(
  settings: unknown,
  create: () => Value,
  close: (value: Value) => Promise<void> | void,
): Held<Value> {
  const key = createHash('sha256').update(JSON.stringify(settings)).digest('base64')
  const shared = registry.get(key) ?? { value: create(), holders: 0 }
  registry.set(key, shared)
  shared.holders++
  const value = shared.value as Value
  async function release(): Promise<void> {
    if (--shared.holders > 0) return
    registry.delete(key)
    await close(value)
  }
  return { value, release }
}
