import { isOff, QUERY_KEY, type ResolvedField } from '@es-schema/schema'
import { ALL, and, clause, nested, not, oneOf, or, type Condition } from './condition.js'

/** The field holds a value: it is not null, not an empty list, and not an object with nothing in it. */
export function hasValue(field: ResolvedField): Condition {
  const { mapping, storedPath } = field
  if (field.target) return clause({ exists: { field: `${storedPath}.${QUERY_KEY}.format` } })
  if (field.embedded) {
    if (mapping.type !== 'nested') return holdsAnyValue(field)
    return nested(storedPath, field.arity === 'list' ? ALL : holdsAnyValue(field))
  }
  const exists = clause({ exists: { field: storedPath } })
  if (mapping.null_value !== undefined)
    return and([exists, not(oneOf(storedPath, [mapping.null_value]))])
  // A value over `ignore_above` leaves no trace but the field's name in the row's `_ignored`.
  const mayBeIgnored = mapping.ignore_above !== undefined && field.nestedPath === undefined
  return mayBeIgnored ? or([exists, oneOf('_ignored', [storedPath])]) : exists
}

function holdsAnyValue(field: ResolvedField): Condition {
  const exists = clause({ exists: { field: field.storedPath } })
  return or([exists, ...hiddenFromExists(field).map(hasValue)])
}

/** `exists` on an object sees neither its nested lists nor its ignored values. */
function hiddenFromExists({ embedded }: ResolvedField): ResolvedField[] {
  return (embedded?.fields ?? []).flatMap((inner) => {
    if (isOff(inner.mapping, 'enabled')) return []
    const isHidden = inner.mapping.type === 'nested' || inner.mapping.ignore_above !== undefined
    return isHidden ? inner : hiddenFromExists(inner)
  })
}
