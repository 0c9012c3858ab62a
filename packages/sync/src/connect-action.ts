import { isOwnIndex } from '@es-schema/schema'
import { warn, type SyncJob } from './job/sync-job.js'
import { diffSchema } from './plan/diff-schema.js'
import { isUnchanged } from './plan/is-unchanged.js'
import { isOldInstance, warningsFor } from './plan/old-instance.js'
import { isUnfinished, recordOf, type LiveIndex } from './state/live-index.js'
import type { NameState } from './state/name-state.js'

/**
 * What connecting must do about one index: nothing, clean up after a sync that did not finish, or
 * sync. It sends no request: it judges from the one response that every connect gets.
 */
export function connectAction(job: SyncJob, { live }: NameState): 'nothing' | 'recover' | 'sync' {
  if (!live || needsSync(job, live)) return 'sync'
  const { mode, lock } = job.settings
  // Without the lock, a sync that has died cannot be told from one that is running.
  return isUnfinished(live) && mode !== 'verify' && lock.enabled ? 'recover' : 'nothing'
}

function needsSync(job: SyncJob, live: LiveIndex): boolean {
  const { model, name, settings } = job
  const { prefix } = job.session.settings
  const input = { model, prefix, name, live, keepsRemoved: true, now: Date.now() }
  if (isOwnIndex(input) && isUnchanged(input)) return false
  const diff = diffSchema(input)
  const isOld = settings.mode !== 'recreate' && isOldInstance(diff)
  // A sync writes the index template before the index's record. So an index with a record has its
  // template, and only for one without must the server be asked.
  const mayLackTemplate =
    model.declared.template !== undefined && isOwnIndex(input) && !recordOf(live)
  if (!isOld && (diff.changes.length > 0 || diff.isOutdated || mayLackTemplate)) return true
  for (const warning of warningsFor(diff, isOld)) warn(job, warning)
  return false
}
