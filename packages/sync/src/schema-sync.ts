import { abortable, indexOf, isEsError, type ServerErrorBody, type Session } from '@es-schema/core'
import { unnumbered, type ResolvedModel } from '@es-schema/schema'
import { Activities } from './activities.js'
import { BlockWaits } from './block-waits.js'
import { firstLook } from './first-look.js'
import type { Job } from './job.js'
import type { IndexKind, SchemaApi } from './public-types.js'
import type { Fill } from './rebuild/reload.js'
import { schemaApi } from './schema-api.js'
import type { NameState } from './state/name-state.js'
import { readState, readStates } from './state/read-state.js'
import { syncSettings, type SyncSettings } from './sync-settings.js'

/** How many names are remembered. With `withIndex`, one a day or a tenant adds up. */
const KEPT_NAMES = 10_000

interface KnownName {
  readonly kind: IndexKind
  readonly model: ResolvedModel
  readonly standsAlone: boolean
}

/** Keeps the indexes of one client in step with its models. */
export class SchemaSync {
  readonly api: SchemaApi
  readonly #session: Session
  readonly #settings: SyncSettings
  readonly #activities = new Activities()
  readonly #blocks = new BlockWaits(this.#activities)
  readonly #known = new Map<string, KnownName>()
  readonly #preparing = new Map<string, Promise<IndexKind>>()
  #connecting: Promise<void> = Promise.resolve()
  #background: Promise<void> = Promise.resolve()

  constructor(session: Session) {
    this.#session = session
    this.#settings = syncSettings(session.settings)
    this.api = schemaApi({
      session,
      settings: this.#settings,
      activities: this.#activities,
      forget: (name) => this.forget(name),
      settled: async () => {
        await this.#connecting
        await this.#background
      },
    })
  }

  /** Does what the mode says. When nothing differs, that is one request. */
  connect(timeout: number | undefined): Promise<void> {
    const { models } = this.#session
    this.#background = Promise.resolve()
    if (this.#settings.mode === 'manual' || models.length === 0) return Promise.resolve()
    const targets = models.map((model) => ({ model, name: indexOf(this.#session, model) }))
    return (this.#connecting = this.#sync(targets, this.#settings.background, timeout))
  }

  /** Stops what is running, which leaves the old indexes serving. The client can connect again. */
  async close(): Promise<void> {
    await this.#activities.stop()
    this.#known.clear()
  }

  knownKind(index: string): IndexKind | undefined {
    return this.#known.get(index)?.kind
  }

  /**
   * Whether the name is known to reach only an index of that name, or its numbered copy. Two such
   * names share no rows, which cannot be said of patterns or of other people's aliases.
   */
  standsAlone(index: string): boolean {
    return this.#known.get(index)?.standsAlone ?? false
  }

  /** Says what a name is, before a write. A name from `withIndex` is synced first, as the mode says. */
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
    this.#known.delete(index)
  }

  /** Resolves when a write that met a block should be sent again. Throws if the block is not ours. */
  async waitOutBlock(index: string, error: ServerErrorBody, signal?: AbortSignal): Promise<void> {
    const model = this.#known.get(index)?.model ?? this.#session.models[0]
    if (model) await this.#blocks.wait(this.#job({ model, name: index }, signal), error)
  }

  /** Under the lock, lets `fill` load a new index through an alias, and swaps that index in. */
  async reload<Result>(
    model: ResolvedModel,
    index: string,
    options: {
      readonly discardWrites?: boolean | undefined
      readonly signal?: AbortSignal | undefined
    },
    fill: Fill<Result>,
  ): Promise<Result> {
    const [{ reload }] = await Promise.all([
      import('./apply/index.js'),
      this.prepare(model, index, options.signal),
    ])
    return this.#activities
      .run(options, (signal) =>
        reload(this.#job({ model, name: index }, signal), options.discardWrites ?? false, fill),
      )
      .finally(() => this.forget(index))
  }

  async #prepare(model: ResolvedModel, name: string): Promise<IndexKind> {
    const { mode } = this.#settings
    // The model's own index was synced on connect. If it has gone since, a write must not bring it back.
    const syncs = mode !== 'manual' && name !== indexOf(this.#session, model)
    if (syncs && mode !== 'verify') await this.#sync([{ model, name }], false)
    const known = this.knownKind(name)
    if (known) return known
    const state = await this.#lookUp(model, name)
    if (syncs && mode === 'verify' && state.kind !== 'missing')
      await this.#sync([{ model, name }], false)
    this.#remember(model, name, state)
    return state.kind
  }

  async #lookUp(model: ResolvedModel, name: string): Promise<NameState> {
    try {
      return await readState(this.#job({ model, name }, undefined), name)
    } catch (error) {
      // A user who may only write cannot ask, and must not be refused for naming a plain index.
      if (isEsError(error, 'AUTH') && error.meta.status === 403)
        return { kind: 'index', indexes: [], live: undefined }
      throw error
    }
  }

  #sync(
    targets: readonly Pick<Job, 'model' | 'name'>[],
    inBackground: boolean,
    timeout?: number,
  ): Promise<void> {
    return this.#activities.run(this.#settings, async (signal) => {
      const jobs = targets.map((target) => ({ ...this.#job(target, signal), timeout }))
      const scope = { session: this.#session, settings: this.#settings, signal, timeout }
      const stateOf = await readStates(
        scope,
        targets.map(({ name }) => name),
      )
      const looks = jobs.map((job) => firstLook(job, stateOf(job.name)))
      const [pending = [], unfinished = []] = ['sync', 'recover'].map((look) =>
        jobs.filter((_, position) => looks[position] === look),
      )
      if (pending.length + unfinished.length > 0)
        await this.#change(pending, unfinished, inBackground)
      for (const { model, name } of jobs) this.#remember(model, name, stateOf(name))
    })
  }

  async #change(
    pending: readonly Job[],
    unfinished: readonly Job[],
    inBackground: boolean,
  ): Promise<void> {
    const steps = await import('./apply/index.js')
    const { mode } = this.#settings
    if (mode !== 'smooth' && mode !== 'recreate') return steps.verifyModels(pending)
    const rest = async (adapt: (job: Job) => Job) => {
      await steps.syncModels(pending.map(adapt), { by: mode })
      await Promise.all(unfinished.map(adapt).map(steps.recoverModel))
    }
    if (!inBackground) return rest((job) => job)
    await steps.prepareModels(pending, { by: mode })
    this.#background = this.#activities.run(this.#settings, (signal) =>
      rest((job) => ({ ...job, signal })),
    )
    this.#background.catch((error: Error) =>
      this.#session.events.warn(`The background sync failed. ${error.message}`),
    )
  }

  #remember(model: ResolvedModel, name: string, { kind, live }: NameState): void {
    const standsAlone = live !== undefined && unnumbered(live.index) === unnumbered(name)
    if (kind !== 'missing') this.#known.set(name, { kind, model, standsAlone })
    if (this.#known.size > KEPT_NAMES) this.#known.delete(this.#known.keys().next().value ?? name)
  }

  #job(target: Pick<Job, 'model' | 'name'>, signal: AbortSignal | undefined): Job {
    return { session: this.#session, settings: this.#settings, signal, ...target }
  }
}
