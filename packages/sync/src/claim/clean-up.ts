import { reportStep, warn, type SyncJob } from '../job/sync-job.js'
import { addWorkAlias, changeAliases, removeAlias, removeIndex } from '../requests/alias-actions.js'
import { liftBlock } from '../requests/index-block.js'
import { fenceActions } from '../requests/put-fence.js'
import { putSettings } from '../requests/update-index.js'
import { readWriteFingerprint } from '../requests/write-fingerprint.js'
import { hasRole, workAliases, type LiveIndex } from '../state/live-index.js'
import type { IndexFamily } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import { underClaim, type Claim } from './claim.js'

/**
 * Cleans up after an attempt, whether it swapped, failed or died, and gives the claim up. Each step
 * can be repeated, and the work aliases go last, so if this process dies too, the next sees what is
 * left to do.
 *
 * Returns the swapped-out indexes that were written after their last copy, and are therefore kept.
 */
export async function cleanUp(
  job: SyncJob,
  claim: Claim,
  { state, others }: IndexFamily,
): Promise<string[]> {
  const marks = state.live ? workAliases(state.live, 'Blocked', 'Unhide') : []
  // Lift the block first, since writers are waiting for it.
  if (marks.some(({ role }) => role === 'Blocked')) {
    await liftBlock(job, [claim.alias])
    reportStep(job, 'recover', 'lifted the write block')
  }
  const diverged: string[] = []
  for (const other of others) {
    if (hasRole(other, 'Stray')) await underClaim(job, claim, [removeIndex(other.index)])
    else if (hasRole(other, 'Retired') && !(await retire(job, claim, other)))
      diverged.push(other.index)
    else if (hasRole(other, 'Kept')) await hide(job, other)
  }
  // Unhide the new index only now that the old one is dropped or hidden, so that a wildcard search
  // never returns each row twice.
  if (marks.some(({ role }) => role === 'Unhide'))
    await putSettings(job, claim.alias, { hidden: null })
  await changeAliases(job, [
    ...[claim, ...marks].map(({ alias }) => removeAlias(claim.index, alias)),
    // A change in place has only written its record. The others may have been dropped just now.
    ...fenceActions({ state, others: [] }),
  ])
  return diverged
}

/** Drops a swapped-out index, unless it has had a write since the last pass. */
async function retire(job: SyncJob, claim: Claim, old: LiveIndex): Promise<boolean> {
  const marks = workAliases(old, 'Retired')
  const now = await readWriteFingerprint(job, old)
  if (marks.every(({ token }) => token === now) && old.aliases.size === 0) {
    await underClaim(job, claim, [removeIndex(old.index)])
    reportStep(job, 'drop', `dropped ${old.index}`)
    return true
  }
  await hide(job, old)
  await underClaim(job, claim, [
    ...marks.map(({ alias }) => removeAlias(old.index, alias)),
    addWorkAlias(old.index, workAlias(job.name, 'Kept')),
  ])
  warn(job, lateWriteMessage(old.index))
  return false
}

export function lateWriteMessage(index: string): string {
  return `"${index}" may have been written after its last copy, as when someone lifts the write block, so it is kept. Copy those rows over, then run \`es-schema prune\`.`
}

async function hide(job: SyncJob, { index, settings, aliases }: LiveIndex): Promise<void> {
  if (settings.hidden !== 'true' && aliases.size === 0)
    await putSettings(job, index, { hidden: true })
}
