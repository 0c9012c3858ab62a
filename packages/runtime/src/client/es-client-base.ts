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
import { ClientCore } from './client-core.js'
import type { EsClientOptions } from './client-options.js'
import { CORE } from './core-of.js'
import { readHealth, type Health } from './health.js'
import { modelClient, type ModelClient } from './model-client.js'

/** The newest format of generated code that this runtime loads. It loads all earlier ones too. */
const NEWEST_FORMAT = 1

/** What a generated client hands to the runtime. */
export interface ClientDefinition {
  readonly format: number
  readonly schema: Schema
}

/** The generated `EsClient` extends this, and adds the types of its models. */
export class EsClientBase {
  readonly #core: ClientCore

  constructor({ format, schema }: ClientDefinition, options?: EsClientOptions) {
    if (format > NEWEST_FORMAT) {
      const message = `This client was generated in format ${format}, and the installed es-schema reads up to format ${NEWEST_FORMAT}. Upgrade es-schema.`
      throw new EsError('UNSUPPORTED', message, { feature: `generated format ${format}` })
    }
    const core = (this.#core = new ClientCore(schema, options))
    Object.defineProperty(this, CORE, { value: core })
    for (const model of core.session.models) {
      let client: ModelClient | undefined
      const get = () => (client ??= modelClient((target) => core.contextOn(model, target)))
      Object.defineProperty(this, model.property, { get, enumerable: true, configurable: true })
    }
  }

  /** Plans and applies changes to the indexes. */
  get $schema(): SchemaApi {
    return this.#core.sync.api
  }

  /** Connects and syncs the indexes. The first call on a model does this by itself. */
  async $connect(args: CallOptions = {}): Promise<void> {
    const call = callOptions(expectKeys(args, '', CALL_KEYS))
    await this.#core.ready(call)
    await abortable(this.#core.sync.cleanUps.endedOrWaiting, call.signal)
  }

  /** Finishes pending writes, makes them searchable, and closes the connections. */
  $disconnect(): Promise<void> {
    return this.#core.disconnect()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.$disconnect()
  }

  /** Asks the cluster how it is. It does not sync. */
  async $health(args: CallOptions = {}): Promise<Health> {
    return readHealth(this.#core.session.connection, callOptions(expectKeys(args, '', CALL_KEYS)))
  }

  /** Gives a function that removes the listener. */
  $on<Name extends EventName>(
    name: Name,
    listener: (event: ClientEvents[Name]) => void,
  ): () => void {
    expectOneOf(name, 'event', EVENT_NAMES)
    if (typeof listener !== 'function') throw expected('listener', 'a function', listener)
    return this.#core.session.events.on(name, listener)
  }
}
