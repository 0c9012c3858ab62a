import {
  abortable,
  callDriftError,
  isEsError,
  serverError,
  stringifyExact,
  type CallOptions,
} from '@es-schema/core'
import { assumedView, plainView, type IndexView } from './index-view.js'
import { warn } from './job/sync-job.js'
import {
  isStillAsSeen,
  lookUpName,
  lookUpSeveral,
  withReadableRecords,
  type Sighting,
} from './look-up.js'
import { dueFence, standingFence } from './state/fence.js'
import { ingestOf, isNarrowedAlias } from './state/live-index.js'
import { seriesOf } from './state/rollover.js'
import { isFence } from './state/work-alias.js'
import { WriteIndexSync, type WriteIndexHost } from './write-index-sync.js'

/** How long a user who may not read an index's definition goes without trying again. */
const BLIND_LEASE_MS = 60_000

/** What a keeper needs of its client's sync. */
export interface ViewHost extends WriteIndexHost {
  readonly isSingleIndex: boolean
  /** What a connect or a sync saw of the name since the last call of this. */
  takeSighting(): Sighting | undefined
  /** Rises whenever this client changes an index. */
  changes(): number
  /** Whether the client's mode lets it put up a missing fence. */
  mayFence(): boolean
  forget(): void
}

/**
 * Keeps one client's view of one name. While the index's fence stands, that takes no request. When
 * a request fails on the fence, or the view's lease ends, it looks at the index again.
 */
export class ViewKeeper {
  /** It stays the same object for as long as looking again finds nothing new. */
  current: IndexView
  /** The server has shown that the current view was right at some time. */
  isConfirmed = false
  readonly writeIndex: WriteIndexSync
  readonly #host: ViewHost
  readonly #assumed: IndexView
  #key = ''
  #seenAt = -Infinity
  #seenChanges = 0
  /** The fence that was due when the client first used the index. */
  #firstFence: string | undefined
  #mayUseFence = true
  #mayPutFence = true
  #looking: Promise<void> | undefined
  #settling: Promise<void> | undefined

  constructor(host: ViewHost) {
    const { model, name } = host.job
    this.#host = host
    this.writeIndex = new WriteIndexSync(host, this)
    this.#assumed = host.isSingleIndex ? assumedView(model, name) : plainView(model, name, 0)
    this.current = this.#assumed
  }

  /** Before a request: takes up what connecting saw, and renews a lease. Undefined if all is ready. */
  settle(signal: AbortSignal | undefined): Promise<void> | undefined {
    if (!this.#settling) {
      const sighting = this.#host.takeSighting()
      if (!sighting && !this.#isExpired) return undefined
      this.#settling = this.#catchUp(sighting).finally(() => (this.#settling = undefined))
    }
    return abortable(this.#settling, signal)
  }

  /** Makes sure that `current` is no older than now, unless it has already moved on from `stale`. */
  async lookAgain(stale: IndexView, signal: AbortSignal | undefined): Promise<void> {
    // A look that is under way may have been answered before the change that the caller met.
    if (this.#looking) await abortable(this.#looking, signal)
    if (this.current === stale) await abortable(this.#look(), signal)
  }

  /** For a name that is not its own fence: one small request that says whether to look again. */
  isStillAsSeen(view: IndexView, call: CallOptions): Promise<boolean> {
    return isStillAsSeen({ ...this.#host.job, signal: call.signal, timeout: call.timeout }, view)
  }

  /** After a 403 on the fence. The user's privileges may cover the plain name alone. */
  avoidFence(): void {
    this.#mayUseFence = false
  }

  get #isExpired(): boolean {
    const { lease } = this.current
    if (lease === Infinity) return false
    return this.#seenChanges !== this.#host.changes() || performance.now() - this.#seenAt >= lease
  }

  async #catchUp(sighting: Sighting | undefined): Promise<void> {
    if (sighting) await this.#takeUp(sighting)
    if (this.#isExpired) await this.#look()
  }

  #look(): Promise<void> {
    return (this.#looking ??= this.#lookUp().finally(() => (this.#looking = undefined)))
  }

  async #lookUp(): Promise<void> {
    const { job, isSingleIndex } = this.#host
    try {
      await this.#takeUp(
        await (isSingleIndex ? lookUpName(job, this.isConfirmed) : lookUpSeveral(job)),
      )
    } catch (error) {
      if (!isEsError(error, 'AUTH') || error.meta.status !== 403) throw error
      this.#goBlind()
    }
  }

  async #takeUp(seen: Sighting): Promise<void> {
    const { job } = this.#host
    if (this.isConfirmed && this.current === this.#assumed)
      this.#firstFence ??= this.#assumed.readAddress
    if (seen.state.kind === 'missing') {
      this.#host.forget()
      this.#use(this.#assumed, '', seen.at)
      throw serverError(404, { type: 'index_not_found_exception', index: job.name })
    }
    const { name, state, at } = await this.#withFence(withReadableRecords(seen))
    const [due, fence] = state.live ? [dueFence(state.live), standingFence(state.live)] : []
    const hasOptions = state.live && (isNarrowedAlias(state.live, name) || ingestOf(state.live))
    this.isConfirmed = true
    this.#firstFence ??= due
    if (fence === this.#assumed.readAddress && this.#mayUseFence && !hasOptions)
      return this.#use(this.#assumed, '', at)

    const { viewOf, misfitWarning } = await import('./fit/index.js')
    const isOvertaken = this.#firstFence !== due
    const past = { isOvertaken, wasCurrent: this.#firstFence === this.#assumed.readAddress }
    const view = viewOf({
      model: job.model,
      name,
      state,
      past,
      mayUseFence: this.#mayUseFence,
      isSynced: job.settings.mode !== 'manual' && !job.model.declared.external,
    })
    const mappings = state.indexes.map((live) => (standingFence(live) ? [] : live.mappings))
    const { model, reach, ...addresses } = view
    const key = stringifyExact([addresses, [...(reach?.indexes ?? [])].sort(), mappings])
    if (key === this.#key) return this.#use(this.current, key, at)
    this.#use(view, key, at)
    // Connecting has already warned of what it found.
    const isNews = isOvertaken || (due !== undefined && job.settings.mode === 'manual')
    const warning = isNews ? misfitWarning(model) : undefined
    if (warning !== undefined) warn(job, warning)
  }

  #use(view: IndexView, key: string, seenAt: number): void {
    this.current = view
    this.#key = key
    this.#seenAt = seenAt
    this.#seenChanges = this.#host.changes()
  }

  /**
   * An index that release 0.1.0 has made or changed has no fence, or one for an earlier definition.
   * One that the name has rolled over from may still have the fence that stands for the name.
   */
  async #withFence(seen: Sighting): Promise<Sighting> {
    const { live } = seen.state
    const unfenced = (live ? [live] : (seriesOf(seen.name, seen.state) ?? [])).filter(
      (one) => dueFence(one) !== undefined && standingFence(one) === undefined,
    )
    if (unfenced.length === 0 || !this.#mayPutFence || !this.#host.mayFence()) return seen
    try {
      const { putFence } = await import('./requests/put-fence.js')
      if (!live) {
        for (const { index } of unfenced) await putFence(this.#host.job, index)
        return withReadableRecords(await lookUpName(this.#host.job, true))
      }
      const at = performance.now()
      const { state } = await putFence(this.#host.job, seen.name)
      return state.indexes.length === 1 ? { name: seen.name, state, at } : seen
    } catch (error) {
      // Without the privilege, or on a read-only index, the view goes by its lease.
      if (!isEsError(error)) throw error
      this.#mayPutFence = !isEsError(error, 'AUTH') && !isEsError(error, 'SERVER')
      return seen
    }
  }

  /** The user may not read the index's definition. If its fence has gone, that has changed. */
  #goBlind(): void {
    const { model, name } = this.#host.job
    if (this.isConfirmed && this.#mayUseFence && isFence(this.current.readAddress)) {
      throw callDriftError(
        `The definition of "${name}" has changed, and this user may not read it. Grant "view_index_metadata" on the index, or deploy a client generated from its schema.`,
      )
    }
    const isBlind = this.#key === 'blind'
    this.#use(
      isBlind ? this.current : plainView(model, name, BLIND_LEASE_MS),
      'blind',
      performance.now(),
    )
  }
}
