import { underClaim, type Claim } from '../claim/claim.js'
import { isOutage, outlast } from '../job/outlast.js'
import { RestartError } from '../job/restart.js'
import type { SyncJob } from '../job/sync-job.js'
import { addWorkAlias, removeAlias } from '../requests/alias-actions.js'
import { addBlock, liftBlock } from '../requests/index-block.js'
import { refreshIndex } from '../requests/search.js'
import { workAliases } from '../state/live-index.js'
import { readIndexes } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import type { TargetIndex } from './target.js'

const MAX_ROUNDS = 4

/**
 * Makes this attempt's requests that are still on their way fail, and keeps the copy: the target
 * gets a new owner alias, which stops writes to it and the swap. Given `mark`, that replaces the
 * source's `Blocked` aliases, which stops requests that set or lift the block.
 */
export async function cutOff(
  job: SyncJob,
  source: Claim,
  target: TargetIndex,
  mark?: string,
): Promise<'cut off' | 'swapped'> {
  const alias = workAlias(job.name, 'Target')
  for (let round = 1; ; round++) {
    const found = await readIndexes(job, [source.alias, target.index], 'all')
    const [old, fresh] = [source, target].map((one) =>
      found.find(({ index }) => index === one.index),
    )
    if (fresh?.aliases.has(target.spec.name) && !fresh.work.some(({ role }) => role === 'Target'))
      return 'swapped'
    if (!fresh || !old?.work.some((one) => one.alias === source.alias))
      throw new RestartError('Another process took the sync over.')
    const owners = workAliases(fresh, 'Target').map((one) => one.alias)
    try {
      if (!owners.includes(alias))
        await underClaim(job, source, [
          ...owners.map((owner) => removeAlias(target.index, owner)),
          addWorkAlias(target.index, alias),
          ...(mark === undefined
            ? []
            : [
                ...workAliases(old, 'Blocked').map((one) => removeAlias(source.index, one.alias)),
                addWorkAlias(source.index, mark),
              ]),
        ])
      target.alias = alias
      return 'cut off'
    } catch (error) {
      // The swap came first, or the transport repeated this call after a lost answer. Look again.
      if (round === MAX_ROUNDS || isOutage(error)) throw error
    }
  }
}

/**
 * Makes sure that each earlier write to the target is visible now, or never lands. A write whose answer never came
 * could otherwise put an old state of a row over a newer one. The block waits for the writes that
 * are running, and the new alias stops those that are yet to arrive.
 */
export async function settleTarget(
  job: SyncJob,
  source: Claim,
  target: TargetIndex,
): Promise<void> {
  await outlast(job, async (timeout) => {
    const timed = { ...job, timeout }
    // An earlier try may have been interrupted, and left an unknown alias or its block.
    await cutOff(timed, source, target)
    await liftBlock(timed, [target.alias])
    await addBlock(timed, [target.alias])
    await cutOff(timed, source, target)
    await liftBlock(timed, [target.alias])
  })
  await refreshIndex(job, target.alias)
}
