// Under steady writes a feed always has work left, so it can only catch up with a given moment.
import type { Database } from '../postgres/database.js'
import { covers, currentSnapshot } from './change-log.js'
import type { Progress } from './progress.js'
import { databaseTime } from './subscription.js'

export interface Moment {
  readonly snapshot: string
  /** No change that the snapshot sees was made later. */
  readonly at: number
}

export async function currentMoment(database: Database): Promise<Moment> {
  return { snapshot: await currentSnapshot(database), at: await databaseTime(database) }
}

/** Whether a pass must end before the index can have all that was committed by that moment. */
export function owesPass({ pass }: Progress, moment: Moment): boolean {
  return [pass, pass?.next].some((cause) => cause && (!cause.isRecorded || cause.at <= moment.at))
}

/** Whether changes that were committed by that moment are unread, or wait for a scan. */
export function owesChanges({ since, scans }: Progress, moment: Moment): boolean {
  return !covers(since, moment.snapshot) || scans.some(({ at }) => at <= moment.at)
}
