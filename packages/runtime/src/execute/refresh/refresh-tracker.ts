import {
  abortable,
  isEsError,
  type CallOptions,
  type RefreshMode,
  type Session,
} from '@es-schema/core'
import { flattenSettings, unnumbered, type ResolvedModel } from '@es-schema/schema'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import { sendRefresh } from './send-refresh.js'

/** The refreshes of one name. */
interface Refreshes {
  /** The number of the last write that a finished refresh has made searchable. */
  covered: number
  running?: Promise<void> | undefined
}

/**
 * Lets one client read its own writes to one model, with as few refreshes as that takes.
 *
 * Writes are numbered. Before a search, the name that is searched is refreshed if a write that it
 * may reach is newer than its last refresh. No other name ever is, so an index that is closed or
 * slow cannot fail or delay a search elsewhere. Only names that `standsAlone` are known not to
 * reach each other's rows: a pattern or someone's alias may reach any.
 */
export class RefreshTracker {
  readonly #session: Session
  readonly #model: ResolvedModel
  readonly #standsAlone: (name: string) => boolean
  readonly #defaultMode: RefreshMode
  #writes = 0
  /** The last write through each name that has not been refreshed since. */
  readonly #unrefreshed = new Map<string, number>()
  /** The last write to each index that stands alone, by its name without a rebuild's number. */
  readonly #lastWriteTo = new Map<string, number>()
  /** The last write through any other name. */
  #lastWriteElsewhere = 0
  readonly #refreshes = new Map<string, Refreshes>()
  #isForbidden = false
  #hasAskedForRefresh = false

  constructor(session: Session, model: ResolvedModel, standsAlone: (name: string) => boolean) {
    this.#session = session
    this.#model = model
    this.#standsAlone = standsAlone
    const hasInterval = 'refresh_interval' in flattenSettings(model.declared.settings ?? {})
    this.#defaultMode = session.settings.refresh ?? (hasInterval ? false : 'auto')
  }

  /** Whether searches must see writes at once: by default, or since some call asked for that. */
  get expectsFreshRows(): boolean {
    return this.#defaultMode !== false || this.#hasAskedForRefresh || this.#writes > 0
  }

  /** The mode of a write, given its own `refresh` argument. */
  modeFor(requested: RefreshMode | undefined): RefreshMode {
    const mode = requested ?? this.#defaultMode
    this.#hasAskedForRefresh ||= mode !== false
    return mode === 'auto' && this.#isForbidden ? 'wait_for' : mode
  }

  /** Call when a write in `'auto'` mode has its response, before its caller learns of it. */
  noteWrite(name: string): void {
    const write = ++this.#writes
    this.#unrefreshed.set(name, write)
    if (this.#standsAlone(name)) this.#lastWriteTo.set(unnumbered(name), write)
    else this.#lastWriteElsewhere = write
  }

  /** Makes the writes so far visible to a search of `name`. Undefined when they already are. */
  beforeSearch(name: string, { signal, fresh }: ReadCallOptions = {}): Promise<void> | undefined {
    if (fresh === false || this.#unrefreshed.size === 0) return undefined
    const write = this.#standsAlone(name)
      ? Math.max(this.#lastWriteTo.get(unnumbered(name)) ?? 0, this.#lastWriteElsewhere)
      : this.#writes
    if (write <= (this.#refreshes.get(name)?.covered ?? 0)) return undefined
    return abortable(this.#coverIfPossible(name, write), signal)
  }

  /** Makes everything written to `name` until now searchable, whoever wrote it. */
  refresh(name: string, { signal }: CallOptions = {}): Promise<void> {
    this.noteWrite(name)
    return abortable(this.#cover(name, this.#writes), signal)
  }

  /** Makes all writes so far searchable, through whichever names they went. */
  async refreshAll(): Promise<void> {
    await Promise.all(
      [...this.#unrefreshed].map(([name, write]) => this.#coverIfPossible(name, write)),
    )
  }

  /** An index that is gone or closed has nothing to refresh, and a search of it fails by itself. */
  async #coverIfPossible(name: string, write: number): Promise<void> {
    try {
      await this.#cover(name, write)
    } catch (error) {
      const isClosed = isEsError(error, 'SERVER') && error.meta.type === 'index_closed_exception'
      if (isEsError(error, 'AUTH') && error.meta.status === 403) this.#stopRefreshing(name)
      else if (!isClosed && !isEsError(error, 'INDEX_MISSING')) throw error
      this.#markCovered(name, this.#refreshesOf(name), write)
    }
  }

  /** A refresh that is already under way may have missed the write, so this can take two. */
  async #cover(name: string, write: number): Promise<void> {
    const refreshes = this.#refreshesOf(name)
    while (refreshes.covered < write)
      await (refreshes.running ??= this.#refreshOnce(name, refreshes))
  }

  async #refreshOnce(name: string, refreshes: Refreshes): Promise<void> {
    const write = this.#writes
    try {
      await sendRefresh(this.#session, name)
      this.#markCovered(name, refreshes, write)
    } finally {
      refreshes.running = undefined
    }
  }

  #refreshesOf(name: string): Refreshes {
    const refreshes = this.#refreshes.get(name) ?? { covered: 0 }
    this.#refreshes.set(name, refreshes)
    return refreshes
  }

  #markCovered(name: string, refreshes: Refreshes, write: number): void {
    refreshes.covered = Math.max(refreshes.covered, write)
    if ((this.#unrefreshed.get(name) ?? 0) <= write) this.#unrefreshed.delete(name)
    if (this.#unrefreshed.size > 0) return
    // Every write is searchable, so there is nothing left to remember.
    this.#lastWriteTo.clear()
    this.#lastWriteElsewhere = 0
    this.#refreshes.clear()
  }

  #stopRefreshing(name: string): void {
    this.#isForbidden = true
    const message = `This user may not refresh "${name}", so writes now use refresh: 'wait_for', which is slower. Grant the "maintenance" index privilege to avoid that.`
    this.#session.events.warn(message, this.#model.name)
  }
}
