import { constantDefault, memoize } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { compileCondition } from './compile-condition.js'
import { clause, not, or, type Condition } from './condition.js'
import { hasValue } from './presence.js'

// A row that has no value for a field reads as its constant default, though the index has nothing
// for it. Other programs leave such rows. So a filter that the default would pass must match them.

/** To the index, a null or an empty list is the same as no value, so `_source` must tell. */
const LACKS_KEY = 'params._source.containsKey(params.key) ? 0 : 1'

/** The condition, or else that the row reads as the default, if `passes` holds for that. */
export function orDefault(
  field: ResolvedField,
  condition: Condition,
  passes: (value: unknown) => boolean,
): Condition {
  if (field.declared.default === undefined) return condition
  const fallback = fallbackOf(field)
  return fallback && fallback.values.some(passes) ? or([condition, fallback.applies]) : condition
}

/** The field reads as something other than null or an empty list. */
export function readsAsValue(field: ResolvedField): Condition {
  return orDefault(field, hasValue(field), () => true)
}

/** For a list of objects that is not `nested`, where one element's missing value cannot be seen. */
export function withoutDefaults(condition: Condition): Condition {
  if (condition.kind !== 'or') return condition
  return or(condition.parts.filter((part) => part.kind !== 'clause' || !part.isDefault))
}

/** The default's values, one unless it is a list, and the rows that read as it. */
const fallbackOf = memoize((field: ResolvedField) => {
  const values = [constantDefault(field) ?? []].flat()
  const isTop = field.path === field.name
  const canTell = field.arity === 'required' || isTop
  if (values.length === 0 || field.origin !== 'source' || field.embedded || !canTell) return false
  const lacking = compileCondition(not(hasValue(field)), {
    path: field.path,
    ignoreUnmapped: false,
  })
  const script = { source: LACKS_KEY, params: { key: field.storedName } }
  const query =
    field.arity === 'required'
      ? lacking
      : { script_score: { query: lacking, script, min_score: 1 } }
  return { values, applies: clause(query, { isDefault: true }) }
})
