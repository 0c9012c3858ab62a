import { indexPath } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import { ask, unstoppable, type Job, type Scope } from '../job.js'
import { mayPass, Restart } from '../restart.js'
import { workAliases, type LiveIndex } from '../state/live-index.js'
import { readFamily, type Family } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import {
  acknowledged,
  addWorkAlias,
  changeAliases,
  removeAlias,
  type AliasAction,
} from './alias-actions.js'
import { cancelTasks } from './task.js'

/** An owner alias on an index. Whoever removes it has fenced its attempt off. */
export interface Claim {
  readonly index: string
  readonly alias: string
}

export interface Claimed {
  readonly claim: Claim
  readonly live: LiveIndex
  readonly family: Family
}

/**
 * Fences off every earlier attempt and becomes the only owner of the index that serves the name.
 * It reads again after each change, because a process that had been paused may be doing the same.
 */
export async function takeClaim(job: Job): Promise<Claimed | undefined> {
  const alias = workAlias(job.name, 'Source')
  let hasFenced = false
  for (let round = 0; round < 8; round++) {
    const family = await readFamily(job, job.name)
    const { live } = family.state
    if (!live || live.dataStream) return undefined
    const fence = [live, ...family.others].flatMap((index) => fenceActions(job, index, alias))
    const isMine = live.work.some((one) => one.alias === alias)
    if (isMine && fence.length === 0) {
      if (hasFenced) await cancelTasks(job)
      return { claim: { index: live.index, alias }, live, family }
    }
    hasFenced ||= fence.length > 0
    // Not interrupted: an alias that appeared later would be missed by the clearing up.
    await changeAliases(unstoppable(job), [...fence, addWorkAlias(live.index, alias)]).catch(
      (error: unknown) => {
        if (!mayPass(error) || round > 1) throw error
      },
    )
  }
  throw new Restart('Another process keeps claiming the index.')
}

function fenceActions({ name }: Job, live: LiveIndex, mine: string): AliasAction[] {
  return workAliases(live, 'Source', 'Target')
    .filter(({ alias }) => alias !== mine)
    .flatMap(({ alias, role }) => [
      removeAlias(live.index, alias),
      ...(role === 'Target' ? [addWorkAlias(live.index, workAlias(name, 'Stray'))] : []),
    ])
}

/** Applies the actions only if the claim still stands. */
export function underClaim(
  scope: Scope,
  { index, alias }: Claim,
  actions: readonly AliasAction[],
): Promise<void> {
  return changeAliases(scope, [removeAlias(index, alias), addWorkAlias(index, alias), ...actions])
}

export function putSettings(scope: Scope, name: string, settings: JsonObject): Promise<void> {
  return acknowledged(
    ask(scope, { method: 'PUT', path: indexPath(name, '_settings'), body: { index: settings } }),
  )
}

export function putMappings(scope: Scope, name: string, mappings: JsonObject): Promise<void> {
  return acknowledged(
    ask(scope, { method: 'PUT', path: indexPath(name, '_mapping'), body: mappings }),
  )
}
