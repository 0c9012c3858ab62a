import { report, warn, type Job } from '../job.js'
import { hasRole, workAliases, type LiveIndex } from '../state/live-index.js'
import type { Family } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import { addWorkAlias, changeAliases, removeAlias, removeIndex } from './alias-actions.js'
import { putSettings, underClaim, type Claim } from './claim.js'
import { readWriteMark } from './write-mark.js'

/**
 * Clears up after an attempt, whether it swapped, failed or died, and gives the claim up. Each step
 * can be repeated, and the claim goes last, so that whoever comes next sees what is left to do.
 * Gives the names of swapped-out indexes that were written after all, and are therefore kept.
 */
export async function tidy(job: Job, claim: Claim, { state, others }: Family): Promise<string[]> {
  const marks = state.live ? workAliases(state.live, 'Blocked', 'Unhide') : []
  // Held writers come first.
  if (marks.some(({ role }) => role === 'Blocked'))
    await putSettings(job, claim.alias, { 'blocks.write': null })
  const diverged: string[] = []
  for (const other of others) {
    if (hasRole(other, 'Stray')) await underClaim(job, claim, [removeIndex(other.index)])
    else if (hasRole(other, 'Retired') && !(await retire(job, claim, other)))
      diverged.push(other.index)
    else if (hasRole(other, 'Kept')) await hide(job, other)
  }
  // Only now, so that a pattern never reaches both the old index and the new one.
  if (marks.some(({ role }) => role === 'Unhide'))
    await putSettings(job, claim.alias, { hidden: null })
  await changeAliases(
    job,
    [claim, ...marks].map(({ alias }) => removeAlias(claim.index, alias)),
  )
  return diverged
}

/** Drops a swapped-out index, unless it has had a write since the last pass. */
async function retire(job: Job, claim: Claim, old: LiveIndex): Promise<boolean> {
  const marks = workAliases(old, 'Retired')
  const now = await readWriteMark(job, old)
  if (marks.every(({ token }) => token === now) && old.aliases.size === 0) {
    await underClaim(job, claim, [removeIndex(old.index)])
    report(job, 'drop', `dropped ${old.index}`)
    return true
  }
  await hide(job, old)
  await underClaim(job, claim, [
    ...marks.map(({ alias }) => removeAlias(old.index, alias)),
    addWorkAlias(old.index, workAlias(job.name, 'Kept')),
  ])
  warn(job, divergence(old.index))
  return false
}

export function divergence(index: string): string {
  return `"${index}" may have been written after its last copy, as when someone lifts the write block, so it is kept. Copy those rows over, then run \`es-schema prune\`.`
}

async function hide(job: Job, { index, settings, aliases }: LiveIndex): Promise<void> {
  if (settings.hidden !== 'true' && aliases.size === 0)
    await putSettings(job, index, { hidden: true })
}
