import { isDeepStrictEqual } from 'node:util'
import { currentSnapshot, readChanges, type Change } from '../capture/change-log.js'
import { askForPass } from '../capture/progress.js'
import type { Key, Watch } from '../plan/feed-plan.js'
import { isBadData } from '../postgres/database-error.js'
import { keyText } from '../read/assemble-rows.js'
import { normalKeysQuery, reachQuery } from '../read/queries.js'
import type { Leading } from './leading.js'

const CHANGES_AT_ONCE = 5000
/** When changed rows reach this many more documents than they are, those are left to a scan. */
const WIDE_REACH = 1000

/** Applies the next page of changes, and gives how many it had. */
export async function applyChanges(leading: Leading): Promise<number> {
  const { database, plan, progress } = leading
  const { since, range } = progress
  const until = range?.until ?? (await currentSnapshot(database))
  if (until === since) return 0
  const captures = plan.captures.map(({ id }) => id)
  const page = { since, until, after: range?.after }
  const changes = await readChanges(database, captures, page, CHANGES_AT_ONCE)

  const roots = new Map<string, Key>()
  for (const watch of plan.watches) {
    const relevant = changes.filter((change) => isRelevant(change, watch))
    for (const key of await rootsOf(leading, watch, relevant)) roots.set(keyText(key), key)
  }
  await leading.writer.update([...roots.values()])

  const last = changes[CHANGES_AT_ONCE - 1]
  progress.range = last && { until, after: last.cursor }
  if (!last) progress.since = until
  return changes.length
}

function isRelevant({ capture, columns }: Change, watch: Watch): boolean {
  if (capture !== watch.capture.id) return false
  // A name that the table lacks may be one that a column which matters had for a while.
  const isGone = (name: string) => watch.capture.table.columns.every((one) => one.name !== name)
  return columns?.some((name) => (watch.columns?.has(name) ?? true) || isGone(name)) ?? true
}

/** The keys of the documents that these changes bear on, unless a scan or a pass must find them. */
async function rootsOf(leading: Leading, watch: Watch, changes: readonly Change[]): Promise<Key[]> {
  if (changes.length === 0) return []
  const { database, plan, progress } = leading
  const { path, capture } = watch
  const at = Math.min(...changes.map((change) => change.at))
  const readAll = (what: string) =>
    askForPass(progress, { reason: `${capture.table.label} ${what}`, at, isRecorded: true })
  const lacksKeys = () => readAll('was truncated, or some of its changes were not kept')
  if (!path) {
    readAll('has changed, and a where reads it')
    return []
  }
  if (changes.some(({ before }) => before === null)) lacksKeys()
  const keys = keysOf(changes, watch)
  if (keys.length === 0) return []
  const limit = keys.length + WIDE_REACH
  const { text, values } =
    path.length === 0 ? normalKeysQuery(plan, keys) : reachQuery(plan, { path, keys }, limit)
  try {
    const roots = (await database.textRows(text, values)) as Key[]
    if (roots.length < limit) return roots
  } catch (error) {
    // The column has another type than when the change was recorded.
    if (!isBadData(error)) throw error
    lacksKeys()
    return []
  }
  const scan = { watch: plan.watches.indexOf(watch), keys, at }
  const waiting = progress.scans.find(
    (other) => !other.after && other.watch === scan.watch && isDeepStrictEqual(other.keys, keys),
  )
  if (waiting) waiting.at = Math.min(waiting.at, at)
  else progress.scans.push(scan)
  return []
}

/** Both the old and the new values, since a row may have moved from one parent to another. */
function keysOf(changes: readonly Change[], { slots }: Watch): Key[] {
  const keys = new Map<string, Key>()
  for (const values of changes.flatMap(({ before, after }) => [before, after])) {
    const key = slots.map((slot) => values?.[slot])
    if (key.every((value) => typeof value === 'string')) keys.set(keyText(key), key)
  }
  return [...keys.values()]
}
