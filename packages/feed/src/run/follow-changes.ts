import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { covers, currentSnapshot } from '../capture/change-log.js'
import { askForPass } from '../capture/progress.js'
import { databaseTime } from '../capture/subscription.js'
import { readTableState } from '../capture/table-state.js'
import { tidyChanges } from '../capture/tidy-changes.js'
import { advanceScan } from './copy-pages.js'
import { applyChanges } from './apply-changes.js'
import type { Tally } from './document-writer.js'
import type { Leading } from './leading.js'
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
  readonly onCaughtUp: () => void
}

/**
 * The leader's loop. Changes, scans and the pass take turns, so none waits long for another. It
 * ends with `'changed'` when the tables or the index must be looked at again, and with `'filled'`
 * when the index can be given its required fields.
 */
export async function followChanges(
  leading: Leading,
  { tally, stopsAtGoal, onCaughtUp }: Following,
): Promise<'stopped' | 'changed' | 'filled'> {
  const { fed, database, progress, subscription, writer } = leading
  const passRunner = new PassRunner(leading)
  /** The index has caught up when it has all that was committed by this snapshot. */
  let goal: string | undefined = await currentSnapshot(database)
  let checkedAt = performance.now()
  try {
    // What stood in the way of a row, such as a pipeline or a limit, may have been mended since.
    if (!progress.pass) for await (const keys of writer.failures.keys()) await writer.update(keys)
    for (;;) {
      const passBefore = progress.pass
      // Once the goal's changes are read, their scans go first, or steady writes could put it off for ever.
      const isFinishing = stopsAtGoal && goal !== undefined && covers(progress.since, goal)
      const waits = progress.scans.length >= (isFinishing ? 1 : MAX_SCANS)
      const count = waits ? 0 : await applyChanges(leading)
      const isBusy = count > 0 || progress.scans.length > 0 || progress.pass !== undefined
      if (writer.hasMetForeignVersion) {
        askForPass(
          progress,
          'another program has written to the index',
          await databaseTime(database),
        )
        writer.hasMetForeignVersion = false
      }
      // A TRUNCATE shows in the catalog too. Looking there before its pass starts spares a second one.
      if ((progress.pass && !passBefore) || performance.now() - checkedAt > CHECK_MS) {
        await subscription.save(progress)
        if (await hasChanged(leading)) return 'changed'
        await tidyChanges(database, subscription.name, fed.warn)
        checkedAt = performance.now()
      }
      await advanceScan(leading)
      if (progress.pass) {
        await passRunner.advance(progress.pass)
        goal = await currentSnapshot(database)
      }
      if (isBusy) await subscription.save(progress)
      // The database still has this process as the leader, so nobody has written in between.
      if (isBusy) tally.hadSlowWrite = false
      if (leading.unfilled.length > 0 && !progress.pass) return 'filled'

      if (goal !== undefined && isCaughtUp(leading, goal)) {
        goal = undefined
        await subscription.save(progress)
        if (await hasChanged(leading)) return 'changed'
        while (await tidyChanges(database, subscription.name, fed.warn));
        await writer.target.refresh()
        tally.failed = await writer.failures.count()
        onCaughtUp()
        if (stopsAtGoal) return 'stopped'
      }
      if (!isBusy && goal === undefined) await sleep(POLL_MS, undefined, { signal: fed.signal })
    }
  } finally {
    await passRunner.close()
  }
}

function isCaughtUp({ progress }: Leading, goal: string): boolean {
  return !progress.pass && progress.scans.length === 0 && covers(progress.since, goal)
}

async function hasChanged({ database, plan, progress, shape, writer }: Leading): Promise<boolean> {
  const { storage, index } = progress.basis
  const tables = await readTableState(database, plan.captures, undefined)
  if (tables.shape !== shape || !isDeepStrictEqual(tables.storage, storage)) return true
  return (await writer.target.incarnation()) !== index
}
