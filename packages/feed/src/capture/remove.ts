import { FeedError } from '../feed-error.js'
import { sqlStateOf } from '../postgres/database-error.js'
import type { Database } from '../postgres/database.js'
import { quoteName } from '../postgres/quote.js'
import type { RemoveResult } from '../public-types.js'
import { inspectShared } from './inspect-set-up.js'
import { COUNTER, functionName, SHARED_FUNCTIONS, TABLES } from './set-up-sql.js'
import { SET_UP_LOCK } from './set-up.js'
import { Subscription, type FeedIdentity } from './subscription.js'

export interface FeedRow extends FeedIdentity {
  readonly model: string
  readonly captures: readonly string[]
}

export interface Removal {
  readonly what: string
  readonly statement: string
}

interface CaptureRow {
  readonly id: string
  readonly tables: string | null
  readonly isOwned: boolean
}

const CAPTURES = `
  SELECT substr(p.proname, 9) AS id, pg_has_role(p.proowner, 'USAGE') AS "isOwned",
    (SELECT string_agg(DISTINCT tgrelid::regclass::text, ', ') FROM pg_trigger
      WHERE tgfoid = p.oid AND tgparentid = 0) AS tables
  FROM pg_proc p JOIN pg_namespace s ON s.oid = p.pronamespace
  WHERE s.nspname = 'es_schema' AND p.proname ~ '^capture_[0-9a-f]{12}$' ORDER BY 3`

const HAS_DEPENDENTS = '2BP01'

export function listFeeds(database: Database): Promise<FeedRow[]> {
  return database.rows<FeedRow>('SELECT * FROM es_schema.feed ORDER BY index, server')
}

export function describeFeed({ index, server }: FeedIdentity): string {
  return `the feed of "${index}" on ${server}`
}

/** Takes out the chosen feeds and their triggers, and with the last feed everything else. */
export async function removeFeeds(
  database: Database,
  isChosen: (feed: FeedRow) => boolean,
  ownCaptures: readonly string[],
): Promise<RemoveResult> {
  const { hasSchema, isComplete, role } = await inspectShared(database)
  if (!hasSchema) return { removed: [], kept: [] }
  const feeds = isComplete ? await listFeeds(database) : []
  const [chosen, kept] = [feeds.filter(isChosen), feeds.filter((feed) => !isChosen(feed))]
  for (const feed of chosen) {
    if (await new Subscription(database, feed.name).tryLock()) continue
    const message = `Nothing was removed, since ${describeFeed(feed)} is running and would set everything up again. Stop it first.`
    throw new FeedError('REFUSED', message)
  }
  const ours = [...ownCaptures, ...chosen.flatMap(({ captures }) => captures)]
  const captures = await unusedCaptures(database, kept, kept.length > 0 ? ours : undefined)
  if (captures.some(({ isOwned }) => !isOwned)) {
    const message = `Nothing was removed: the database's user ${role} does not own the functions in the schema es_schema. Connect as the user that set them up.`
    throw new FeedError('PRIVILEGE', message)
  }
  if (chosen.length > 0) await forgetFeeds(database, chosen)
  const removed = chosen.map(describeFeed)
  for (const { what, statement } of captures.map(captureRemoval)) {
    await database.rows(statement)
    removed.push(what)
  }
  if (kept.length === 0) removed.push(await dropShared(database))
  return { removed, kept: kept.map(describeFeed) }
}

/** Changes are no longer kept for them. Their triggers stay. */
export async function forgetFeeds(
  database: Database,
  feeds: readonly Pick<FeedIdentity, 'name'>[],
): Promise<void> {
  const names = feeds.map(({ name }) => name)
  await database.rows('DELETE FROM es_schema.feed WHERE name = ANY ($1)', [names])
}

/** The trigger functions that none of the feeds needs. */
export async function unusedCaptures(
  database: Database,
  feeds: readonly FeedRow[],
  among: readonly string[] | undefined,
): Promise<CaptureRow[]> {
  const used = feeds.flatMap(({ captures }) => captures)
  const all = await database.rows<CaptureRow>(CAPTURES)
  return all.filter(({ id }) => !used.includes(id) && (among?.includes(id) ?? true))
}

export function captureRemoval({ id, tables }: CaptureRow): Removal {
  const name = `es_schema.${functionName(id)}`
  return {
    what: `the function ${name}${tables ? `, with its triggers on ${tables}` : ''}`,
    statement: `DROP FUNCTION IF EXISTS ${name}() CASCADE`,
  }
}

/** With no CASCADE, so that nothing of the user's goes with it. */
async function dropShared(database: Database): Promise<string> {
  const listOf = (names: readonly string[]) =>
    names.map((name) => `es_schema.${quoteName(name)}`).join(', ')
  await database.transaction(async () => {
    await database.rows(SET_UP_LOCK)
    await database.rows(`DROP FUNCTION IF EXISTS ${listOf(SHARED_FUNCTIONS)}`)
    await database.rows(`DROP TABLE IF EXISTS ${listOf(TABLES)}`)
    await database.rows(`DROP SEQUENCE IF EXISTS ${listOf([COUNTER])}`)
  })
  try {
    await database.rows('DROP SCHEMA IF EXISTS es_schema')
    return 'the schema es_schema, with its tables'
  } catch (error) {
    if (sqlStateOf(error) !== HAS_DEPENDENTS) throw error
    return 'our tables in the schema es_schema, which stays since it holds other things'
  }
}
