import { memoize, setQueryCompiler } from '@es-schema/core'
import { fieldSetOf, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { offlineContext } from '../query-context.js'
import type { Query } from './condition.js'
import { compileWhere, parseWhere } from './parse-where.js'

/** Lets the codec of a `Query` field compile its filters. Call it before a value is encoded. */
export function provideQueryCompiler(): void {
  setQueryCompiler(compileStoredQuery)
}

function compileStoredQuery(field: ResolvedField, where: unknown, path: string): Query {
  const context = contextOf(field)
  return compileWhere(context, parseWhere(context, where, { path }), path)
}

const contextOf = memoize(({ target = fieldSetOf('', []) }: ResolvedField) =>
  offlineContext({
    ...withoutDefaults(target),
    declared: { name: target.name, indexName: '', fields: [], id: [] },
    ...{ property: '', idFields: [], keyFields: [], analysis: [], pipelines: [] },
  }),
)

/** A row gets its defaults before it is percolated, so no stored query depends on them. */
function withoutDefaults({ name, fields }: FieldSet): FieldSet {
  const bare = fields.map((field) => {
    const { default: _, ...declared } = field.declared
    return {
      ...field,
      declared,
      ...(field.embedded && { embedded: withoutDefaults(field.embedded) }),
    }
  })
  return fieldSetOf(name, bare)
}
