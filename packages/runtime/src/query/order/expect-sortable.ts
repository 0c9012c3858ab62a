import { expectQueryable, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'

/** A field for `orderBy` or `distinct`. */
export function expectSortable(
  context: QueryContext,
  field: ResolvedField,
  path: string,
): ResolvedField {
  expectQueryable(field)
  if (!field.sortable)
    throw invalid(
      path,
      `Rows cannot be ordered or told apart by \`${field.path}\`: ${whyNot(field)}`,
    )
  const limit = field.exact?.mapping.ignore_above
  if (limit !== undefined) {
    const message = `\`${field.path}\` has ignore_above: ${Number(limit)}, so in orderBy and distinct a longer value counts as null.`
    context.warn(message)
  }
  return field
}

function whyNot(field: ResolvedField): string {
  if (field.arity === 'list') return 'it is a list.'
  if (field.embedded) return 'it is an object. Name one of its fields.'
  if (field.origin === 'id') return 'it is kept in `_id` only, which the server cannot sort.'
  if (field.traits.text === 'fullText') return 'Text keeps only words. Declare it as String.'
  return `the index keeps no sortable values of this ${field.type.name}.`
}
