import { expected } from '@es-schema/core'
import type { ClientCore } from './client-core.js'

/** A global symbol, since `es-schema/official` may be loaded as ESM beside a CommonJS runtime. */
export const CORE = Symbol.for('es-schema.core')

export function coreOf(client: unknown): ClientCore {
  if (typeof client !== 'object' || client === null || !(CORE in client))
    throw expected('', 'an EsClient', client)
  return client[CORE] as ClientCore
}
