import { randomBytes } from 'node:crypto'
import { pause } from '@es-schema/core'
import type { SyncContext } from '../job/sync-job.js'
import { dueFence, standingFence, UNFENCED_LEASE_MS, wantedFence } from '../state/fence.js'
import { workAliases, type LiveIndex } from '../state/live-index.js'
import { readFamily, type IndexFamily } from '../state/read-state.js'
import { addWorkAlias, changeAliases, type AliasAction } from './alias-actions.js'

const MAX_ROUNDS = 4

/**
 * What gives a name's index the fence that is due, and takes all others away. Empty if all is as it
 * should be. The actions can be repeated, and several processes can send them at once.
 */
export function fenceActions(
  { state: { live }, others }: IndexFamily,
  fence = live && wantedFence(live),
): AliasAction[] {
  if (!live || fence === undefined) return []
  const removals = [live, ...others].flatMap((one) =>
    workAliases(one, 'Fence')
      .filter(({ alias }) => one !== live || alias !== fence)
      .map(({ alias }) => ({ remove: { index: one.index, alias } })),
  )
  const isDone = removals.length === 0 && standingFence(live) === fence
  // The server refuses a call that changes nothing unless it has an addition, so that always goes.
  return isDone ? [] : [...removals, addWorkAlias(live.index, fence)]
}

/**
 * Puts the fence up, and gives what the name reaches then. It takes no lock: a sync may change the
 * definition meanwhile, so it reads again after each change, until it finds nothing to do.
 */
export async function putFence(context: SyncContext, name: string): Promise<IndexFamily> {
  for (let round = 0; ; round++) {
    const family = await readFamily(context, name)
    const actions = fenceActions(family)
    if (actions.length === 0 || round === MAX_ROUNDS) return family
    await changeAliases(context, actions)
  }
}

/** Before a change of the definition: clients that run without a fence get the time to find it. */
export async function awaitFence(
  context: SyncContext,
  name: string,
  live: LiveIndex,
): Promise<void> {
  if (dueFence(live) === undefined || standingFence(live) !== undefined) return
  await putFence(context, name)
  await pause(UNFENCED_LEASE_MS, context.signal)
}

/** Makes clients look again though the record is the same, as when the mapping has gained fields. */
export async function renewFence(context: SyncContext, name: string): Promise<void> {
  const family = await readFamily(context, name)
  const due = family.state.live && dueFence(family.state.live)
  if (due === undefined) return
  await changeAliases(context, fenceActions(family, `${due}-${randomBytes(3).toString('hex')}`))
  await putFence(context, name)
}
