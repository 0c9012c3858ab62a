import { indexPath, isEsError, stringifyExact } from '@es-schema/core'
import { unnumbered } from '@es-schema/schema'
import type { IndexView } from './index-view.js'
import { send, type SyncContext, type SyncJob } from './job/sync-job.js'
import { desiredIndexOf } from './state/definition.js'
import { recordOf, workAliases, type GetIndexResponse, type LiveIndex } from './state/live-index.js'
import { nameState, type NameState } from './state/name-state.js'
import { readIndexes, readState } from './state/read-state.js'
import { ANY_FENCE, isFence, workAliasPrefix } from './state/work-alias.js'

/** What one request showed of a name. */
export interface Sighting {
  /** The name that reaches the indexes, which after a rename is not the one that was asked for. */
  readonly name: string
  readonly state: NameState
  /** When the request was sent, by `performance.now()`. */
  readonly at: number
}

/** Follows a rename if the client had the index before, by its own account or by the index's. */
export async function lookUpName(job: SyncJob, hasSeenIt: boolean): Promise<Sighting> {
  const at = performance.now()
  const state = await readState(job, job.name)
  if (state.kind !== 'missing') return { name: job.name, state, at }
  const marked = await readIndexes(job, [`${workAliasPrefix(job.name)}Renamed_*`], 'all')
  const renamed = marked.find(
    (live) =>
      workAliases(live, 'Renamed').some(({ name }) => name === job.name) &&
      live.aliases.has(unnumbered(live.index)) &&
      (hasSeenIt || hadDefinitionOf(job, live)),
  )
  const name = renamed ? unnumbered(renamed.index) : job.name
  return { name, state: renamed ? nameState(name, [renamed]) : state, at }
}

/** For names and patterns joined by commas. */
export async function lookUpSeveral(job: SyncJob): Promise<Sighting> {
  const at = performance.now()
  const found = await readIndexes(job, job.name.split(','), 'open,closed')
  const indexes = found.filter(({ settings }) => settings.verified_before_close === undefined)
  return { name: job.name, state: { kind: 'alias', indexes, live: undefined }, at }
}

/**
 * Whether the name still reaches the view's indexes, with its fences and its filter. It asks for
 * those aliases alone, since an index can have thousands.
 */
export async function isStillAsSeen(context: SyncContext, view: IndexView): Promise<boolean> {
  const { index, kind, fences, filters, series } = view
  // New rows are held back from the write index only for as long as it lacks fields.
  if (series && series.indexes[0].index !== series.writeIndex) return false
  const aliases = kind === 'alias' ? [index, ANY_FENCE] : [ANY_FENCE]
  const request = {
    method: 'GET',
    path: `${indexPath(index, '_alias')}${indexPath(aliases)}`,
  } as const
  const { status, body } = await send<GetIndexResponse>(context, request, { allow: [403, 404] })
  if (status !== 200) return status === 403
  if (kind === 'alias' && !hasSameIndexes(view, body)) return false
  const found = Object.values(body).flatMap((one) => Object.entries(one.aliases ?? {}))
  const names = found.map(([alias]) => alias).filter(isFence)
  const filter = found.find(([alias]) => alias === index)?.[1].filter
  return (
    stringifyExact(filter ?? null) === stringifyExact(filters[0] ?? null) &&
    (fences.length > 0 ? fences.every((fence) => names.includes(fence)) : names.length === 0)
  )
}

/** Whether the alias has neither rolled over, nor lost an index. */
function hasSameIndexes(
  { index: name, reach, series }: IndexView,
  response: GetIndexResponse,
): boolean {
  const indexes = Object.entries(response)
  const isRolledFrom = response[series?.writeIndex ?? '']?.aliases?.[name]?.is_write_index === false
  return (
    !isRolledFrom &&
    indexes.length === reach?.indexes.size &&
    indexes.every(([index]) => reach.indexes.has(index))
  )
}

/** A record that this release cannot read stops a sync, but a call can go by the mapping alone. */
export function withReadableRecords({ name, state, at }: Sighting): Sighting {
  const indexes = state.indexes.map((live) => {
    try {
      recordOf(live)
      return live
    } catch (error) {
      if (!isEsError(error)) throw error
      const { _meta, ...mappings } = live.mappings
      return { ...live, mappings }
    }
  })
  const isSame = indexes.every((live, position) => live === state.indexes[position])
  return { name, at, state: isSame ? state : { ...state, indexes, live: state.live && indexes[0] } }
}

function hadDefinitionOf({ model }: SyncJob, live: LiveIndex): boolean {
  const { hash, earlier = [] } = recordOf(live) ?? {}
  return [hash, ...earlier].includes(desiredIndexOf(model).hash)
}
