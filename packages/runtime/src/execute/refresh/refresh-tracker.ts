import {
  abortable,
  backOff,
  EsError,
  indexPath,
  isEsError,
  serverReason,
  type CallOptions,
  type RefreshMode,
  type ServerErrorBody,
  type Session,
} from '@es-schema/core'
import { flattenSettings, type ResolvedModel } from '@es-schema/schema'

interface IndexState {
  /** Writes acknowledged so far, and how many of them a finished refresh has covered. */
  written: number
  visible: number
  refreshing?: Promise<void> | undefined
}

interface RefreshAnswer {
  readonly _shards?: {
    readonly failed: number
    readonly failures?: readonly { readonly reason: ServerErrorBody }[]
  }
}

/** Lets one client read its own writes to one model, with as few refreshes as that takes. */
export class RefreshTracker {
  readonly #session: Session
  readonly #model: ResolvedModel
  readonly #defaultMode: RefreshMode
  readonly #stale = new Map<string, IndexState>()
  #forbidden = false

  constructor(session: Session, model: ResolvedModel) {
    this.#session = session
    this.#model = model
    const hasInterval = 'refresh_interval' in flattenSettings(model.declared.settings ?? {})
    this.#defaultMode = session.settings.refresh ?? (hasInterval ? false : 'auto')
  }

  /** The mode of a write, given its own `refresh` argument. */
  modeFor(asked: RefreshMode | undefined): RefreshMode {
    const mode = asked ?? this.#defaultMode
    return mode === 'auto' && this.#forbidden ? 'wait_for' : mode
  }

  /** Call when a write in `'auto'` mode has been answered, before its caller learns of it. */
  noteWrite(index: string): void {
    const state = this.#stale.get(index)
    if (state) state.written++
    else this.#stale.set(index, { written: 1, visible: 0 })
  }

  /** Makes the writes noted so far searchable. Undefined when they already are. */
  beforeSearch({ signal }: CallOptions = {}): Promise<unknown> | undefined {
    if (this.#stale.size === 0) return undefined
    const refreshes = [...this.#stale.keys()].map((index) =>
      this.#cover(index).catch((error: unknown) => this.#tolerate(index, error)),
    )
    return abortable(Promise.all(refreshes), signal)
  }

  /** Makes everything written to `index` until now searchable, whoever wrote it. */
  refresh(index: string, { signal }: CallOptions = {}): Promise<void> {
    this.noteWrite(index)
    return abortable(this.#cover(index), signal)
  }

  /** A refresh that is already under way may have missed the latest write, so this can take two. */
  async #cover(index: string): Promise<void> {
    const state = this.#stale.get(index)
    const wanted = state?.written ?? 0
    while (state && state.visible < wanted)
      await (state.refreshing ??= this.#refreshOnce(index, state))
  }

  async #refreshOnce(index: string, state: IndexState): Promise<void> {
    const covered = state.written
    try {
      await this.#send(index)
      state.visible = covered
      if (state.written === covered) this.#stale.delete(index)
    } finally {
      state.refreshing = undefined
    }
  }

  /** Shards fail inside a 200, as when a rebuild drops the index that the alias had just named. */
  async #send(index: string): Promise<void> {
    const { connection, settings } = this.#session
    for (let attempt = 0; ; attempt++) {
      const { _shards } = await connection.request<RefreshAnswer>({
        method: 'POST',
        path: indexPath(index, '_refresh'),
      })
      if (!_shards?.failed) return
      if (attempt >= settings.retries) {
        const reason = serverReason(_shards.failures?.[0]?.reason ?? {})
        const message = `${_shards.failed} shards of "${index}" did not refresh, so recent writes could be missing: ${reason}`
        throw new EsError('PARTIAL_RESULT', message, {
          timedOut: false,
          failedShards: _shards.failed,
        })
      }
      await backOff(attempt)
    }
  }

  #tolerate(index: string, error: unknown): void {
    if (isEsError(error, 'AUTH') && error.meta.status === 403) {
      this.#forbidden = true
      const message = `This user may not refresh "${index}", so writes now use refresh: 'wait_for', which is slower. Grant the "maintenance" index privilege to avoid that.`
      this.#session.events.warn(message, this.#model.name)
    } else if (!isEsError(error, 'INDEX_MISSING')) throw error
    this.#stale.delete(index)
  }
}
