import { closestName, resolveModel, type ResolvedModel, type Schema } from '@es-schema/schema'
import { CommandError } from './command-error.js'

/** The model of that name, in any case, or else the one whose index has that name. */
export function findModel(schema: Schema, name: string): ResolvedModel {
  const { models } = schema
  const alike = models.filter((model) => model.name.toLowerCase() === name.toLowerCase())
  const found =
    models.find((model) => model.name === name) ??
    (alike.length === 1 ? alike[0] : models.find((model) => model.indexName === name))
  if (found) return resolveModel(schema, found)
  const names = models.map((model) => model.name)
  const closest = closestName(name, names)
  throw new CommandError(
    `The schema has no model "${name}".`,
    closest ? `Did you mean ${closest}?` : `Its models are: ${names.join(', ') || 'none'}.`,
  )
}
