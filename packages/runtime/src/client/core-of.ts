import { expected } from '@es-schema/core'
import type { ClientCore } from './client-core.js'

/** Global symbols, since `es-schema/official` may be loaded as ESM beside a CommonJS runtime. */
export const CORE = Symbol.for('es-schema.core')
export const LAYER = Symbol.for('es-schema.layer')

export function coreOf(client: unknown): ClientCore {
  if (typeof client !== 'object' || client === null || !(CORE in client))
    throw expected('', 'an EsClient', client)
  return client[CORE] as ClientCore
}

/** Whether the client is from `$scope`, or was made from one that is. */
export function isScoped(client: object): boolean {
  return (client as { [LAYER]?: { readonly scopes: unknown } })[LAYER]?.scopes !== undefined
}
