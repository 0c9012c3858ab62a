import { EsError, indexPath, isEsError } from '@es-schema/core'
import { ask, send, type Scope } from '../job.js'
import { liveIndexes, type IndexesAnswer, type LiveIndex } from './live-index.js'
import { namePatterns } from './name-patterns.js'
import { byName, nameState, type NameState } from './name-state.js'
import { workAliasPrefix } from './work-alias.js'

/**
 * The state of any number of names, in one request. An index that this user may not see looks
 * missing here, so only `readState` can say that one is.
 */
export async function readStates(
  scope: Scope,
  names: readonly string[],
): Promise<(name: string) => NameState> {
  const reached = byName(await readIndexes(scope, namePatterns(names), 'open,closed'))
  return (name) => nameState(name, reached.get(name) ?? [])
}

export async function readState(scope: Scope, name: string): Promise<NameState> {
  const { status, body } = await send<IndexesAnswer>(
    scope,
    { method: 'GET', path: indexPath(name), query: { flat_settings: true } },
    { allow: [404] },
  ).catch(explainPrivilege)
  return nameState(name, status === 404 ? [] : liveIndexes(body))
}

export interface Family {
  readonly state: NameState
  /** The targets and the copies that its syncs have made. */
  readonly others: readonly LiveIndex[]
}

/** One request, so that it shows one moment. */
export async function readFamily(scope: Scope, name: string): Promise<Family> {
  const found = await readIndexes(scope, [name, `${workAliasPrefix(name)}*`], 'all')
  const state = nameState(name, byName(found).get(name) ?? [])
  const isMarked = ({ work }: LiveIndex) =>
    work.some((one) => one.name === name && one.role !== 'Renamed')
  return { state, others: found.filter((live) => !state.indexes.includes(live) && isMarked(live)) }
}

export async function readIndexes(
  scope: Scope,
  patterns: readonly string[],
  wildcards: 'all' | 'open,closed',
): Promise<LiveIndex[]> {
  const query = { flat_settings: true, ignore_unavailable: true, expand_wildcards: wildcards }
  const request = { method: 'GET', path: indexPath(patterns), query } as const
  return liveIndexes(await ask<IndexesAnswer>(scope, request).catch(explainPrivilege))
}

function explainPrivilege(error: unknown): never {
  if (!isEsError(error, 'AUTH') || error.meta.status !== 403) throw error
  const fix = `Comparing an index with the schema needs "view_index_metadata" on it; with sync: 'manual', connecting needs nothing.`
  throw new EsError('AUTH', `${error.message} ${fix}`, error.meta)
}
