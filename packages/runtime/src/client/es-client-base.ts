import {
  abortable,
  CALL_KEYS,
  callOptions,
  EsError,
  EVENT_NAMES,
  expected,
  expectKeys,
  expectOneOf,
  type CallOptions,
  type ClientEvents,
  type EventName,
} from '@es-schema/core'
import type { Schema } from '@es-schema/schema'
import type { SchemaApi } from '@es-schema/sync'
import { cannotKeepScope } from '../query/scope/scope.js'
import { provideQueryCompiler } from '../query/where/stored-query.js'
import { ClientCore } from './client-core.js'
import { ClientLayer, layerOf, withLayer } from './client-layer.js'
import type { EsClientOptions } from './client-options.js'
import { CORE, coreOf, LAYER } from './core-of.js'
import { parseExtension } from './extend/parse-extension.js'
import { readHealth, type Health } from './health.js'
import type { Extension, WithExtension } from './types/extension.js'
import type { ExactScopes, Scopes, WithScopes } from './types/scope.js'

/** The newest format of generated code that this runtime loads. It loads all earlier ones too. */
const NEWEST_FORMAT = 1

/** What a generated client hands to the runtime. */
export interface ClientDefinition {
  readonly format: number
  readonly schema: Schema
}

/** What `$scope` and `$extends` give: a client on which they can be called again. */
export type DerivedClient<Client> = Pick<EsClientBase<Client>, '$scope' | '$extends'> & Client

/**
 * The generated `EsClient` extends this, adds the types of its models, and names itself as `Client`.
 * The type `this` would not do, since the compiler cannot look into it inside a user's subclass.
 */
export class EsClientBase<Client = unknown> {
  constructor({ format, schema }: ClientDefinition, options?: EsClientOptions) {
    if (format > NEWEST_FORMAT) {
      const message = `This client was generated in format ${format}, and the installed es-schema reads up to format ${NEWEST_FORMAT}. Upgrade es-schema.`
      throw new EsError('UNSUPPORTED', message, { feature: `generated format ${format}` })
    }
    provideQueryCompiler()
    const core = new ClientCore(schema, options)
    Object.defineProperty(this, CORE, { value: core })
    Object.defineProperty(this, LAYER, { value: new ClientLayer(core) })
    for (const model of core.session.models) {
      Object.defineProperty(this, model.property, {
        get(this: object) {
          return layerOf(this).modelClient(model, this)
        },
        enumerable: true,
        configurable: true,
      })
    }
  }

  /**
   * Plans and applies changes to the indexes. A client from `$scope` refuses all of it.
   *
   * @example
   * const { hasChanges } = await es.$schema.plan()
   */
  get $schema(): SchemaApi {
    const { core, scopes } = layerOf(this)
    return scopes ? refusingSchemaApi(core.sync.api) : core.sync.api
  }

  /**
   * Gives a client on the same connection that can see and change only the rows that meet a
   * `where`, for each model that is named. New rows get the values that it fixes. It opens nothing,
   * so make one for each request.
   *
   * @example
   * const db = es.$scope({ article: { status: 'PUBLISHED' } })
   * await db.article.findMany()
   */
  $scope<Given extends Scopes<Client>>(
    scopes: ExactScopes<Client, Given>,
  ): DerivedClient<WithScopes<Client, Given>>
  $scope(scopes: unknown): unknown {
    return withLayer(this, layerOf(this).scoped(scopes))
  }

  /**
   * Passes this client to a function that extends it, and gives what that returns.
   *
   * @example
   * const db = es.$extends((client) => client.$scope({ article: { status: 'PUBLISHED' } }))
   */
  $extends<Self, Extended>(this: Self, extend: (client: Self) => Extended): Extended
  /**
   * Gives a client on the same connection with hooks around its calls (`query`), computed fields in
   * its rows (`result`), and further methods on its models (`model`) or on itself (`client`).
   *
   * @example
   * const db = es.$extends({
   *   result: { article: { url: { needs: { id: true }, compute: ({ id }) => `/articles/${id}` } } },
   * })
   */
  $extends<Needs, Results = object, Models = object, Members = object>(
    extension: Extension<Client, Needs, Results, Models, Members>,
  ): DerivedClient<WithExtension<Client, Results, Models, Members>>
  $extends(input: unknown): unknown {
    if (typeof input === 'function') return (input as (client: this) => unknown)(this)
    const layer = layerOf(this)
    const extension = parseExtension(layer.core.session.models, layer.extensions, input)
    return Object.defineProperties(withLayer(this, layer.extended(extension)), extension.client)
  }

  /**
   * Connects and syncs the indexes. The first call on a model does this by itself, so call it only
   * to meet a failure at start-up.
   *
   * @example
   * await es.$connect()
   */
  async $connect(args: CallOptions = {}): Promise<void> {
    const call = callOptions(expectKeys(args, '', CALL_KEYS))
    await coreOf(this).ready(call)
    await abortable(coreOf(this).sync.cleanUps.endedOrWaiting, call.signal)
  }

  /**
   * Finishes pending writes, makes them searchable, and closes the connections.
   *
   * @example
   * await es.$disconnect()
   */
  $disconnect(): Promise<void> {
    return coreOf(this).disconnect()
  }

  /** Disconnects at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.$disconnect()
  }

  /**
   * Asks the cluster for its health and version. It does not sync the indexes.
   *
   * @example
   * const { status, version } = await es.$health()
   */
  async $health(args: CallOptions = {}): Promise<Health> {
    return readHealth(coreOf(this).session.connection, callOptions(expectKeys(args, '', CALL_KEYS)))
  }

  /**
   * Listens for each `'request'`, each step of a `'sync'`, or each `'warning'`. It gives a function
   * that removes the listener.
   *
   * @example
   * const stop = es.$on('request', ({ path, duration }) => console.log(path, duration))
   * stop()
   */
  $on<Name extends EventName>(
    name: Name,
    listener: (event: ClientEvents[Name]) => void,
  ): () => void {
    expectOneOf(name, 'event', EVENT_NAMES)
    if (typeof listener !== 'function') throw expected('listener', 'a function', listener)
    return coreOf(this).session.events.on(name, listener)
  }
}

function refusingSchemaApi(api: SchemaApi): SchemaApi {
  const refuse = () =>
    Promise.reject(cannotKeepScope('`$schema`', 'it works on whole indexes. Use the first client.'))
  return { ...api, ...Object.fromEntries(Object.keys(api).map((name) => [name, refuse])) }
}
