import { createRequire } from 'node:module'
import type * as OfficialModule from '@elastic/elasticsearch'

export type Official = Pick<
  typeof OfficialModule,
  'Client' | 'ClusterConnectionPool' | 'errors' | 'Transport' | 'UndiciConnection'
>

/** A global symbol, since `es-schema/official` is built apart from the runtime. */
const PREFERRED = Symbol.for('es-schema.official')
const registry = globalThis as { [PREFERRED]?: Official }

/**
 * The official client has an ESM and a CommonJS build, each with its own error classes. A program
 * that will see those errors must get the build that it imports itself.
 */
export function preferOfficial(official: Official): void {
  registry[PREFERRED] = official
}

/** Otherwise the CommonJS build, which loads in two thirds of the time. A bundle has only the import. */
export async function loadOfficial(): Promise<Official> {
  try {
    return (
      registry[PREFERRED] ?? (createRequire(import.meta.url)('@elastic/elasticsearch') as Official)
    )
  } catch {
    return import('@elastic/elasticsearch')
  }
}
