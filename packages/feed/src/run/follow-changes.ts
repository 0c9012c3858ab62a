import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { currentMoment, owesChanges, owesPass, type Moment } from '../capture/moment.js'
import { askForPass } from '../capture/progress.js'
import { databaseTime } from '../capture/subscription.js'
import { readTableState } from '../capture/table-state.js'
import { tidyChanges } from '../capture/tidy-changes.js'
import { advanceScan } from './copy-pages.js'
import { applyChanges } from './apply-changes.js'
import type { Tally } from './document-writer.js'
import { TURN_MS, type Leading } from './leading.js'
import { PassRunner } from './pass-runner.js'

// The feed polls, since NOTIFY takes a global lock at each commit, and makes the application's
// transaction fail if it is prepared or the queue is full.
const POLL_MS = 50
/** How often the tables and the index are checked for changes that no trigger reports. */
const CHECK_MS = 1000
/** With this many scans waiting, further changes stay in the database. */
const MAX_SCANS = 20

interface Following {
  readonly tally: Tally
  readonly stopsAtGoal: boolean
  /** Work was done in both servers, and saved. */
  readonly onStep: () => void
  readonly onCaughtUp: () => void
}

/**
 * The leader's loop. Changes, scans and the pass take turns, so none waits long for another. It
 * ends with `'changed'` when the tables or the index must be looked at again, and with `'filled'`
 * when the index can be given its required fields.
 */
export async function followChanges(
  leading: Leading,
  { tally, stopsAtGoal, onStep, onCaughtUp }: Following,
): Promise<'stopped' | 'changed' | 'filled'> {
  const { fed, database, progress, subscription, writer } = leading
  const passRunner = new PassRunner(leading)
  const start = await currentMoment(database)
  /** What the index must catch up with: the start, or the end of the passes that were due by then. */
  let goal: Moment | undefined = start
  let checkedAt = performance.now()
  let isUntidy = false
  try {
    // What stood in the way of a row, such as a pipeline or a limit, may have been mended since.
    if (!progress.pass) for await (const keys of writer.failures.keys()) await writer.update(keys)
    for (;;) {
      const passBefore = progress.pass
      const count = await takeChanges(leading)
      const isBusy = count > 0 || progress.scans.length > 0 || progress.pass !== undefined
      // A TRUNCATE shows in the catalog too. Looking there before its pass starts spares a second one.
      if ((progress.pass && !passBefore) || performance.now() - checkedAt > CHECK_MS) {
        await subscription.save(progress)
        if (await hasChanged(leading)) return 'changed'
        checkedAt = performance.now()
        isUntidy = true
      }
      await advanceScan(leading)
      if (progress.pass) {
        const isOwed = owesPass(progress, start)
        await passRunner.advance(progress.pass)
        if (isOwed) goal = await currentMoment(database)
      }
      await heedForeignVersions(leading)
      if (isBusy) {
        await subscription.save(progress)
        onStep()
      }
      // The changes of a range count as read only once all of them are.
      if (isUntidy && !progress.range) {
        await tidyChanges(database, subscription.name, fed.warn)
        isUntidy = false
      }
      if (leading.unfilled.length > 0 && !owesPass(progress, start)) return 'filled'

      if (goal && !owesPass(progress, start) && !owesChanges(progress, goal)) {
        goal = undefined
        await subscription.save(progress)
        if (await hasChanged(leading)) return 'changed'
        await tidyChanges(database, subscription.name, fed.warn)
        await writer.target.refresh()
        tally.failed = await writer.failures.count()
        onCaughtUp()
        if (stopsAtGoal) return 'stopped'
      }
      if (!isBusy && !goal) await sleep(POLL_MS, undefined, { signal: fed.signal })
    }
  } finally {
    await passRunner.close()
  }
}

/** One turn of changes. Gives how many it had. */
async function takeChanges(leading: Leading): Promise<number> {
  const { progress } = leading
  const end = performance.now() + TURN_MS
  let count = 0
  while (progress.scans.length < MAX_SCANS && performance.now() < end) {
    count += await applyChanges(leading)
    if (!progress.range) break
  }
  return count
}

async function heedForeignVersions({ database, progress, writer }: Leading): Promise<void> {
  if (!writer.hasMetForeignVersion) return
  const reason = 'another program has written to the index'
  askForPass(progress, { reason, at: await databaseTime(database) })
  writer.hasMetForeignVersion = false
}

async function hasChanged({ database, plan, progress, shape, writer }: Leading): Promise<boolean> {
  const { storage, index } = progress.basis
  const tables = await readTableState(database, plan.captures, undefined)
  if (tables.shape !== shape || !isDeepStrictEqual(tables.storage, storage)) return true
  return (await writer.target.incarnation()) !== index
}
