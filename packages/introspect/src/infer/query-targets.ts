import type { Model } from '@es-schema/schema'
import { readRecord } from '@es-schema/sync'
import { IntrospectError } from '../introspect-error.js'
import type { SourceIndex } from '../pulled-index.js'

/**
 * A record has the name that a `Query`'s model had in its own schema. A pulled model is named after
 * its index, so if no model has that name, the target is the one with the recorded fields.
 */
export function withTargets(models: readonly Model[], sources: readonly SourceIndex[]): Model[] {
  function targetOf(model: Model, storedName: string, name: string): string {
    if (models.some((one) => one.name === name)) return name
    const source = sources.find((one) => one.name === model.indexName)
    const shapes = source && readRecord(source.name, source.mappings)?.definition?.fields
    const wanted = shapes?.find(({ stored }) => stored === storedName)?.fields ?? []
    const [found, second] = models.filter(({ fields }) =>
      wanted.every(({ stored }) => fields.some((field) => field.storedName === stored)),
    )
    if (found && !second) return found.name
    throw new IntrospectError(
      `"${model.indexName}" holds stored queries for a model ${name}, which cannot be found among the pulled indexes.`,
      `Pull the index of ${name} first, and give its model that name.`,
    )
  }
  return models.map((model) => ({
    ...model,
    fields: model.fields.map((field) =>
      field.target === undefined
        ? field
        : { ...field, target: targetOf(model, field.storedName, field.target) },
    ),
  }))
}
