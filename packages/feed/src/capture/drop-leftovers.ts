import { setTimeout as sleep } from 'node:timers/promises'
import type { Capture } from '../plan/feed-plan.js'
import { FAMILY } from '../postgres/catalog-queries.js'
import { sqlStateOf } from '../postgres/database-error.js'
import type { Database } from '../postgres/database.js'
import { quoteName } from '../postgres/quote.js'
import { captureRemoval, listFeeds, unusedCaptures, type Removal } from './remove.js'
import { triggerNames } from './set-up-sql.js'

const TRIES = 3
const PAUSE_MS = 100
const LOCK_NOT_AVAILABLE = '55P03'

// A table that is renamed takes its triggers along. They would cost each write to it, and Postgres
// would refuse to attach it as a partition of the table that has its name now.
const STRAY_TRIGGERS = `${FAMILY}
  SELECT t.tgname AS name, t.tgrelid::regclass::text AS table
  FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid
  WHERE t.tgname = ANY ($2) AND t.tgparentid = 0 AND t.tgrelid NOT IN (SELECT oid FROM family)
    AND pg_has_role(c.relowner, 'USAGE')`

/**
 * Drops, where the user may, the triggers that a feed had before and that no feed needs now. Dropping
 * waits even for readers, and a dump may read for hours, so what stays locked is left with a warning.
 */
export async function dropLeftovers(
  database: Database,
  captures: readonly Capture[],
  earlierIds: readonly string[],
  { notify, warn }: Record<'notify' | 'warn', (message: string) => void>,
): Promise<void> {
  const unused = await unusedCaptures(database, await listFeeds(database), earlierIds)
  const removals = unused.filter(({ isOwned }) => isOwned).map(captureRemoval)
  for (const capture of captures) removals.push(...(await strayTriggers(database, capture)))
  for (const { what, statement } of removals) {
    if (await runUnlessLocked(database, statement)) notify(`removed ${what}.`)
    else warn(`could not get the lock to remove ${what}, which no feed needs. Run: ${statement};`)
  }
}

async function strayTriggers(database: Database, capture: Capture): Promise<Removal[]> {
  const values = [[capture.table.oid], triggerNames(capture)]
  const strays = await database.rows<{ name: string; table: string }>(STRAY_TRIGGERS, values)
  return strays.map(({ name, table }) => ({
    what: `the trigger ${name} on ${table}`,
    statement: `DROP TRIGGER IF EXISTS ${quoteName(name)} ON ${table}`,
  }))
}

async function runUnlessLocked(database: Database, statement: string): Promise<boolean> {
  // Caught inside a transaction, the error is not one that `database` would repeat the statement for.
  const attempt = () =>
    database.rows(statement).then(
      () => true,
      (error: unknown) => {
        if (sqlStateOf(error) !== LOCK_NOT_AVAILABLE) throw error
        return false
      },
    )
  for (let tries = 1; !(await database.transaction(attempt)); tries++) {
    if (tries === TRIES) return false
    await sleep(PAUSE_MS)
  }
  return true
}
