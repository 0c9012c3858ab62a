import { createHash } from 'node:crypto'
import type { OpenClient } from './exchange.js'

interface Shared {
  readonly open: OpenClient
  holders: number
}

/**
 * Each hot reload of a framework makes a new client, perhaps from a new copy of this package, and
 * never disconnects the old one. So clients that connect alike share their sockets, under a global
 * symbol. A change to `OpenClient`, or to what its connections expect, needs a new symbol.
 */
const REGISTRY = Symbol.for('es-schema.clients.2')
const registry = ((globalThis as { [REGISTRY]?: Map<string, Shared> })[REGISTRY] ??= new Map<
  string,
  Shared
>())

/**
 * The official client for these settings, which `create` makes if nobody holds one. `settings` is
 * JSON with all that decides where requests go and whose they are.
 */
export function holdClient(settings: unknown, create: () => OpenClient): OpenClient {
  const key = createHash('sha256').update(JSON.stringify(settings)).digest('base64')
  const shared = registry.get(key) ?? { open: create(), holders: 0 }
  registry.set(key, shared)
  shared.holders++
  async function release(): Promise<void> {
    if (--shared.holders > 0) return
    registry.delete(key)
    await shared.open.client.close()
  }
  return { ...shared.open, release }
}
