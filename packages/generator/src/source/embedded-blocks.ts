import { resolveModel, type Field, type FieldSet, type Schema } from '@es-schema/schema'
import { choiceTypes, objectTypes } from './object-types.js'

/**
 * Each embedded type as a plain, indexed object, apart from any model and so from the targets of
 * its `@copyTo`. What its place in a model changes is said by the types of that model.
 */
export function resolveTypes(schema: Schema): (FieldSet & { doc: string | undefined })[] {
  const detached = (field: Field): Field => ({ ...field, copyTo: [] })
  const types = schema.types.map((type) => ({ ...type, fields: type.fields.map(detached) }))
  return types.map((type) => ({
    ...resolveModel({ ...schema, types }, { ...type, indexName: '', id: [] }),
    doc: type.doc,
  }))
}

/** All types of one embedded type. */
export function embeddedBlocks(set: FieldSet, doc: string | undefined): string[] {
  return [...objectTypes(set, doc), choiceTypes(set.name, 'ObjectOrderBy').join('\n')]
}
