import { RestartError } from '../job/restart.js'
import type { SyncJob } from '../job/sync-job.js'
import { countRows } from '../requests/search.js'
import { writesTo } from '../requests/shard-stats.js'
import { writeFingerprintOf } from '../requests/write-fingerprint.js'
import type { RowVersions } from './compare-versions.js'
import { copyChanges } from './copy-changes.js'
import type { CopyContext } from './copy.js'
import { readPrimaries } from './primaries.js'
import { PrimaryPointsInTime, type ShardPointInTime } from './primary-points-in-time.js'

const RATE_SAMPLES = 5

/**
 * Keeps the target up to date with a source that is still being written. Each pass opens new points
 * in time on the source's primaries, and copies what differs from those of the pass before.
 *
 * This relies on `_seq_no`, which a new primary may roll back and reuse, so any change of primary
 * restarts the rebuild.
 */
export class ChangeFollower {
  readonly #copy: CopyContext
  /** The target has the rows that these show, or later states of them. */
  #copied: PrimaryPointsInTime | undefined
  /** Those of a pass that has not ended. */
  #pending: PrimaryPointsInTime | undefined
  #unconfirmed: RowVersions = new Map()
  #primaries: string | undefined
  #closing: Promise<unknown> = Promise.resolve()
  /** The source's writes so far at the start of the latest passes. */
  readonly #samples: { readonly time: number; readonly writes: number }[] = []

  constructor(copy: CopyContext) {
    this.#copy = copy
  }

  /**
   * Copies what has changed since the last pass, and returns the number of ids. The first pass only
   * sets the starting point. A pass that was cut short is finished first, since it may have copied a
   * row that no other point in time shows.
   */
  async pass(job: SyncJob): Promise<number> {
    const { source, live } = this.#copy
    // A primary term only rises, so checking at the start and whenever the counts are compared
    // catches every change in between.
    if (!this.#copied) await this.#checkPrimaries(job)
    if (this.#pending) await this.#advance(job, this.#pending)
    const shardCount = Number(live.settings.number_of_shards)
    this.#pending = await PrimaryPointsInTime.open(job, source.alias, shardCount)
    this.#samples.push({ time: performance.now(), writes: writesTo(this.#pending.shards) })
    if (this.#samples.length > RATE_SAMPLES) this.#samples.shift()
    return this.#advance(job, this.#pending)
  }

  /** Once the target has every row of the source, equal counts show that it has no others. */
  async countsAgree(job: SyncJob): Promise<boolean> {
    const [rows, copied] = await Promise.all([
      this.#copied?.count(job),
      countRows(job, this.#copy.target.alias),
      this.#checkPrimaries(job),
    ])
    return rows === copied
  }

  /** After a pass with writes blocked: a changed row whose version the target lacks, if any. */
  get staleId(): string | undefined {
    return this.#unconfirmed.keys().next().value
  }

  get shards(): readonly ShardPointInTime[] {
    return this.#copied?.shards ?? []
  }

  get writeFingerprint(): string {
    return writeFingerprintOf(this.shards)
  }

  /** Writes a second to the source, over the latest passes. */
  get writeRate(): number | undefined {
    const [first, last] = [this.#samples[0], this.#samples.at(-1)]
    if (!first || !last || first === last) return undefined
    return Math.round((1000 * (last.writes - first.writes)) / (last.time - first.time))
  }

  async close(): Promise<void> {
    await Promise.all([this.#closing, this.#copied?.close(), this.#pending?.close()])
  }

  async #advance(job: SyncJob, after: PrimaryPointsInTime): Promise<number> {
    const pairs = this.shards.map(
      (shard, position) => [shard, after.shards[position] ?? shard] as const,
    )
    if (pairs.some(([then, now]) => then.node !== now.node))
      throw new RestartError('A primary shard moved.')
    const { rows, unconfirmed } = await copyChanges(
      { ...this.#copy, job },
      pairs,
      this.#unconfirmed,
    )
    this.#unconfirmed = unconfirmed
    // Closing is awaited in `close` and not here, since writes may be blocked during this pass.
    this.#closing = Promise.all([this.#closing, this.#copied?.close()])
    this.#copied = after
    this.#pending = undefined
    return rows
  }

  async #checkPrimaries(job: SyncJob): Promise<void> {
    const primaries = await readPrimaries({ ...this.#copy, job })
    if (primaries !== (this.#primaries ??= primaries))
      throw new RestartError('A primary shard changed.')
  }
}
