import { reasonForPass, type Progress } from '../capture/progress.js'
import { databaseIdOf } from '../capture/subscription.js'
import { readTableState } from '../capture/table-state.js'
import type { FeedPlan } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'

/** Why the feed will read all rows when it next looks, if it will. `index` is the index's incarnation. */
export async function passDue(
  database: Database,
  { captures, definition }: FeedPlan,
  { basis }: Progress,
  index: string,
): Promise<string | undefined> {
  const tables = await readTableState(database, captures, basis.storage)
  const now = { database: await databaseIdOf(database), definition, index }
  return reasonForPass(basis, now, tables)?.reason
}
