import { canonicalJson, type JsonObject, type ResolvedModel } from '@es-schema/schema'
import type { SeriesIndex, SeriesView } from '../index-view.js'
import { descendants, toTree } from '../plan/mapping-tree.js'
import { desiredIndexOf } from '../state/definition.js'
import { standingFence } from '../state/fence.js'
import { foreignBlock, ingestOf, recordOf, type LiveIndex } from '../state/live-index.js'
import { bestRecorded, isMapped } from '../state/rollover.js'
import { commonFit } from './common-fit.js'
import { fitIndex } from './fit-index.js'

interface SeriesOptions {
  readonly model: ResolvedModel
  readonly name: string
  readonly mayUseFence: boolean
  /** A sync looks after the mapping, so new rows must not make one up for a field that has none. */
  readonly isSynced: boolean
}

/** `series` has the write index first. */
export function seriesView(
  series: readonly [LiveIndex, ...LiveIndex[]],
  { model, name, mayUseFence, isSynced }: SeriesOptions,
): SeriesView {
  const [written] = series
  const usable = series.filter((one) => one === written || (isSynced && !foreignBlock(one)))
  const first = usable.find((one) => mapsFields(one, model)) ?? usable.find(isMapped) ?? written
  const pipeline = declaredPipelineOf(bestRecorded(series))
  const indexOf = (live: LiveIndex): SeriesIndex => {
    const routing = live.aliases.get(name)?.index_routing
    const plain = live === written ? name : live.index
    return {
      index: live.index,
      // Not the alias: after a rollover that would reach an index which nobody has looked at.
      address: mayUseFence ? (standingFence(live) ?? live.index) : plain,
      routing: typeof routing === 'string' ? routing : undefined,
      isBlocked: foreignBlock(live) !== undefined,
      pipeline: recordOf(live) || ingestOf(live)?.default ? undefined : pipeline,
    }
  }
  return {
    indexes: [indexOf(first), ...series.filter((one) => one !== first).map(indexOf)],
    writeIndex: written.index,
    isWriteIndexNew: !recordOf(written) || !mapsFields(written, model),
  }
}

/** False for an index that a rollover made without a template, or from one that lacks some field. */
function mapsFields(live: LiveIndex, model: ResolvedModel): boolean {
  const pathsOf = (mappings: JsonObject) => descendants(toTree(mappings)).map(([path]) => path)
  const mapped = new Set(pathsOf(live.mappings))
  return pathsOf(desiredIndexOf(model).definition.mappings).every((path) => mapped.has(path))
}

/** The default pipeline that a schema has given the index. Someone else's is not passed on. */
function declaredPipelineOf(live: LiveIndex | undefined): string | undefined {
  const definition = live && recordOf(live)?.definition
  if (!definition) return undefined
  const isDeclared = definition.pipeline !== undefined || 'default_pipeline' in definition.settings
  return isDeclared ? ingestOf(live)?.default : undefined
}

/**
 * The model as it can be used on all indexes of a series that es-schema syncs. One that a template
 * made has no record, but mostly the mapping of another that has. Undefined if none has a record.
 */
export function fitSeries(
  model: ResolvedModel,
  series: readonly LiveIndex[],
): ResolvedModel | undefined {
  if (!bestRecorded(series)) return undefined
  const fieldsOf = ({ mappings }: LiveIndex) =>
    canonicalJson([mappings.properties, mappings.runtime])
  const recorded = new Set(series.filter(recordOf).map(fieldsOf))
  const distinct = series
    .filter((live) => isMapped(live) && (recordOf(live) || !recorded.has(fieldsOf(live))))
    .map((live) => {
      const { hash, next } = recordOf(live) ?? {}
      return [`${hash} ${!!next} ${fieldsOf(live)}`, live] as const
    })
  return commonFit(
    model,
    [...new Map(distinct).values()].map((live) => fitIndex(model, live)),
  )
}
