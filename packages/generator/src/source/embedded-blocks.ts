import { resolveModel, type EmbeddedType, type FieldSet, type Schema } from '@es-schema/schema'
import { choiceTypes, objectTypes } from './object-types.js'

/**
 * An embedded type as a plain, indexed object, apart from any model and so from the targets of
 * its `@copyTo`. What its place in a model changes is said by the types of that model.
 */
export function resolveType(schema: Schema, type: EmbeddedType): FieldSet {
  const model = { ...detached(type), indexName: '', id: [] }
  return resolveModel({ ...schema, types: schema.types.map(detached) }, model)
}

/** All types of one embedded type. */
export function embeddedBlocks(set: FieldSet, doc: string | undefined): string[] {
  return [...objectTypes(set, doc), choiceTypes(set.name, 'ObjectOrderBy').join('\n')]
}

function detached(type: EmbeddedType): EmbeddedType {
  if (!type.fields.some((field) => field.copyTo)) return type
  return { ...type, fields: type.fields.map((field) => ({ ...field, copyTo: [] })) }
}
