import { abortable, type CallOptions } from '@es-schema/core'
import type { IndexView } from './index-view.js'
import { warn, type SyncJob } from './job/sync-job.js'

/** Milliseconds for which writes wait for that sync, which may itself be waiting for a lock. */
const MAX_WAIT_MS = 10_000

export interface WriteIndexHost {
  /** The model and the name, with no signal: the work is shared by all calls that wait for it. */
  readonly job: SyncJob
  /** Does for the name what connecting does. Undefined if the client's mode changes no index. */
  sync(): Promise<void> | undefined
}

interface Views {
  readonly current: IndexView
  lookAgain(stale: IndexView, signal: undefined): Promise<void>
}

/** Syncs the index that a rollover has made, once, before this client's first write to it. */
export class WriteIndexSync {
  #last: { readonly index: string; readonly waited: Promise<void> } | undefined

  constructor(
    private readonly host: WriteIndexHost,
    private readonly views: Views,
  ) {}

  /** Undefined if there is nothing to wait for. */
  beforeWrite({ signal }: CallOptions): Promise<void> | undefined {
    const { series } = this.views.current
    if (!series?.isWriteIndexNew) return undefined
    if (this.#last?.index !== series.writeIndex)
      this.#last = { index: series.writeIndex, waited: this.#run() }
    return abortable(this.#last.waited, signal)
  }

  /** It never fails: until the index maps the fields, new rows go to the one before it. */
  async #run(): Promise<void> {
    const { host, views } = this
    const syncing = host
      .sync()
      ?.then(() => views.lookAgain(views.current, undefined))
      .catch((error: Error) =>
        warn(host.job, `The index from a rollover was not synced. ${error.message}`),
      )
    if (syncing) await abortable(syncing, AbortSignal.timeout(MAX_WAIT_MS)).catch(() => {})
    const { series } = views.current
    const index = series?.indexes[0].index
    if (index === series?.writeIndex) return
    warn(
      host.job,
      `A rollover has made "${series?.writeIndex}" without a mapping for each field, so new rows go to "${index}" until it has one. Run \`es-schema push\`, and declare @@template for the indexes to come.`,
    )
  }
}
