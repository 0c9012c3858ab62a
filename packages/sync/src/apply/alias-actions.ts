import type { JsonObject } from '@es-schema/schema'
import { ask, type Scope } from '../job.js'
import { Restart } from '../restart.js'

export type AliasAction = Readonly<Record<string, JsonObject>>

export function addAlias(index: string, alias: string, about: JsonObject = {}): AliasAction {
  return { add: { ...about, index, alias } }
}

/** Hidden, so that no pattern reaches an index through it. */
export function addWorkAlias(index: string, alias: string): AliasAction {
  return addAlias(index, alias, { is_hidden: true })
}

/** The whole call fails unless the alias is there, which makes it a compare-and-set. */
export function removeAlias(index: string, alias: string): AliasAction {
  return { remove: { index, alias, must_exist: true } }
}

export function removeIndex(index: string): AliasAction {
  return { remove_index: { index } }
}

/** Applies all of the actions at once, or none. */
export async function changeAliases(scope: Scope, actions: readonly AliasAction[]): Promise<void> {
  await acknowledged(ask(scope, { method: 'POST', path: '/_aliases', body: { actions } }))
}

/** An answer of 200 can still say that not every node has the change. */
export async function acknowledged(
  response: Promise<{ readonly acknowledged?: boolean }>,
): Promise<void> {
  if (!(await response).acknowledged)
    throw new Restart('The cluster did not acknowledge a change in time.')
}
