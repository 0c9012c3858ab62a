import { randomBytes } from 'node:crypto'
import { expectObject, expectString, invalid } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import { layerOf, withLayer } from '../client/client-layer.js'
import type { EsClientOptions } from '../client/client-options.js'
import { coreOf } from '../client/core-of.js'
import type { Delegate } from '../client/types/delegate.js'
import type { ModelOf, ModelProperty } from '../client/types/derived-client.js'
import { removeUnder } from './remove-under.js'

/** What a test client has besides the members of any client. */
export interface TestControls {
  /** The prefix of all its indexes. Another client with this prefix shares them. */
  readonly $prefix: string
  /**
   * Deletes all that is under the prefix, and creates the schema's indexes anew.
   *
   * @example
   * import { createTestClient } from 'es-schema/testing'
   * import { beforeEach } from 'vitest'
   *
   * beforeEach(createTestClient(EsClient).reset)
   */
  reset(this: void): Promise<void>
  /**
   * Deletes all that is under the prefix, and disconnects. `await using` does the same.
   *
   * @example
   * import { createTestClient } from 'es-schema/testing'
   * import { afterAll } from 'vitest'
   *
   * afterAll(createTestClient(EsClient).dispose)
   */
  dispose(this: void): Promise<void>
  /** Does what `reset` does, for a schema whose model `Reset` has taken that name. */
  $reset(this: void): Promise<void>
  /** Does what `dispose` does, for a schema whose model `Dispose` has taken that name. */
  $dispose(this: void): Promise<void>
}

export interface FedModelControls<Client> {
  /**
   * Each model with all its writes, even if it has `@@source`. It puts rows into a fed model
   * without a database. The client itself still refuses, as it does in production.
   *
   * @example
   * import { createTestClient } from 'es-schema/testing'
   *
   * const es = createTestClient(EsClient)
   * await es.$writable.article.create({ data: { title: 'Hello', body: 'Typed search' } })
   */
  readonly $writable: {
    readonly [Property in ModelProperty<Client>]: Delegate<ModelOf<Client[Property]>>
  }
}

export type TestClient<Client> = Client &
  Omit<TestControls, keyof Client> &
  FedModelControls<Client>

interface LifeCycle {
  $connect(): Promise<void>
  $disconnect(): Promise<void>
}

/**
 * Makes a client under a new, random prefix, so that tests can run side by side on one server. A
 * `prefix` in the options is put before that one.
 *
 * @example
 * import { createTestClient } from 'es-schema/testing'
 * import { afterAll, beforeEach } from 'vitest'
 *
 * const es = createTestClient(EsClient)
 * beforeEach(es.reset)
 * afterAll(es.dispose)
 */
export function createTestClient<Client extends LifeCycle>(
  Class: new (options?: EsClientOptions) => Client,
  options: EsClientOptions = {},
): TestClient<Client> {
  if (typeof Class !== 'function')
    throw invalid('', 'Expected the class EsClient, not an instance.')
  expectObject(options, 'options')
  const prefix = `${expectString(options.prefix ?? '', 'prefix')}test-${randomBytes(6).toString('hex')}-`
  const client = new Class({ ...options, prefix, sync: syncOption(options.sync) })
  const { connection, settings } = coreOf(client).session
  if (settings.prefix !== prefix)
    throw invalid(
      'prefix',
      `${Class.name} does not pass this option on, so tests would not be apart.`,
    )

  // Pending writes finish first: a later one could bring an index back. Their failure is thrown last.
  const empty = () => client.$disconnect().finally(() => removeUnder(connection, prefix))
  let last: Promise<unknown> = Promise.resolve()
  const inTurn = (work: () => Promise<void>) => () => (last = last.then(work, work))
  const reset = inTurn(() => empty().then(() => client.$connect()))
  const dispose = inTurn(() => empty().finally(() => client.$disconnect()))

  const controls = { $prefix: prefix, reset, dispose, $reset: reset, $dispose: dispose }
  for (const [name, value] of Object.entries(controls))
    if (!(name in client)) Object.defineProperty(client, name, { value })
  Object.defineProperty(client, '$writable', {
    get: () => withLayer(client, layerOf(client).writable()),
  })
  return Object.defineProperty(client, Symbol.asyncDispose, {
    value: dispose,
  }) as TestClient<Client>
}

/** The datasource's mode is meant for production, and `verify` would find no indexes. */
function syncOption(sync: EsClientOptions['sync']): EsClientOptions['sync'] {
  if (typeof sync !== 'object') return sync ?? 'smooth'
  if (isRecord(sync.lock) && sync.lock.index !== undefined)
    throw invalid('sync.lock.index', 'A test client keeps its locks under its own prefix.')
  return { ...sync, mode: sync.mode ?? 'smooth' }
}
