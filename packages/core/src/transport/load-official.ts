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

export function hasPreferredOfficial(): boolean {
  return registry[PREFERRED] !== undefined
}

/** The build that the program has imported through `es-schema/official`, or else the installed one. */
export async function loadOfficial(): Promise<Official> {
  return registry[PREFERRED] ?? loadInstalled()
}

/** The CommonJS build loads sooner. In a bundle there is nothing to require, so it is imported. */
export async function loadInstalled(): Promise<typeof OfficialModule> {
  try {
    return createRequire(import.meta.url)('@elastic/elasticsearch') as typeof OfficialModule
  } catch {
    return import('@elastic/elasticsearch')
  }
}
