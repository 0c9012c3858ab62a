import { expectField, expectString, invalid } from '@es-schema/core'
import { mappingType, type ResolvedField } from '@es-schema/schema'
import { missingValue } from '../missing-value.js'
import { mayLackFields, type QueryContext } from '../query-context.js'
import type { SearchBody } from '../request/search-request.js'
import { exactPath } from '../where/exact-path.js'
import { expectSortable } from './expect-sortable.js'

const COLLAPSIBLE = ['keyword', 'byte', 'short', 'integer', 'long', 'float', 'double']

/** One field or a list, with dots into embedded objects. Empty when rows need not differ. */
export function parseDistinct(context: QueryContext, distinct: unknown): ResolvedField[] {
  if (distinct === undefined) return []
  const fields = Array.isArray(distinct)
    ? Array.from(distinct, (name, position) => fieldOf(context, name, `distinct[${position}]`))
    : [fieldOf(context, distinct, 'distinct')]
  return [...new Set(fields)]
}

/** The server can keep one row a value by itself, but only for one plain keyword or number that every index has. */
export function collapseOn(
  context: QueryContext,
  [field, ...others]: readonly ResolvedField[],
): SearchBody | undefined {
  if (!field || others.length > 0 || field.origin !== 'source' || mayLackFields(context))
    return undefined
  // The index may not have the field yet.
  if (field.drift && field.drift.stored === field.drift.own) return undefined
  if (context.facts.lacksDefaults && missingValue(field)) return undefined
  const type = mappingType(field.exact?.mapping ?? {})
  return COLLAPSIBLE.includes(type) ? { collapse: { field: exactPath(field) } } : undefined
}

function fieldOf(context: QueryContext, name: unknown, path: string): ResolvedField {
  const [first = '', ...rest] = expectString(name, path).split('.')
  const field = rest.reduce(
    (outer, inner) => {
      if (outer.embedded && outer.arity !== 'list') return expectField(outer.embedded, inner, path)
      throw invalid(
        path,
        `\`${outer.path}\` is not a single object, so a path cannot lead into it.`,
      )
    },
    expectField(context.model, first, path),
  )
  if (field.nestedPath !== undefined)
    throw invalid(
      path,
      `\`${field.path}\` lies in a nested object, whose values are not the row's own.`,
    )
  return expectSortable(context, field, path)
}
