import {
  abortable,
  attachLog,
  Connection,
  Events,
  indexOf,
  memoize,
  resolveSettings,
  SharedAttempt,
  type CallOptions,
  type ServerInfo,
  type Session,
} from '@es-schema/core'
import { resolveModel, type ResolvedModel, type Schema } from '@es-schema/schema'
import { plainView, SchemaSync, type IndexView } from '@es-schema/sync'
import type { ModelContext } from '../execute/model-context.js'
import { RefreshTracker } from '../execute/refresh/refresh-tracker.js'
import { viewContext } from '../execute/view/view-context.js'
import { assumedFacts, type IndexTarget } from '../query/query-context.js'
import { ModelContexts } from './model-contexts.js'
import { ReadGate } from './read-gate.js'

/** The state and the life cycle of one client. */
export class ClientCore {
  readonly session: Session
  readonly sync: SchemaSync
  readonly #refreshTrackers = new Map<ResolvedModel, RefreshTracker>()
  readonly #onDisconnect = new Set<() => Promise<void>>()
  readonly #connected = new SharedAttempt((timeout?: number) => this.#connect(timeout))
  readonly #reads: ReadGate
  /** What the client was made from, for the feed to make its own. A function, since options hold credentials. */
  readonly origin: () => { schema: Schema; options: unknown }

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
    this.#reads = new ReadGate(events)
    this.sync = new SchemaSync(this.session)
    this.origin = () => ({ schema, options })
  }

  ready({ signal, timeout }: CallOptions = {}): Promise<ServerInfo> {
    return abortable(this.#connected.get(timeout), signal)
  }

  readonly contextsOf = memoize(
    (model: ResolvedModel) => new ModelContexts((target) => this.contextOn(model, target)),
  )

  /** A new context for the model, on its own index unless `target` names another. */
  contextOn(model: ResolvedModel, target?: IndexTarget): ModelContext {
    const { session, sync } = this
    const ownIndex = indexOf(session, model)
    const { index, isSingleIndex } = target ?? { index: ownIndex, isSingleIndex: true }
    const refreshTracker =
      this.#refreshTrackers.get(model) ??
      new RefreshTracker(session, model, (name) => sync.standsAlone(name))
    this.#refreshTrackers.set(model, refreshTracker)
    const views = sync.viewsOf(model, index, isSingleIndex)
    const contextOf = memoize((view: IndexView) => viewContext(own, view))
    const own: ModelContext = {
      ...session,
      model,
      index,
      prefix: session.settings.prefix,
      view: plainView(model, index),
      views,
      current: () => contextOf(views.current),
      own: () => own,
      isSingleIndex,
      isOwnIndex: index === ownIndex,
      maxSkip: session.settings.maxSkip,
      facts: assumedFacts(model),
      indexKind: () => sync.knownKind(index),
      refreshMode: (requested) => refreshTracker.modeFor(requested),
      expectsFreshRows: () => refreshTracker.expectsFreshRows,
      warn: (message) => session.events.warn(message, model.name),
      refreshTracker,
      sync,
      // Without the call's timeout: one chosen for a query must not cut short a sync that others await.
      ready: (signal) => this.ready({ signal }),
      readable: (signal) => abortable(this.#reads.pass(this.#connected.get()), signal),
      onDisconnect: (work) => {
        this.#onDisconnect.add(work)
        return () => void this.#onDisconnect.delete(work)
      },
    }
    return own
  }

  /** Every step runs even if an earlier one fails; the first failure is thrown at the end. */
  async disconnect(): Promise<void> {
    const finished = await Promise.allSettled([...this.#onDisconnect].map((work) => work()))
    const trackers = [...this.#refreshTrackers.values()]
    const refreshed = await Promise.allSettled(trackers.map((tracker) => tracker.refreshAll()))
    const stopped = await Promise.allSettled([this.sync.close()])
    await Promise.all([this.#connected.reset(), this.session.connection.close()])
    const failure = [...finished, ...refreshed, ...stopped].find(
      (result) => result.status === 'rejected',
    )
    if (failure) throw failure.reason
  }

  async #connect(timeout: number | undefined): Promise<ServerInfo> {
    const server = await this.session.connection.server({ timeout })
    await this.#reads.watch(server, this.sync.connect(timeout))
    return server
  }
}
