import { EsError, fromServerMappings, indexPath, isEsError, takesVectors } from '@es-schema/core'
import { fetchBody, send, type SyncContext } from '../job/sync-job.js'
import { desiredIndexOf } from './definition.js'
import {
  isUnfinished,
  liveIndexes,
  recordOf,
  type GetIndexResponse,
  type LiveIndex,
} from './live-index.js'
import { namePatterns } from './name-patterns.js'
import { indexesByName, nameState, type NameState } from './name-state.js'
import { seriesOf } from './rollover.js'
import { noteReplication } from './segment-replication.js'
import { workAliasPrefix } from './work-alias.js'

/**
 * Reads the state of any number of names in one request. Here an index that this user may not see
 * looks the same as one that does not exist; `readState` tells the two apart.
 */
export async function readStates(
  context: SyncContext,
  names: readonly string[],
): Promise<(name: string) => NameState> {
  const reached = indexesByName(await readIndexes(context, namePatterns(names), 'open,closed'))
  return (name) => nameState(name, reached.get(name) ?? [])
}

export async function readState(context: SyncContext, name: string): Promise<NameState> {
  const member = memberOf(context, name)
  const { status, body } = await send<GetIndexResponse>(
    context,
    { method: 'GET', path: indexPath(member ?? name), query: { flat_settings: true } },
    { allow: [404] },
  ).catch(explainPrivilege)
  const found = status === 404 ? [] : await translated(context, body)
  return nameState(name, member ? found.filter(({ aliases }) => aliases.has(name)) : found)
}

function memberOf({ member }: SyncContext, name: string): string | undefined {
  return member?.alias === name ? member.index : undefined
}

/** The indexes that a name reaches, and those that its syncs have left beside them. */
export interface IndexFamily {
  readonly state: NameState
  /** Targets of rebuilds, running or abandoned, and old indexes that were swapped out. */
  readonly others: readonly LiveIndex[]
}

/**
 * Uses one request, so that a concurrent swap cannot be seen half done. Of a whole series, `live` is
 * an index that a sync has left unfinished, or else the write index.
 */
export async function readFamily(context: SyncContext, name: string): Promise<IndexFamily> {
  const member = memberOf(context, name)
  const found = await readIndexes(context, [member ?? name, `${workAliasPrefix(name)}*`], 'all')
  const reached = indexesByName(found).get(name) ?? []
  const state = nameState(name, member ? reached.filter(({ index }) => index === member) : reached)
  const series = seriesOf(name, state)
  const isMarked = ({ work }: LiveIndex) =>
    work.some((one) => one.name === name && one.role !== 'Renamed')
  return {
    state: series ? { ...state, live: series.find(isUnfinished) ?? series[0] } : state,
    others: found.filter((live) => !reached.includes(live) && isMarked(live)),
  }
}

export async function readIndexes(
  context: SyncContext,
  patterns: readonly string[],
  wildcards: 'all' | 'open,closed',
): Promise<LiveIndex[]> {
  const query = { flat_settings: true, ignore_unavailable: true, expand_wildcards: wildcards }
  const request = { method: 'GET', path: indexPath(patterns), query } as const
  return translated(
    context,
    await fetchBody<GetIndexResponse>(context, request).catch(explainPrivilege),
  )
}

/** The indexes, with their vectors in the terms of a schema. */
async function translated(context: SyncContext, response: GetIndexResponse): Promise<LiveIndex[]> {
  const { session, signal, timeout } = context
  const server = await session.connection.server({ signal, timeout })
  const indexes = liveIndexes(response)
  noteReplication(context, indexes)
  return indexes.map((live) => ({
    ...live,
    mappings: fromServerMappings(server, live, () => [
      recordOf(live)?.definition?.mappings ?? {},
      ...session.models.map((model) => desiredIndexOf(model).definition.mappings),
    ]),
    takesVectors: takesVectors(server, live.settings),
  }))
}

function explainPrivilege(error: unknown): never {
  if (!isEsError(error, 'AUTH') || error.meta.status !== 403) throw error
  const fix = `Comparing an index with the schema needs "view_index_metadata" on it; with sync: 'manual', connecting needs nothing.`
  throw new EsError('AUTH', `${error.message} ${fix}`, error.meta)
}
