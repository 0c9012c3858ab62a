import type { JsonObject } from '@es-schema/schema'
import { RestartError } from '../job/restart.js'
import { fetchBody, type SyncContext } from '../job/sync-job.js'

export type AliasAction = Readonly<Record<string, JsonObject>>

/** The server refuses a second write index for an alias, so of several who create, one succeeds. */
export const AS_WRITE_INDEX = { is_write_index: true }

export function addAlias(index: string, alias: string, aliasOptions: JsonObject = {}): AliasAction {
  return { add: { ...aliasOptions, index, alias } }
}

/** Hidden, so that no pattern reaches an index through it. */
export function addWorkAlias(index: string, alias: string): AliasAction {
  return addAlias(index, alias, { is_hidden: true })
}

/** The whole call fails unless the alias is there, which makes it a compare-and-set. */
export function removeAlias(index: string, alias: string): AliasAction {
  return { remove: { index, alias, must_exist: true } }
}

/** For a call that may be repeated. It needs another action beside it that is sure to apply. */
export function removeAliasIfThere(index: string, alias: string): AliasAction {
  return { remove: { index, alias, must_exist: false } }
}

export function removeIndex(index: string): AliasAction {
  return { remove_index: { index } }
}

/** Applies all of the actions at once, or none. */
export async function changeAliases(
  context: SyncContext,
  actions: readonly AliasAction[],
): Promise<void> {
  await acknowledged(fetchBody(context, { method: 'POST', path: '/_aliases', body: { actions } }))
}

/** A response with status 200 can still say that not every node has applied the change. */
export async function acknowledged(
  response: Promise<{ readonly acknowledged?: boolean }>,
): Promise<void> {
  if (!(await response).acknowledged)
    throw new RestartError('The cluster did not acknowledge a change in time.')
}
