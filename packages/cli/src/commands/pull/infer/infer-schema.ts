import { resolveModel, type Schema } from '@es-schema/schema'
import { inferModel } from './infer-model.js'
import { nameTypes } from './name-types.js'
import { BlockNames, modelName } from './names.js'
import { placeAnalysis } from './place-analysis.js'
import type { PulledIndex, Warn } from './pulled-index.js'

/** The earlier schema, with a model for each index that gives its mapping and reads its rows. No I/O. */
export function inferSchema(indexes: readonly PulledIndex[], earlier: Schema, warn: Warn): Schema {
  const names = new BlockNames(earlier)
  const enums = new Map(earlier.enums.map((type) => [type.name, type]))
  const drafts = indexes.map((index) => {
    const model = earlier.models.find(({ indexName }) => indexName === index.name)
    const name = model?.name ?? modelName(index.name, indexes, names)
    return inferModel(index, { name, earlier: model && resolveModel(earlier, model), enums, warn })
  })
  const untouched = earlier.models.filter((model) =>
    drafts.every(({ name }) => name !== model.name),
  )
  const { models, types } = nameTypes(drafts, untouched, earlier.types, names)
  const byName = new Map([...earlier.models, ...models].map((model) => [model.name, model]))
  return placeAnalysis(
    { ...earlier, enums: [...enums.values()], types, models: [...byName.values()] },
    indexes,
  )
}
