import { type Schema } from '@es-schema/schema'
import type { PulledIndex, Warn } from '../pulled-index.js'
import { inferAnalysis } from './infer-analysis.js'
import { resolveWithoutLanguage, takeLanguage } from './infer-language.js'
import { inferModel } from './infer-model.js'
import { nameTypes } from './name-types.js'
import { BlockNames, modelName } from './names.js'

/**
 * The existing schema, with a model for each index that produces the index's mapping and can read
 * its rows. It does no I/O.
 */
export function inferSchema(indexes: readonly PulledIndex[], existing: Schema, warn: Warn): Schema {
  const names = new BlockNames(existing)
  const enums = new Map(existing.enums.map((type) => [type.name, type]))
  const parts = indexes.map((pulled) => {
    const model = existing.models.find(({ indexName }) => indexName === pulled.name)
    return { model, ...takeLanguage(pulled, existing, model) }
  })
  const inferred = parts.map(({ model, index, language }) => ({
    ...inferModel(index, {
      name: model?.name ?? modelName(index.name, indexes, names),
      existing: model && resolveWithoutLanguage(existing, model),
      enums,
      warn,
    }),
    ...(language && { language }),
  }))
  const untouched = existing.models.filter((model) =>
    inferred.every(({ name }) => name !== model.name),
  )
  const { models, types } = nameTypes(inferred, untouched, existing.types, names)
  const byName = new Map([...existing.models, ...models].map((model) => [model.name, model]))
  return inferAnalysis(
    { ...existing, enums: [...enums.values()], types, models: [...byName.values()] },
    parts.map(({ index }) => index),
  )
}
