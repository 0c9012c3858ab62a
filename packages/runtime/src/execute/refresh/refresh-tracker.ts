import {
  abortable,
  indexOf,
  isEsError,
  type CallOptions,
  type RefreshMode,
  type Session,
} from '@es-schema/core'
import { flattenSettings, type ResolvedModel } from '@es-schema/schema'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import { RefreshRate } from './refresh-rate.js'
import { sendRefresh } from './send-refresh.js'
import { WriteLog } from './write-log.js'

/** A refresh that is under way. */
interface Refresh {
  /** The last write before it started. */
  readonly covers: number
  readonly done: Promise<void>
}

/**
 * Lets a client's searches of one model see the writes of this process, with as few refreshes as
 * that takes. Before a search, the name that is searched is refreshed if a write that it may reach
 * is newer than its last refresh. No other name ever is, so an index that is closed or slow cannot
 * fail or delay a search elsewhere.
 */
export class RefreshTracker {
  readonly #session: Session
  readonly #model: ResolvedModel
  readonly #standsAlone: (name: string) => boolean
  readonly #defaultMode: RefreshMode
  readonly #running = new Map<string, Refresh>()
  /** The names that this user may not refresh. */
  readonly #forbidden = new Set<string>()
  readonly #rate = new RefreshRate()
  #knownLog: WriteLog | undefined
  #hasWritten = false
  #freshSearches = 0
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
    return this.#defaultMode !== false || this.#hasAskedForRefresh || this.#hasWritten
  }

  /** How many searches have wanted the latest writes so far. */
  get freshSearches(): number {
    return this.#freshSearches
  }

  /** The mode of a write, given its own `refresh` argument. */
  modeFor(requested: RefreshMode | undefined): RefreshMode {
    const mode = requested ?? this.#defaultMode
    this.#hasAskedForRefresh ||= mode !== false
    return mode === 'auto' && this.#forbidden.size > 0 ? 'wait_for' : mode
  }

  /** Call when a write in `'auto'` mode has its response, before its caller learns of it. */
  noteWrite(name: string): number {
    this.#hasWritten = true
    return this.#log.add(name)
  }

  /**
   * In place of `noteWrite`: makes the write searchable before its caller learns of it, so that no
   * search has to wait for it. If that fails, the next search refreshes as usual.
   */
  async refreshForWrite(name: string): Promise<void> {
    this.#watchRate(name)
    await this.#cover(name, this.#log.nextNumber()).catch(() => this.noteWrite(name))
  }

  /** Makes the writes so far visible to a search of `name`. Undefined when they already are. */
  beforeSearch(name: string, { signal, fresh }: ReadCallOptions = {}): Promise<void> | undefined {
    if (fresh === false || !this.expectsFreshRows) return undefined
    this.#freshSearches++
    const write = this.#log.missedBy(name)
    if (write === undefined || this.#forbidden.has(name)) return undefined
    this.#watchRate(name)
    return abortable(this.#coverIfPossible(name, write), signal)
  }

  /** Makes everything written to `name` until now searchable, whoever wrote it. */
  refresh(name: string, { signal }: CallOptions = {}): Promise<void> {
    return abortable(this.#cover(name, this.noteWrite(name)), signal)
  }

  /** Makes all writes so far searchable, through whichever names they went. */
  async refreshAll(): Promise<void> {
    const names = this.#hasWritten ? this.#log.unrefreshed : []
    await Promise.all(
      names
        .filter(([name]) => !this.#forbidden.has(name))
        .map(([name, write]) => this.#coverIfPossible(name, write)),
    )
  }

  get #log(): WriteLog {
    if (this.#knownLog) return this.#knownLog
    const { address } = this.#session.connection
    const log = new WriteLog(address, indexOf(this.#session, this.#model), this.#standsAlone)
    if (address !== '') this.#knownLog = log
    return log
  }

  /** An index that is gone or closed has nothing to refresh, and a search of it fails by itself. */
  async #coverIfPossible(name: string, write: number): Promise<void> {
    try {
      await this.#cover(name, write)
    } catch (error) {
      if (isEsError(error, 'AUTH') && error.meta.status === 403) return this.#stopRefreshing(name)
      const isClosed = isEsError(error, 'SERVER') && error.meta.type === 'index_closed_exception'
      if (!isClosed && !isEsError(error, 'INDEX_MISSING')) throw error
      this.#log.markCovered(name, write)
    }
  }

  /** A refresh that is already under way may have missed the write, so this can take two. */
  async #cover(name: string, write: number): Promise<void> {
    for (let covered = 0; covered < write;) {
      const refresh = this.#running.get(name) ?? this.#startRefresh(name)
      await refresh.done
      covered = refresh.covers
    }
  }

  #startRefresh(name: string): Refresh {
    const covers = this.#log.lastWrite
    const done = sendRefresh(this.#session, name)
      .then(() => this.#log.markCovered(name, covers))
      .finally(() => this.#running.delete(name))
    this.#running.set(name, { covers, done })
    return { covers, done }
  }

  /** A call that joins a refresh which is under way does not count. */
  #watchRate(name: string): void {
    if (this.#running.has(name) || !this.#rate.isSteadyAfterOneMore()) return
    const message = `Searches of ${this.#model.name} keep its index refreshing, so that each sees the latest writes. That costs throughput. Give a read that may be a second behind \`options: { fresh: false }\`.`
    this.#session.events.warn(message, this.#model.name)
  }

  #stopRefreshing(name: string): void {
    this.#forbidden.add(name)
    const message = `This user may not refresh "${name}", so writes now use refresh: 'wait_for', which is slower. Grant the "maintenance" index privilege to avoid that.`
    this.#session.events.warn(message, this.#model.name)
  }
}
