import { awaitAll } from '../job/batches.js'
import { RestartError } from '../job/restart.js'
import { countRows } from '../requests/search.js'
import { writeFingerprintOf } from '../requests/write-fingerprint.js'
import { copyAgain, type CopyContext } from './copy.js'
import { readPrimaries } from './primaries.js'
import { idsAbove, PrimaryPointsInTime, type ShardPointInTime } from './primary-points-in-time.js'
import { removedIds } from './removed-ids.js'

/** The most ids that are held in memory. */
const MAX_BUFFERED_IDS = 50_000

/**
 * Keeps the target up to date with a source that is still being written.
 *
 * Each pass opens new points in time on the source's primaries, and compares them with those of the
 * pass before, shard by shard. A row above the earlier global checkpoint was created or updated. A
 * row that only the earlier point in time has was deleted or overwritten. Both kinds of id go to
 * `copyAgain`.
 *
 * This relies on `_seq_no`, which a new primary may roll back and reuse, so any change of primary
 * restarts the rebuild.
 */
export class ChangeFollower {
  readonly #copy: CopyContext
  #pointsInTime: PrimaryPointsInTime | undefined
  #primaries: string | undefined
  #closing: Promise<unknown> = Promise.resolve()

  constructor(copy: CopyContext) {
    this.#copy = copy
  }

  /**
   * Copies what has changed since the last pass, and returns the number of ids. The first pass only
   * sets the starting point.
   */
  async pass(): Promise<number> {
    const { job, source, live } = this.#copy
    const before = this.#pointsInTime
    // A primary term only rises, so checking at the start and whenever the counts are compared
    // catches every change in between.
    if (!before) await this.#checkPrimaries()
    const after = (this.#pointsInTime = await PrimaryPointsInTime.open(
      job,
      source.alias,
      Number(live.settings.number_of_shards),
    ))
    if (!before) return 0
    try {
      const pairs = before.shards.map(
        (shard, position) => [shard, after.shards[position] ?? shard] as const,
      )
      if (pairs.some(([then, now]) => then.node !== now.node))
        throw new RestartError('A primary shard moved.')
      return await this.#apply(pairs)
    } finally {
      // Closing is awaited in `close` and not here, since writes may be blocked during this pass.
      this.#closing = Promise.all([this.#closing, before.close()])
    }
  }

  /** Once the target has every row of the source, equal counts show that it has no others. */
  async countsAgree(): Promise<boolean> {
    const { job, target } = this.#copy
    const [rows, copied] = await Promise.all([
      this.#pointsInTime?.count(),
      countRows(job, target.alias),
      this.#checkPrimaries(),
    ])
    return rows === copied
  }

  get shards(): readonly ShardPointInTime[] {
    return this.#pointsInTime?.shards ?? []
  }

  get writeFingerprint(): string {
    return writeFingerprintOf(this.shards)
  }

  async close(): Promise<void> {
    await Promise.all([this.#closing, this.#pointsInTime?.close()])
  }

  async #checkPrimaries(): Promise<void> {
    const primaries = await readPrimaries(this.#copy)
    if (primaries !== (this.#primaries ??= primaries))
      throw new RestartError('A primary shard changed.')
  }

  async #apply(pairs: readonly (readonly [ShardPointInTime, ShardPointInTime])[]): Promise<number> {
    const { job, window } = this.#copy
    let ids = new Map<string, boolean>()
    let total = 0
    let applying = Promise.resolve()
    const flush = () => {
      const batch = ids
      ids = new Map()
      total += batch.size
      return (applying = applying.then(() => copyAgain(this.#copy, batch)))
    }
    const collect = async (pages: AsyncIterable<string[]>, exists: boolean) => {
      for await (const page of pages) {
        for (const id of page) ids.set(id, exists)
        await (ids.size >= MAX_BUFFERED_IDS ? flush() : applying)
      }
    }
    // First collect the ids that may be gone: those that left the range up to the checkpoint, and
    // all that were above it. Then collect those that exist now, which overrides the first entry.
    await awaitAll(
      pairs.flatMap(([then, now]) => [
        collect(removedIds(job, then, now, window), false),
        collect(idsAbove(job, then, then.checkpoint, window), false),
      ]),
    )
    await awaitAll(
      pairs.map(([then, now]) => collect(idsAbove(job, now, then.checkpoint, window), true)),
    )
    await flush()
    return total
  }
}
