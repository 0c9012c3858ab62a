import type { Connection } from '@es-schema/core'
import type { Schema } from '@es-schema/schema'
import { inferPipelines } from '../infer/infer-pipelines.js'
import { withRecordedModels } from '../infer/recorded-models.js'
import type { PulledIndex, SampleGap, Warn } from '../pulled-index.js'
import { chooseIndexes } from './choose-indexes.js'
import { listIndexes } from './list-indexes.js'
import { readOwnPipelines } from './read-own-pipelines.js'
import { readSample } from './read-sample.js'
import { planSampling } from './sampling-plan.js'

export interface InspectOptions {
  readonly connection: Connection
  /** The datasource's prefix of index names. */
  readonly prefix: string
  /** Indexes, aliases, data streams or patterns. An empty list means all. */
  readonly names: readonly string[]
  /** The schema that the models will be added to. */
  readonly schema: Schema
  /** How many seconds the server may spend on the rows of one index. */
  readonly timeLimit: number
  readonly onWarning: Warn
  /** Called before each index. `done` and `total` count indexes. */
  readonly onProgress?: (progress: { index: string; done: number; total: number }) => void
  /** Called when some rows of an index were not inspected, so its model may not fit them. */
  readonly onSampleGap: (gap: SampleGap) => void
}

export interface InspectedIndexes {
  readonly indexes: readonly PulledIndex[]
  /** The given schema, plus the models and pipelines that es-schema had recorded for these indexes. */
  readonly knownSchema: Schema
}

/** Chooses the indexes that become models, and reads from the server all that inference needs. */
export async function inspectIndexes(options: InspectOptions): Promise<InspectedIndexes> {
  const { connection, prefix, names, schema, timeLimit } = options
  await connection.server()
  const listings = await listIndexes(connection, prefix, names)
  const sources = chooseIndexes(listings, prefix, schema, options.onWarning)
  const pipelines = await readOwnPipelines(connection, prefix, sources, options.onWarning)
  const knownSchema = inferPipelines(
    withRecordedModels(schema, sources),
    pipelines,
    sources,
    prefix,
  )
  const indexes: PulledIndex[] = []
  for (const source of sources) {
    options.onProgress?.({ index: source.name, done: indexes.length, total: sources.length })
    const plan = planSampling(source, knownSchema)
    const sample = await readSample(connection, prefix + source.name, plan, timeLimit)
    if (sample.gap) options.onSampleGap(sample.gap)
    indexes.push({ ...source, sample })
  }
  return { indexes, knownSchema }
}
