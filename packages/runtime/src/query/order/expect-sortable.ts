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
  warnOfLongValues(context, field)
  return field
}

/** A field for `orderBy`. `isExtreme` says that it stands under a `_min` or a `_max`. */
export function expectOrderable(
  context: QueryContext,
  field: ResolvedField,
  path: string,
  isExtreme: boolean,
): void {
  if (field.aggregatable && !(isExtreme ? field.hasMinMax : field.orderable))
    throw invalid(
      path,
      `Rows cannot be ordered by \`${field.path}\`: its mapping does not keep the order of ${field.type.name} values.`,
    )
  if (isExtreme && field.hasMinMax) warnOfLongValues(context, field)
  else expectSortable(context, field, path)
}

function warnOfLongValues(context: QueryContext, field: ResolvedField): void {
  const limit = field.exact?.mapping.ignore_above
  if (limit !== undefined) {
    const message = `\`${field.path}\` has ignore_above: ${Number(limit)}, so in orderBy and distinct a longer value counts as null.`
    context.warn(message)
  }
}

function whyNot(field: ResolvedField): string {
  if (field.arity === 'list') return 'it is a list.'
  if (field.embedded) return 'it is an object. Name one of its fields.'
  if (field.origin === 'id') return 'it is kept in `_id` only, which the server cannot sort.'
  if (field.traits.text === 'fullText') return 'Text keeps only words. Declare it as String.'
  return `the index keeps no sortable values of this ${field.type.name}.`
}
