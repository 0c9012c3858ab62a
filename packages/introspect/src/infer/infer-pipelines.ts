import { canonicalJson, flattenSettings, type Pipeline, type Schema } from '@es-schema/schema'
import type { SourceIndex } from '../pulled-index.js'

/**
 * The schema with the pulled pipelines. A pulled model whose index has a declared pipeline as its
 * default names it by `@@pipeline`, in place of the setting.
 */
export function inferPipelines(
  schema: Schema,
  pulled: readonly Pipeline[],
  sources: readonly SourceIndex[],
  prefix: string,
): Schema {
  const byName = new Map(schema.pipelines?.map((pipeline) => [pipeline.name, pipeline]))
  for (const pipeline of pulled) {
    // The server gives keys back in another order, which is no reason to rewrite the user's block.
    if (canonicalJson(byName.get(pipeline.name)?.body) !== canonicalJson(pipeline.body))
      byName.set(pipeline.name, pipeline)
  }
  if (byName.size === 0) return schema

  const models = schema.models.map((model) => {
    const source = sources.find(({ name }) => name === model.indexName)
    if (!source || model.external) return model
    const { pipeline: _, settings, ...rest } = model
    const name = [...byName.keys()].find((one) => prefix + one === source.settings.default_pipeline)
    if (name === undefined) return { ...rest, ...(settings && { settings }) }
    const { default_pipeline, ...others } = flattenSettings(settings ?? {})
    const kept = default_pipeline === undefined ? settings : others
    return {
      ...rest,
      pipeline: name,
      ...(kept && Object.keys(kept).length > 0 && { settings: kept }),
    }
  })
  return { ...schema, models, pipelines: [...byName.values()] }
}
