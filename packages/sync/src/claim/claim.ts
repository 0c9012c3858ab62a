import { isTransient, RestartError } from '../job/restart.js'
import { uninterruptible, type SyncContext, type SyncJob } from '../job/sync-job.js'
import {
  addWorkAlias,
  changeAliases,
  removeAlias,
  type AliasAction,
} from '../requests/alias-actions.js'
import { workAliases, type LiveIndex } from '../state/live-index.js'
import { readFamily, type IndexFamily } from '../state/read-state.js'
import { workAlias, type WorkAlias } from '../state/work-alias.js'

/**
 * An owner alias on an index, which works as a token of ownership. An attempt sends all its writes
 * through this alias, so once another process has removed it, every later write of that attempt
 * fails.
 */
export interface Claim {
  readonly index: string
  readonly alias: string
}

export interface Claimed {
  readonly claim: Claim
  readonly live: LiveIndex
  readonly family: IndexFamily
  /** The owner aliases of the attempts that were cut off. */
  readonly cutOff: readonly string[]
}

/**
 * Becomes the only owner of the index that serves the name, and cuts off every earlier attempt:
 * their owner aliases are removed, and their targets are marked as strays. Undefined if the name
 * reaches no index that can be claimed.
 *
 * A process that was paused, and still believes that it holds the lock, may be doing the same. So
 * this reads the aliases again after each change, and returns only when it sees its own alone.
 */
export async function takeClaim(job: SyncJob): Promise<Claimed | undefined> {
  const alias = workAlias(job.name, 'Source')
  const cutOff = new Set<string>()
  for (let round = 0; round < 8; round++) {
    const family = await readFamily(job, job.name)
    const { live } = family.state
    if (!live || live.dataStream) return undefined
    const revoking = [live, ...family.others].flatMap((index) => revokeActions(job, index, alias))
    const isMine = live.work.some((one) => one.alias === alias)
    if (isMine && revoking.length === 0)
      return { claim: { index: live.index, alias }, live, family, cutOff: [...cutOff] }
    for (const index of [live, ...family.others])
      for (const owner of otherOwners(index, alias)) cutOff.add(owner.alias)
    // Not abortable: the server might still add the alias after our clean-up had looked for it.
    await changeAliases(uninterruptible(job), [...revoking, addWorkAlias(live.index, alias)]).catch(
      (error: unknown) => {
        if (!isTransient(error) || round > 1) throw error
      },
    )
  }
  throw new RestartError('Another process keeps claiming the index.')
}

function otherOwners(live: LiveIndex, mine: string): WorkAlias[] {
  return workAliases(live, 'Source', 'Target').filter(({ alias }) => alias !== mine)
}

function revokeActions({ name }: SyncJob, live: LiveIndex, mine: string): AliasAction[] {
  return otherOwners(live, mine).flatMap(({ alias, role }) => [
    removeAlias(live.index, alias),
    ...(role === 'Target' ? [addWorkAlias(live.index, workAlias(name, 'Stray'))] : []),
  ])
}

/**
 * Applies alias actions only if the claim still stands. The same call removes the owner alias and
 * adds it again, which fails as a whole if the alias is gone.
 */
export function underClaim(
  context: SyncContext,
  { index, alias }: Claim,
  actions: readonly AliasAction[],
): Promise<void> {
  return changeAliases(context, [removeAlias(index, alias), addWorkAlias(index, alias), ...actions])
}
