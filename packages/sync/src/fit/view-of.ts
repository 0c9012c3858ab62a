import { stringifyExact } from '@es-schema/core'
import { isJsonObject, type JsonObject, type ResolvedModel } from '@es-schema/schema'
import { plainView, type IndexView } from '../index-view.js'
import { dueFence, standingFence, UNFENCED_LEASE_MS } from '../state/fence.js'
import { ingestOf, isNarrowedAlias, recordOf, type LiveIndex } from '../state/live-index.js'
import type { NameState } from '../state/name-state.js'
import { seriesOf } from '../state/rollover.js'
import { replicatesSegments } from '../state/segment-replication.js'
import { parseWorkAlias } from '../state/work-alias.js'
import { commonFit } from './common-fit.js'
import { fitIndex, type ClientPast } from './fit-index.js'
import { fitSeries, seriesView } from './series-view.js'

/** For what no fence reports, such as a change to someone else's index or to an alias's filter. */
const SLOW_LEASE_MS = 60_000

export interface ViewInput {
  readonly model: ResolvedModel
  /** One name, or names and patterns joined by commas. */
  readonly name: string
  readonly state: NameState
  readonly past: ClientPast
  /** False for a user whose privileges cover the name and not its fence. */
  readonly mayUseFence: boolean
  /** False in the mode `manual`, and for an `@@external` model. */
  readonly isSynced: boolean
}

/** How a client is to use a name that reaches these indexes. Pure. */
export function viewOf({ model, name, state, past, mayUseFence, isSynced }: ViewInput): IndexView {
  const { kind, live } = state
  const indexes = state.indexes.filter(({ dataStream }) => dataStream === undefined)
  const filters = filtersOf(name, state.indexes)
  const ingest = (live ? [live] : indexes).map(ingestOf).findLast(Boolean)
  const common = {
    kind,
    filters,
    ingest,
    hasLaggingReplicas: state.indexes.some(replicatesSegments),
  }
  // es-schema never changes a data stream.
  if (kind === 'dataStream') return { ...plainView(model, name), ...common }

  const fences = indexes.flatMap((one) => standingFence(one) ?? [])
  const members = seriesOf(name, state)
  const series = members && seriesView(members, { model, name, mayUseFence, isSynced })
  const fitted = live
    ? fitIndex(model, live, past)
    : ((members && fitSeries(model, members)) ?? fitAll(model, indexes))
  const view = { ...plainView(fitted, name), ...common }
  const fence = live && mayUseFence ? fences[0] : undefined
  const isRouted = live?.aliases.get(name)?.index_routing !== undefined
  const isPlain = live !== undefined && !isNarrowedAlias(live, name)
  if (fence !== undefined && parseWorkAlias(fence)?.name === name && isPlain)
    return { ...view, readAddress: fence, writeAddress: fence }

  // Someone else's alias may be moved, filtered or routed, so reads must go by that name.
  const lacksFence = indexes.some((one) => dueFence(one) !== undefined && !standingFence(one))
  return {
    ...view,
    writeAddress: series?.indexes[0].address ?? (fence !== undefined && !isRouted ? fence : name),
    series,
    fences,
    reach: {
      indexes: new Set(state.indexes.map(({ index }) => index)),
      shards: state.indexes.reduce((sum, one) => sum + shardsOf(one), 0),
    },
    lease: lacksFence && live ? UNFENCED_LEASE_MS : SLOW_LEASE_MS,
  }
}

/** Of many indexes, those that others made are taken to be as the schema says. */
function fitAll(model: ResolvedModel, indexes: readonly LiveIndex[]): ResolvedModel {
  const byHash = new Map(indexes.map((one) => [recordKey(one), one]))
  const fits = [...byHash].map(([key, one]) => (key === undefined ? model : fitIndex(model, one)))
  return commonFit(model, fits)
}

function recordKey(live: LiveIndex): string | undefined {
  const { hash, next } = recordOf(live) ?? {}
  return hash && `${hash}${next ? '+' : ''}`
}

/** Serverless hides the number. */
function shardsOf({ settings }: LiveIndex): number {
  return Number(settings.number_of_shards ?? Infinity)
}

function filtersOf(names: string, indexes: readonly LiveIndex[]): JsonObject[] {
  const patterns = names
    .split(',')
    .map((name) => new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`))
  const isNamed = (name: string) => patterns.some((pattern) => pattern.test(name))
  const filters = indexes
    // An index that is named itself is searched whole, whatever its aliases.
    .filter(({ index }) => !isNamed(index))
    .flatMap(({ aliases }) => [...aliases].filter(([alias]) => isNamed(alias)))
    .flatMap(([, { filter }]) => (isJsonObject(filter) ? [filter] : []))
  return [...new Map(filters.map((filter) => [stringifyExact(filter), filter])).values()]
}
