import { OPERATORS, type Operator, type ResolvedField } from '@es-schema/schema'
import { generic, literals, nullIf, union } from './type-syntax.js'
import { embeddedType, valueType } from './value-types.js'

/** The type of a field in a `where`, from its operators. Empty if it has none. */
export function filterType(field: ResolvedField): string {
  const has = (operator: Operator) => field.operators.includes(operator)
  const orNull = nullIf(field.nullFilter)
  if (field.embedded) return objectFilter(field, has, orNull)
  const filter = valueFilter(field, has, orNull)
  return has('isEmpty') && !has('has') ? generic('OrEmpty', filter) : filter
}

function valueFilter(field: ResolvedField, has: Has, orNull: string): string {
  if (!has('match')) return exactFilter(field, has, orNull)
  const subfields = literals(field.textSubfields)
  if (has('wildcard')) return generic('StringFilter', orNull, subfields)
  if (has('has')) return generic('StringListFilter', subfields)
  return union(generic('TextFilter', orNull, subfields), exactFilter(field, has, ''))
}

type Has = (operator: Operator) => boolean

function exactFilter(field: ResolvedField, has: Has, orNull: string): string {
  const value = valueType(field, 'input')
  if (has('has')) return generic('ListFilter', value)
  if (has('wildcard')) return generic('KeywordFilter', orNull)
  if (has('inSubnet')) return generic('IpFilter', orNull)
  if (has('lt')) return generic('RangeFilter', value, orNull)
  if (has('equals')) return generic('EqualsFilter', value, orNull)
  if (has('near')) return generic('GeoPointFilter', orNull)
  if (has('intersects')) return generic('GeoShapeFilter', orNull)
  return orNull && generic('NullFilter')
}

function objectFilter(field: ResolvedField, has: Has, orNull: string): string {
  const inner = embeddedType(field, 'WhereInput')
  if (has('some')) return generic(has('every') ? 'ObjectListFilter' : 'FlatListFilter', inner)
  if (!has('is')) return ''
  const isAmbiguous = OPERATORS.object.some((name) => field.embedded?.fieldsByName.has(name))
  return generic(isAmbiguous ? 'LongObjectFilter' : 'ObjectFilter', inner, orNull)
}
