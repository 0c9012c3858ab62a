import { abortable, indexOf, isEsError, type ServerErrorBody, type Session } from '@es-schema/core'
import { type ResolvedModel } from '@es-schema/schema'
import type { LoadRows } from './apply/reload.js'
import { CleanUps } from './clean-ups.js'
import { connectAction } from './connect-action.js'
import { isFrameworkBuild } from './framework-build.js'
import type { SyncContext, SyncJob } from './job/sync-job.js'
import { syncSettings, type SyncSettings } from './job/sync-settings.js'
import { KnownNames } from './known-names.js'
import type { IndexKind, SchemaApi } from './public-types.js'
import { RunningSyncs } from './running-syncs.js'
import { schemaApi } from './schema-api.js'
import type { NameState } from './state/name-state.js'
import { readState, readStates } from './state/read-state.js'
import { seriesOf } from './state/rollover.js'
import { ViewKeeper } from './view-keeper.js'
import { WriteBlockWaiter } from './write-block-waiter.js'

/** Keeps the indexes of one client in step with its models. */
export class SchemaSync {
  readonly api: SchemaApi
  readonly #session: Session
  readonly #settings: SyncSettings
  readonly #runningSyncs = new RunningSyncs()
  readonly #writeBlocks = new WriteBlockWaiter(this.#runningSyncs)
  readonly cleanUps = new CleanUps(this.#runningSyncs)
  readonly #known = new KnownNames()
  readonly #preparing = new Map<string, Promise<IndexKind>>()
  #connecting: Promise<void> = Promise.resolve()
  #background: Promise<void> = Promise.resolve()

  constructor(session: Session) {
    this.#session = session
    this.#settings = syncSettings(session.settings)
    this.api = schemaApi({
      session,
      settings: this.#settings,
      runningSyncs: this.#runningSyncs,
      forget: (name) => this.forget(name),
      settled: async () => {
        await this.#connecting
        await this.#background
        await this.cleanUps.ended
      },
    })
  }

  /** Does what the mode says. When nothing differs, that is one request. */
  connect(timeout: number | undefined): Promise<void> {
    const { models } = this.#session
    this.#background = Promise.resolve()
    if (this.#settings.mode === 'manual' || models.length === 0) return Promise.resolve()
    const indexes = models.map((model) => ({ model, name: indexOf(this.#session, model) }))
    return (this.#connecting = this.#sync(indexes, this.#settings.background, timeout))
  }

  /** Stops what is running, which leaves the old indexes serving. The client can connect again. */
  async close(): Promise<void> {
    await this.#runningSyncs.stop()
    this.#known.clear()
  }

  /** Keeps track of how the model fits what the name reaches. `name` may be a list or a pattern. */
  viewsOf(model: ResolvedModel, name: string, isSingleIndex: boolean): ViewKeeper {
    const { mode } = this.#settings
    const mayChange = (mode === 'smooth' || mode === 'recreate') && !model.declared.external
    return new ViewKeeper({
      job: this.#job({ model, name }, undefined),
      isSingleIndex,
      takeSighting: () => (isSingleIndex ? this.#known.takeSighting(name) : undefined),
      changes: () => this.#known.changes,
      mayFence: () => mayChange && this.knownKind(name) !== undefined,
      sync: () => (mayChange ? this.#sync([{ model, name }], false) : undefined),
      forget: () => this.forget(name),
    })
  }

  /** Resolves when a background sync has ended, however it has, or after `timeout` milliseconds. */
  async afterBackgroundSync(timeout: number, signal: AbortSignal | undefined): Promise<void> {
    const limit = AbortSignal.timeout(timeout)
    await abortable(
      abortable(this.#background, limit).catch(() => undefined),
      signal,
    )
  }

  knownKind(index: string): IndexKind | undefined {
    return this.#known.get(index)?.kind
  }

  /**
   * Whether the name is known to reach only an index of that name, or its numbered copy. Two such
   * names share no rows, which cannot be said of patterns or of other people's aliases.
   */
  standsAlone(index: string): boolean {
    return this.#known.standsAlone(index)
  }

  /**
   * Tells a write whether its name is an alias, an index or a data stream. A name from `withIndex`
   * is first synced as the mode says. Concurrent calls for one name share that work.
   */
  prepare(model: ResolvedModel, index: string, signal?: AbortSignal): Promise<IndexKind> {
    const known = this.knownKind(index)
    if (known) return Promise.resolve(known)
    const kind =
      this.#preparing.get(index) ??
      this.#prepare(model, index).finally(() => this.#preparing.delete(index))
    this.#preparing.set(index, kind)
    return abortable(kind, signal)
  }

  forget(index: string): void {
    this.#known.forget(index)
  }

  /** Resolves when a write that met a block should be sent again. Throws if the block is not ours. */
  async waitOutBlock(index: string, error: ServerErrorBody, signal?: AbortSignal): Promise<void> {
    const model = this.#known.get(index)?.model ?? this.#session.models[0]
    if (model) await this.#writeBlocks.wait(this.#job({ model, name: index }, signal), error)
  }

  /** Under the lock, lets `fill` load a new index through an alias, and swaps that index in. */
  async reload<Result>(
    model: ResolvedModel,
    index: string,
    options: {
      readonly discardWrites?: boolean | undefined
      readonly signal?: AbortSignal | undefined
    },
    fill: LoadRows<Result>,
  ): Promise<Result> {
    const [{ reload }] = await Promise.all([
      import('./apply/index.js'),
      this.prepare(model, index, options.signal),
    ])
    return this.#runningSyncs
      .run(options, (signal) =>
        reload(this.#job({ model, name: index }, signal), options.discardWrites ?? false, fill),
      )
      .finally(() => this.forget(index))
  }

  async #prepare(model: ResolvedModel, name: string): Promise<IndexKind> {
    const { mode } = this.#settings
    // The model's own index was synced on connect. If it has gone since, a write must not bring it back.
    const syncs =
      mode !== 'manual' && !model.declared.external && name !== indexOf(this.#session, model)
    if (syncs && mode !== 'verify') await this.#sync([{ model, name }], false)
    const known = this.knownKind(name)
    if (known) return known
    const at = performance.now()
    const state = await this.#lookUp(model, name)
    this.#known.keepSighting({ name, state, at })
    if (syncs && mode === 'verify' && state.kind !== 'missing')
      await this.#sync([{ model, name }], false)
    if (state.kind === 'missing') this.forget(name)
    else this.#known.remember(model, name, state)
    return state.kind
  }

  async #lookUp(model: ResolvedModel, name: string): Promise<NameState> {
    try {
      return await readState(this.#job({ model, name }, undefined), name)
    } catch (error) {
      // A user with only the `write` privilege may not read the index's metadata. Assume a plain
      // index, so that the write can go ahead.
      if (isEsError(error, 'AUTH') && error.meta.status === 403)
        return { kind: 'index', indexes: [], live: undefined }
      throw error
    }
  }

  #sync(
    indexes: readonly Pick<SyncJob, 'model' | 'name'>[],
    inBackground: boolean,
    timeout?: number,
  ): Promise<void> {
    return this.#runningSyncs.run(this.#settings, async (signal) => {
      const jobs = indexes.map((modelIndex) => ({ ...this.#job(modelIndex, signal), timeout }))
      const context = { session: this.#session, settings: this.#settings, signal, timeout }
      const ownName = (model: ResolvedModel) => indexOf(this.#session, model)
      const names = new Set(indexes.flatMap(({ model, name }) => [name, ownName(model)]))
      const at = performance.now()
      const stateOf = await readStates(context, [...names])
      const actions = await Promise.all(
        jobs.map((job) => connectAction(job, stateOf(job.name), stateOf(ownName(job.model)))),
      )
      const [pending = [], unfinished = []] = ['sync', 'recover'].map((action) =>
        jobs.filter((_, position) => actions[position] === action),
      )
      // Only a connect, which covers the models' own indexes, sees to the pipelines.
      const withPipelines =
        jobs.some(({ model, name }) => model.pipelines.length > 0 && name === ownName(model)) &&
        (await (
          await import('./connect-pipelines.js')
        ).pipelinesNeedSync(context, pending, stateOf))
      if (pending.length > 0 || withPipelines)
        await this.#change(context, pending, withPipelines, inBackground && pending.length > 0)
      for (const job of unfinished) this.cleanUps.start(job)
      for (const { model, name } of jobs) this.#known.remember(model, name, stateOf(name))
      for (const [position, { name }] of jobs.entries()) {
        const state = stateOf(name)
        if (actions[position] === 'nothing') this.#known.keepSighting({ name, state, at })
        // The view must not take a series for one index. This sighting is old, so it looks again.
        else if (seriesOf(name, state)) this.#known.keepSighting({ name, state, at: -Infinity })
      }
    })
  }

  async #change(
    context: SyncContext,
    jobs: readonly SyncJob[],
    withPipelines: boolean,
    inBackground: boolean,
  ): Promise<void> {
    const apply = await import('./apply/index.js')
    const { mode } = this.#settings
    const work = { context, jobs, pipelines: withPipelines ? apply.pipelinesFor(context) : [] }
    this.#known.changes++
    if (mode !== 'smooth' && mode !== 'recreate') return apply.verifySchema(work)
    if (isFrameworkBuild()) return apply.prepareForBuild(work, { by: mode })
    if (!inBackground) return void (await apply.syncSchema(work, { by: mode }))

    await apply.prepareSchema(work, { by: mode })
    this.#background = this.#runningSyncs.run(this.#settings, async (signal) => {
      const later = jobs.map((job) => ({ ...job, signal }))
      await apply.syncSchema(
        { ...work, context: { ...context, signal }, jobs: later },
        { by: mode },
      )
    })
    this.#background.catch((error: Error) =>
      this.#session.events.warn(`The background sync failed. ${error.message}`),
    )
  }

  #job(modelIndex: Pick<SyncJob, 'model' | 'name'>, signal: AbortSignal | undefined): SyncJob {
    return { session: this.#session, settings: this.#settings, signal, ...modelIndex }
  }
}
