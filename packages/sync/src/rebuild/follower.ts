import { countRows } from '../apply/shards.js'
import { writeMarkOf } from '../apply/write-mark.js'
import { allEnded } from '../in-batches.js'
import { Restart } from '../restart.js'
import { copyAgain, type Copy } from './copy.js'
import { readPrimaries } from './primaries.js'
import { idsAbove, Snapshot, type ShardView } from './snapshot.js'
import { vanishedIds } from './vanished-ids.js'

/** The most ids that are held in memory. */
const BUFFERED_IDS = 50_000

/** Brings the target up to date with the source, from one snapshot to the next. */
export class Follower {
  readonly #copy: Copy
  #snapshot: Snapshot | undefined
  #primaries: string | undefined
  #closing: Promise<unknown> = Promise.resolve()

  constructor(copy: Copy) {
    this.#copy = copy
  }

  /** Takes a new snapshot and applies what differs from the last. Gives the number of ids that did. */
  async pass(): Promise<number> {
    const { job, source, live } = this.#copy
    const before = this.#snapshot
    // A term never goes back, so it is enough to look first, and again whenever the counts are compared.
    if (!before) await this.#checkPrimaries()
    const after = (this.#snapshot = await Snapshot.take(
      job,
      source.alias,
      Number(live.settings.number_of_shards),
    ))
    if (!before) return 0
    try {
      const pairs = before.views.map(
        (view, position) => [view, after.views[position] ?? view] as const,
      )
      if (pairs.some(([then, now]) => then.node !== now.node))
        throw new Restart('A primary shard moved.')
      return await this.#apply(pairs)
    } finally {
      // Not awaited here, where writes may be held.
      this.#closing = Promise.all([this.#closing, before.close()])
    }
  }

  /** Once the target has every row of the source, equal counts show that it has no others. */
  async countsAgree(): Promise<boolean> {
    const { job, target } = this.#copy
    const [rows, copied] = await Promise.all([
      this.#snapshot?.count(),
      countRows(job, target.alias),
      this.#checkPrimaries(),
    ])
    return rows === copied
  }

  get views(): readonly ShardView[] {
    return this.#snapshot?.views ?? []
  }

  get writeMark(): string {
    return writeMarkOf(this.views)
  }

  async close(): Promise<void> {
    await Promise.all([this.#closing, this.#snapshot?.close()])
  }

  async #checkPrimaries(): Promise<void> {
    const primaries = await readPrimaries(this.#copy)
    if (primaries !== (this.#primaries ??= primaries)) throw new Restart('A primary shard changed.')
  }

  async #apply(pairs: readonly (readonly [ShardView, ShardView])[]): Promise<number> {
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
        await (ids.size >= BUFFERED_IDS ? flush() : applying)
      }
    }
    // All that may be gone comes first, since a row that still exists has the last word.
    await allEnded(
      pairs.flatMap(([then, now]) => [
        collect(vanishedIds(job, then, now, window), false),
        collect(idsAbove(job, then, then.checkpoint, window), false),
      ]),
    )
    await allEnded(
      pairs.map(([then, now]) => collect(idsAbove(job, now, then.checkpoint, window), true)),
    )
    await flush()
    return total
  }
}
