import { createRequire } from 'node:module'
import type * as OfficialModule from '@elastic/elasticsearch'
import type * as TransportModule from '@elastic/transport'

/** The classes that send requests. The official client exports those of `@elastic/transport`. */
export type Official = Pick<
  typeof OfficialModule,
  'ClusterConnectionPool' | 'errors' | 'Transport' | 'UndiciConnection'
>

type WithClient = Official & Pick<typeof OfficialModule, 'Client'>

/** A global symbol, since `es-schema/official` is built apart from the runtime. */
const PREFERRED = Symbol.for('es-schema.official')
const registry = globalThis as { [PREFERRED]?: WithClient }

/**
 * The official client has an ESM and a CommonJS build, each with its own error classes. A program
 * that will see those errors must get the build that it imports itself.
 */
export function preferOfficial(official: WithClient): void {
  registry[PREFERRED] = official
}

/** The build that the program has imported through `es-schema/official`, if it has. */
export function preferredOfficial(): WithClient | undefined {
  return registry[PREFERRED]
}

/**
 * Our requests need only the official client's transport. Its hundreds of API methods would slow
 * every start and fill every bundle, so only `es-schema/official` imports them.
 *
 * The CommonJS build loads sooner. In a bundle there is nothing to require, so it is imported.
 */
export async function loadTransport(): Promise<typeof TransportModule> {
  try {
    return createRequire(import.meta.url)('@elastic/transport') as typeof TransportModule
  } catch {
    return import('@elastic/transport').catch(viaOfficialClient)
  }
}

/**
 * A bundle that leaves Elastic's packages out may have only the client in reach, as under pnpm. That
 * exports the same classes. Its name is put together here, so that no bundler takes it in.
 */
async function viaOfficialClient(missing: unknown): Promise<typeof TransportModule> {
  const name = ['@elastic', 'elasticsearch'].join('/')
  try {
    return (await import(
      /* webpackIgnore: true */ /* @vite-ignore */ name
    )) as typeof TransportModule
  } catch {
    throw missing
  }
}
