import { indexPath } from '@es-schema/core'
import { readShards, refresh, search, type SearchAnswer, type Shard } from '../apply/shards.js'
import { allEnded } from '../in-batches.js'
import { ask, send, unstoppable, type Job } from '../job.js'
import { Restart } from '../restart.js'

const KEEP_ALIVE = '2m'
const TOUCH_INTERVAL = 30_000

/** One primary at one moment. It shows every write up to the checkpoint, and perhaps later ones. */
export interface ShardView extends Shard {
  readonly pit: string
}

/** A point in time on each shard's primary, kept alive until it is closed. */
export class Snapshot {
  readonly views: ShardView[] = []
  readonly #job: Job
  readonly #timer = setInterval(() => void this.count().catch(() => {}), TOUCH_INTERVAL).unref()

  private constructor(job: Job) {
    this.#job = job
  }

  /** The checkpoints are read first: the highest `_seq_no` that a search shows may have gaps below it. */
  static async take(job: Job, name: string, shardCount: number): Promise<Snapshot> {
    const shards = await readShards(job, name)
    if (shards?.length !== shardCount) throw new Restart('Not every shard has a primary.')
    await refresh(job, name)
    const snapshot = new Snapshot(job)
    try {
      await allEnded(shards.map((shard) => snapshot.#open(name, shard)))
    } catch (error) {
      await snapshot.close()
      throw error
    }
    snapshot.views.sort((a, b) => Number(a.shard) - Number(b.shard))
    return snapshot
  }

  async count(): Promise<number> {
    const body = { size: 0, track_total_hits: true }
    const responses = await allEnded(this.views.map((view) => searchView(this.#job, view, body)))
    return responses.reduce((sum, { hits }) => sum + hits.total.value, 0)
  }

  /** One that cannot be closed expires by itself. */
  async close(): Promise<void> {
    clearInterval(this.#timer)
    const { closePath, idKey } = (await this.#job.session.connection.server()).pointInTime
    const close = ({ pit }: ShardView) =>
      send(
        unstoppable(this.#job),
        { method: 'DELETE', path: closePath, body: { [idKey]: pit } },
        { retry: 'never' },
      )
    await Promise.allSettled(this.views.map(close))
  }

  async #open(name: string, shard: Shard): Promise<void> {
    const { openEndpoint, idKey } = (await this.#job.session.connection.server()).pointInTime
    const query = {
      keep_alive: KEEP_ALIVE,
      preference: `_shards:${shard.shard}|_only_nodes:${shard.node}`,
    }
    const request = { method: 'POST', path: indexPath(name, openEndpoint), query } as const
    const response = await ask<Record<typeof idKey, string>>(unstoppable(this.#job), request).catch(
      (error: unknown) => {
        // A node that has just left gives a 400.
        throw error instanceof Error && /no data nodes/.test(error.message)
          ? new Restart('A primary shard moved.')
          : error
      },
    )
    this.views.push({ ...shard, pit: response[idKey] })
  }
}

export async function searchView<Aggregations = undefined>(
  job: Job,
  { pit }: ShardView,
  body: object,
): Promise<SearchAnswer<Aggregations>> {
  const response = await search<Aggregations>(job, undefined, {
    track_total_hits: false,
    ...body,
    pit: { id: pit, keep_alive: KEEP_ALIVE },
  })
  if (response._shards?.total !== 1) throw new Restart('A point in time was lost.')
  return response
}

/** The ids of the rows whose `_seq_no` is above `since`, a page at a time. */
export async function* idsAbove(
  job: Job,
  view: ShardView,
  since: number,
  size: number,
): AsyncGenerator<string[]> {
  for (let last = since; ;) {
    const query = { range: { _seq_no: { gt: last } } }
    const { hits } = (
      await searchView(job, view, { size, query, sort: '_seq_no', seq_no_primary_term: true })
    ).hits
    if (hits.length > 0) yield hits.map(({ _id }) => _id)
    if (hits.length < size) return
    last = hits.at(-1)?._seq_no ?? Infinity
  }
}
