import { isOwnIndex } from '@es-schema/schema'
import { warn, type Job } from './job.js'
import { draftChanges } from './plan/draft.js'
import { isUntouched } from './plan/is-untouched.js'
import { isOldInstance, oldInstanceWarning } from './plan/old-instance.js'
import { isUnfinished, recordOf, type LiveIndex } from './state/live-index.js'
import type { NameState } from './state/name-state.js'

/** What a connect must do about one index, judged from the one request that it always makes. */
export function firstLook(job: Job, { live }: NameState): 'nothing' | 'recover' | 'sync' {
  if (!live || needsSync(job, live)) return 'sync'
  const { mode, lock } = job.settings
  // Without the lock, a sync that has died cannot be told from one that is running.
  return isUnfinished(live) && mode !== 'verify' && lock.enabled ? 'recover' : 'nothing'
}

function needsSync(job: Job, live: LiveIndex): boolean {
  const { model, name, settings } = job
  const { prefix } = job.session.settings
  const input = { model, prefix, name, live, keepsRemoved: true, now: Date.now() }
  if (isOwnIndex(input) && isUntouched(input)) return false
  const draft = draftChanges(input)
  const isOld = settings.mode !== 'recreate' && isOldInstance(draft)
  // A record vouches for the template, which is written before it.
  const mayLackTemplate =
    model.declared.template !== undefined && isOwnIndex(input) && !recordOf(live)
  if (!isOld && (draft.changes.length > 0 || draft.isOutdated || mayLackTemplate)) return true
  for (const warning of isOld ? [oldInstanceWarning] : draft.warnings) warn(job, warning)
  return false
}
