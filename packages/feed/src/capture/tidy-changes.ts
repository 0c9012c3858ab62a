import type { Database } from '../postgres/database.js'
import { byIndex, IS_PENDING } from './change-log.js'

const ROWS_AT_ONCE = 20_000
const FEEDS = 'es_schema.feed f JOIN es_schema.progress p ON p.feed = f.name'

const HALF_WAY = `
  SELECT (max(n) - (SELECT max_backlog / 2 FROM es_schema.setting))::text AS "halfWay",
    min(n) < max(n) - (SELECT max_backlog / 2 FROM es_schema.setting) AS "isLong"
  FROM es_schema.change`

const GIVE_UP = `
  DELETE FROM es_schema.progress p USING es_schema.feed f
  WHERE p.feed = f.name AND f.name <> $1
    AND EXISTS (SELECT FROM es_schema.change c WHERE c.n < $2::bigint AND ${IS_PENDING})
  RETURNING f.index, f.server`

/** A trigger may be trimming rows, and holds them until the application commits. Those are skipped. */
const deleteWhere = (condition: string) => `
  WITH gone AS (
    DELETE FROM es_schema.change WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM es_schema.change c WHERE ${condition} LIMIT ${ROWS_AT_ONCE} FOR UPDATE SKIP LOCKED
    )) RETURNING 1
  ) SELECT count(*)::int AS count FROM gone`

const IS_READ = `NOT EXISTS (SELECT FROM ${FEEDS} WHERE ${IS_PENDING})`
// The bound spares a look at what a stopped feed holds.
const BEFORE_ALL_FEEDS = `c.xid < (SELECT min(pg_snapshot_xmax(since)::text::numeric)::text::xid8 FROM es_schema.progress)`
// They came with a dump of another server, whose transaction ids mean nothing here.
const FROM_THE_FUTURE = 'c.xid >= pg_snapshot_xmax(pg_current_snapshot())'

/**
 * Deletes the changes that every feed has dealt with.
 *
 * When the triggers trim the backlog, every feed must read all rows again. To spare the feeds that
 * keep up, one that is half of that limit behind is given up on first, and only it reads them again.
 */
export async function tidyChanges(
  database: Database,
  ownFeed: string,
  warn: (message: string) => void,
): Promise<void> {
  const rows = <Row>(query: string, values?: unknown[]) =>
    byIndex(database, () => database.rows<Row>(query, values))
  const [{ halfWay, isLong = null } = {}] = await rows<{ halfWay: string; isLong: boolean | null }>(
    HALF_WAY,
  )
  if (isLong === null) return
  const behind = isLong ? await rows<Record<string, string>>(GIVE_UP, [ownFeed, halfWay]) : []
  for (const { index, server } of behind)
    warn(
      `The feed of "${index}" on ${server} is far behind, so its changes are no longer kept. It will read all rows again.`,
    )
  const isDone = isLong ? IS_READ : `${BEFORE_ALL_FEEDS} AND ${IS_READ}`
  for (const query of [FROM_THE_FUTURE, isDone].map(deleteWhere))
    while ((await rows<{ count: number }>(query))[0]?.count === ROWS_AT_ONCE);
}
