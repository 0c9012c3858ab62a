import { isOwnIndex } from '@es-schema/schema'
import { warn, type SyncJob } from './job/sync-job.js'
import { isUnchanged } from './plan/is-unchanged.js'
import { isUnfinished, recordOf, type LiveIndex } from './state/live-index.js'
import type { NameState } from './state/name-state.js'
import { bestRecorded, seriesOf } from './state/rollover.js'

/**
 * What connecting must do about one index: nothing, clean up after a sync that did not finish, or
 * sync. It sends no request: it judges from the one response that every connect gets. `own` is the
 * state of the model's own name.
 */
export async function connectAction(
  job: SyncJob,
  state: NameState,
  own: NameState,
): Promise<'nothing' | 'recover' | 'sync'> {
  const { live, indexes } = state
  const { mode, lock } = job.settings
  if (job.model.declared.external)
    return (
      live ? await needsSync(job, live, undefined) : mode === 'verify' && indexes.length === 0
    )
      ? 'sync'
      : 'nothing'
  const synced = seriesOf(job.name, state) ?? (live && [live])
  if (!synced) return 'sync'
  const historic = own.live ?? bestRecorded(own.indexes)
  for (const one of synced) if (await needsSync(job, one, historic)) return 'sync'
  // Without the lock, a sync that has died cannot be told from one that is running.
  return synced.some(isUnfinished) && mode !== 'verify' && lock.enabled ? 'recover' : 'nothing'
}

async function needsSync(
  job: SyncJob,
  live: LiveIndex,
  own: LiveIndex | undefined,
): Promise<boolean> {
  const { model, name, settings } = job
  const { prefix } = job.session.settings
  const input = { model, prefix, name, live, keepsRemoved: true, now: Date.now() }
  if (isOwnIndex(input) && isUnchanged(input)) return false
  const { diffSchema } = await import('./plan/diff-schema.js')
  const ownHistory = own && own !== live ? recordOf(own) : undefined
  const diff = diffSchema({ ...input, ownHistory, mode: settings.mode })
  if (diff.heldBack || (diff.mismatches?.length && settings.mode === 'verify')) return true
  // A sync writes the index template before the index's record. So an index with a record has its
  // template, and only for one without must the server be asked.
  const mayLackTemplate =
    model.declared.template !== undefined && isOwnIndex(input) && !recordOf(live) && !ownHistory
  if (diff.changes.length > 0 || diff.isOutdated || (mayLackTemplate && !diff.isOld)) return true
  for (const warning of diff.warnings) warn(job, warning)
  return false
}
