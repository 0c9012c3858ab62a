import { resolveModel, type EmbeddedType, type FieldSet, type Schema } from '@es-schema/schema'
import { choiceTypes, objectTypes } from './object-types.js'

/**
 * Resolves an embedded type on its own, as a plain indexed object, and so without the targets of
 * its `@copyTo`. Whatever depends on where a model embeds it goes into the types of that model.
 */
export function resolveType(schema: Schema, type: EmbeddedType): FieldSet {
  const model = { ...withoutCopyTo(type), indexName: '', id: [] }
  return resolveModel({ ...schema, types: schema.types.map(withoutCopyTo) }, model)
}

/** All types of one embedded type. */
export function embeddedBlocks(set: FieldSet, doc: string | undefined): string[] {
  return [...objectTypes(set, doc), choiceTypes(set.name, 'ObjectOrderBy').join('\n')]
}

function withoutCopyTo(type: EmbeddedType): EmbeddedType {
  if (!type.fields.some((field) => field.copyTo)) return type
  return { ...type, fields: type.fields.map((field) => ({ ...field, copyTo: [] })) }
}
