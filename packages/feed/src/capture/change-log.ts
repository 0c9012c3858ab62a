// The triggers write to one table, which every feed reads. A feed's place in it is a snapshot: it
// has dealt with the transactions that had ended by then. Unlike a row's number, that never passes
// over a transaction that commits late.
import type { Database } from '../postgres/database.js'

/** A change's primary key. */
export type ChangeCursor = readonly [xid: string, n: string, id: string]

export const BEFORE_ALL: ChangeCursor = ['0', '-1', '00000000-0000-0000-0000-000000000000']

export interface Change {
  readonly cursor: ChangeCursor
  /** Milliseconds since 1970, by the database's clock. */
  readonly at: number
  readonly capture: string
  /** The capture's key columns before and after. Both are null if any row may have changed. */
  readonly before: readonly (string | null)[] | null
  readonly after: readonly (string | null)[] | null
  /** Those that an update changed, where the capture records that. */
  readonly columns: readonly string[] | null
}

export interface ChangeRange {
  readonly since: string
  readonly until: string
  readonly after: ChangeCursor | undefined
}

// As JSON, which the driver parses much faster than an array.
const keysAt = (place: number) =>
  `CASE WHEN keys IS NOT NULL THEN to_json(ARRAY(SELECT jsonb_array_elements_text(keys -> ${place}))) END`

// The transactions that were running at the earlier snapshot are looked up one by one, so that a
// long one does not have each read start at its id. All later ones are one range of the primary key.
const READ = `
  SELECT json_build_array(xid::text, n::text, id) AS cursor,
    (extract(epoch FROM at) * 1000)::float8 AS at, capture,
    ${keysAt(0)} AS before, ${keysAt(1)} AS after, columns
  FROM (
    (SELECT late.* FROM unnest($4::xid8[]) AS ended, LATERAL (
      SELECT * FROM es_schema.change
      WHERE (xid, n, id) > (ended, CASE WHEN ended = $5::xid8 THEN $6::bigint ELSE -1 END, $7::uuid)
        AND xid <= ended AND capture = ANY ($1)
      ORDER BY xid, n, id LIMIT $2
    ) AS late WHERE ended >= $5::xid8)
    UNION ALL
    (SELECT * FROM es_schema.change
      WHERE (xid, n, id) > ($8::xid8, $9::bigint, $10::uuid) AND xid < pg_snapshot_xmax($3)
        AND pg_visible_in_snapshot(xid, $3) AND capture = ANY ($1)
      ORDER BY xid, n, id LIMIT $2)
  ) AS c ORDER BY xid, n, id LIMIT $2`

/** The changes in `c` that the feed `f` with the progress `p` has yet to deal with. */
export const IS_PENDING =
  'c.capture = ANY (f.captures) AND NOT pg_visible_in_snapshot(c.xid, p.since)'

const BY_INDEX = `SELECT set_config('enable_' || name, 'off', true)
  FROM unnest('{seqscan,bitmapscan,sort}'::text[]) AS name`

/**
 * Runs queries on the changes by their indexes. The table is empty one moment and has a million rows
 * the next, so by its statistics the planner would often read all of it for each page.
 */
export function byIndex<Result>(database: Database, work: () => Promise<Result>): Promise<Result> {
  return database.transaction(async () => {
    await database.rows(BY_INDEX)
    return work()
  })
}

export async function currentSnapshot(database: Database): Promise<string> {
  return (await database.row<{ now: string }>('SELECT pg_current_snapshot()::text AS now')).now
}

/** The next changes of transactions that ended between two snapshots. */
export function readChanges(
  database: Database,
  captures: readonly string[],
  { since, until, after = BEFORE_ALL }: ChangeRange,
  limit: number,
): Promise<Change[]> {
  const [earlier, later] = [parseSnapshot(since), parseSnapshot(until)]
  const ended = [...earlier.running].filter((xid) => !later.running.has(xid))
  const start = BigInt(after[0]) >= earlier.next ? after : BEFORE_ALL.with(0, String(earlier.next))
  const values = [captures, limit, until, ended, ...after, ...start]
  return byIndex(database, () => database.rows<Change>(READ, values))
}

/** Whether every transaction that had ended by the snapshot `other` had ended by `snapshot`. */
export function covers(snapshot: string, other: string): boolean {
  const [own, wanted] = [parseSnapshot(snapshot), parseSnapshot(other)]
  const isLater = (xid: string) => BigInt(xid) >= wanted.next || wanted.running.has(xid)
  return own.next >= wanted.next && [...own.running].every(isLater)
}

/** A snapshot's text is the oldest running id, the first id not yet ended, and those running between. */
function parseSnapshot(text: string): { next: bigint; running: Set<string> } {
  const [, next = '0', running = ''] = text.split(':')
  return { next: BigInt(next), running: new Set(running === '' ? [] : running.split(',')) }
}
