import {
  abortable,
  attachLog,
  Connection,
  Events,
  indexOf,
  resolveSettings,
  SharedAttempt,
  type CallOptions,
  type ServerInfo,
  type Session,
} from '@es-schema/core'
import { resolveModel, type ResolvedModel, type Schema } from '@es-schema/schema'
import { SchemaSync } from '@es-schema/sync'
import type { ModelContext } from '../execute/model-context.js'
import { RefreshTracker } from '../execute/refresh/refresh-tracker.js'

/** The state and the life cycle of one client. */
export class ClientCore {
  readonly session: Session
  readonly sync: SchemaSync
  readonly #contexts = new Map<ResolvedModel, ModelContext>()
  readonly #onDisconnect = new Set<() => Promise<void>>()
  readonly #connected = new SharedAttempt((timeout?: number) => this.#connect(timeout))

  constructor(schema: Schema, options: unknown) {
    const { settings, target } = resolveSettings(schema.datasource, options)
    const events = new Events(settings.log === false)
    attachLog(events, settings.log ?? false)
    const connection = new Connection(
      { target, timeout: settings.timeout, retries: settings.retries },
      events,
    )
    const models = schema.models.map((model) => resolveModel(schema, model))
    this.session = { connection, settings, events, models }
    this.sync = new SchemaSync(this.session)
  }

  ready({ signal, timeout }: CallOptions = {}): Promise<ServerInfo> {
    return abortable(this.#connected.get(timeout), signal)
  }

  contextOf(model: ResolvedModel): ModelContext {
    const context = this.#contexts.get(model) ?? {
      ...this.session,
      model,
      index: indexOf(this.session, model),
      isSingleIndex: true,
      freshness: new RefreshTracker(this.session, model),
      sync: this.sync,
      // Without the call's timeout: one chosen for a query must not cut short a sync that others await.
      ready: (signal) => this.ready({ signal }),
      onDisconnect: (work) => {
        this.#onDisconnect.add(work)
        return () => void this.#onDisconnect.delete(work)
      },
    }
    this.#contexts.set(model, context)
    return context
  }

  /** Every step runs even if an earlier one fails; the first failure is thrown at the end. */
  async disconnect(): Promise<void> {
    const finished = await Promise.allSettled([...this.#onDisconnect].map((work) => work()))
    const contexts = [...this.#contexts.values()]
    const refreshed = await Promise.allSettled(
      contexts.map(async ({ freshness }) => freshness.beforeSearch()),
    )
    const stopped = await Promise.allSettled([this.sync.close()])
    await Promise.all([this.#connected.reset(), this.session.connection.close()])
    const failure = [...finished, ...refreshed, ...stopped].find(
      (result) => result.status === 'rejected',
    )
    if (failure) throw failure.reason
  }

  async #connect(timeout: number | undefined): Promise<ServerInfo> {
    const server = await this.session.connection.server({ timeout })
    await this.sync.connect(timeout)
    return server
  }
}
