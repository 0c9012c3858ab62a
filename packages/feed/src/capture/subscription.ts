import { createHash, randomUUID } from 'node:crypto'
import { FeedError } from '../feed-error.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import { inspectShared } from './inspect-set-up.js'
import type { Progress } from './progress.js'

/** Which index a feed fills. Each has its own place in the changes, so none takes another's. */
export interface FeedIdentity {
  /** The cluster's id and the index's name. */
  readonly name: string
  readonly index: string
  /** The cluster's address, with no credentials. */
  readonly server: string
}

export interface StoredFeed {
  readonly captures: readonly string[]
  /** Why the feed last had to stop. */
  readonly problem: string | null
  /** The token of the process that last led. */
  readonly leader: string | null
  readonly progress: Progress | undefined
}

const LOCK_CLASS = 1702059877

// Versions follow the clock, so they rise even after a restore. The gaps leave room for a rewrite
// of the index in place, which adds one to each.
const CLOCK_VERSION = '(extract(epoch FROM clock_timestamp()) * 1000)::bigint * 100'

const DATABASE_ID = `
  SELECT concat_ws(' ', 'es_schema.change'::regclass::oid,
    (SELECT oid FROM pg_database WHERE datname = current_database())) AS id,
    has_function_privilege('pg_control_system()', 'EXECUTE') AS "knowsSystem"`

/** One feed's rows in the schema es_schema, and its lock. */
export class Subscription {
  /** When the database last said that this process leads, by `Date.now()`. */
  confirmedAt = Date.now()
  /** Set while this process leads. A write with any other token is refused. */
  token: string | undefined
  readonly #lockKey: number

  constructor(
    readonly database: Database,
    readonly name: string,
  ) {
    this.#lockKey = createHash('sha256').update(name).digest().readUInt32BE() >>> 1
  }

  /** The lock is the session's, so it goes when the connection does. */
  async tryLock(): Promise<boolean> {
    const query = 'SELECT pg_try_advisory_lock($1, $2) AS is'
    return (await this.database.row<{ is: boolean }>(query, [LOCK_CLASS, this.#lockKey])).is
  }

  async isRunning(): Promise<boolean> {
    const query = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND granted AND objsubid = 2
      AND classid = $1 AND objid = $2
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`
    return (await this.database.rows(query, [LOCK_CLASS, this.#lockKey])).length > 0
  }

  /** Undefined if the index has never been fed. */
  async read(): Promise<StoredFeed | undefined> {
    if (!(await inspectShared(this.database)).isComplete) return undefined
    type Row = StoredFeed & { since: string; state: Progress | null }
    const [row] = await this.database.rows<Row>(
      `SELECT captures, problem, leader, since::text, state
      FROM es_schema.feed LEFT JOIN es_schema.progress ON feed = name WHERE name = $1`,
      [this.name],
    )
    return row && { ...row, progress: row.state ? { ...row.state, since: row.since } : undefined }
  }

  /** Records the feed, and makes this process the only one that can move its progress. */
  async lead(identity: FeedIdentity, plan: FeedPlan, progress: Progress): Promise<void> {
    const { since, ...state } = progress
    const token = randomUUID()
    const captures = plan.captures.map(({ id }) => id)
    await this.database.rows(
      `WITH recorded AS (
        INSERT INTO es_schema.feed (name, model, index, server, captures) VALUES ($1, $2, $3, $4, $5)
        ON CONFLICT (name) DO UPDATE SET model = $2, server = $4, captures = $5, problem = NULL
      )
      INSERT INTO es_schema.progress (feed, leader, version, since, state) VALUES ($1, $6, 0, $7, $8)
      ON CONFLICT (feed) DO UPDATE SET leader = $6, since = $7, state = $8`,
      [this.name, plan.model.name, identity.index, identity.server, captures, token, since, state],
    )
    this.token = token
  }

  async save({ since, ...state }: Progress): Promise<void> {
    await this.#update('since = $3, state = $4', [since, state])
  }

  /**
   * A version above all earlier ones, and above `seen`. Rows that are read after it was taken may be
   * written with it: whatever order the writes arrive in, the later reading wins.
   */
  async nextVersion(seen = 0n): Promise<bigint> {
    const next = `version = greatest(version + 100, $3::bigint + 100, ${CLOCK_VERSION})`
    return BigInt(await this.#update(next, [String(seen)]))
  }

  /** Has the next process that leads, or the one that does, read all rows again. */
  async discardProgress(): Promise<void> {
    await this.database.rows('DELETE FROM es_schema.progress WHERE feed = $1', [this.name])
  }

  async reportProblem(problem: string): Promise<void> {
    const query = 'UPDATE es_schema.feed SET problem = $2 WHERE name = $1'
    await this.database.rows(query, [this.name, this.database.storable(problem)])
  }

  /** A process that does not lead, as for a repair, may take versions all the same. */
  async #update(assignments: string, values: readonly unknown[]): Promise<string> {
    const [row] = await this.database.rows<{ version: string }>(
      `UPDATE es_schema.progress SET ${assignments}
      WHERE feed = $1 AND leader = coalesce($2, leader) RETURNING version::text`,
      [this.name, this.token, ...values],
    )
    if (!row) throw new FeedError('CONNECTION', 'The progress of the feed was reset or taken over.')
    this.confirmedAt = Date.now()
    return row.version
  }
}

export async function databaseIdOf(database: Database): Promise<string> {
  const { id, knowsSystem } = await database.row<{ id: string; knowsSystem: boolean }>(DATABASE_ID)
  if (!knowsSystem) return id
  const query = 'SELECT system_identifier::text AS system FROM pg_control_system()'
  return `${id} ${(await database.row<{ system: string }>(query)).system}`
}

/** Milliseconds since 1970. Every lag is measured by this one clock. */
export async function databaseTime(database: Database): Promise<number> {
  const query = 'SELECT (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS now'
  return (await database.row<{ now: number }>(query)).now
}
