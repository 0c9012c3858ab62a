import { OPERATORS, type Operator, type ResolvedField } from '@es-schema/schema'
import { generic, literals, nullIf, union } from './type-syntax.js'
import { embeddedType, valueType } from './value-types.js'

/**
 * For each operator, the narrowest of the runtime's filter types that has it. A new operator needs
 * an entry here, and a property in that type.
 */
const FILTER_WITH = {
  equals: 'EqualsFilter',
  not: 'EqualsFilter',
  in: 'EqualsFilter',
  notIn: 'EqualsFilter',
  lt: 'RangeFilter',
  lte: 'RangeFilter',
  gt: 'RangeFilter',
  gte: 'RangeFilter',
  contains: 'KeywordFilter',
  startsWith: 'KeywordFilter',
  endsWith: 'KeywordFilter',
  wildcard: 'KeywordFilter',
  regex: 'KeywordFilter',
  mode: 'KeywordFilter',
  match: 'TextFilter',
  matchPhrase: 'TextFilter',
  matchPhrasePrefix: 'TextFilter',
  inSubnet: 'IpFilter',
  has: 'ListFilter',
  hasSome: 'ListFilter',
  hasEvery: 'ListFilter',
  isEmpty: 'OrEmpty',
  is: 'ObjectFilter',
  isNot: 'ObjectFilter',
  some: 'FlatListFilter',
  none: 'FlatListFilter',
  every: 'ObjectListFilter',
  near: 'GeoPointFilter',
  inBox: 'GeoPointFilter',
  inShape: 'GeoPointFilter',
  intersects: 'GeoShapeFilter',
  within: 'GeoShapeFilter',
  disjoint: 'GeoShapeFilter',
} as const satisfies Record<Operator, string>

/** The filter types whose operators a field has. */
type Filters = ReadonlySet<(typeof FILTER_WITH)[Operator]>

/** The type of a field in a `where`, from its operators. Empty if it has none. */
export function filterType(field: ResolvedField): string {
  const filters: Filters = new Set(field.operators.map((operator) => FILTER_WITH[operator]))
  const orNull = nullIf(field.nullFilter)
  if (field.embedded) return objectFilter(field, filters, orNull)
  const filter = valueFilter(field, filters, orNull)
  const addsIsEmpty = filters.has('OrEmpty') && !filters.has('ListFilter')
  return addsIsEmpty ? generic('OrEmpty', filter || generic('OrRaw')) : filter
}

function valueFilter(field: ResolvedField, filters: Filters, orNull: string): string {
  if (!filters.has('TextFilter')) return exactFilter(field, filters, orNull)
  const subfields = literals(field.textSubfields)
  if (filters.has('KeywordFilter')) return generic('StringFilter', orNull, subfields)
  if (filters.has('ListFilter')) return generic('StringListFilter', subfields)
  return union(generic('TextFilter', orNull, subfields), exactFilter(field, filters, ''))
}

/** The widest type comes first. Shapes come before keywords, since both have `contains`. */
function exactFilter(field: ResolvedField, filters: Filters, orNull: string): string {
  const value = valueType(field, 'input')
  if (filters.has('ListFilter')) return generic('ListFilter', value)
  for (const name of ['GeoShapeFilter', 'GeoPointFilter', 'KeywordFilter', 'IpFilter'] as const)
    if (filters.has(name)) return generic(name, orNull)
  for (const name of ['RangeFilter', 'EqualsFilter'] as const)
    if (filters.has(name)) return generic(name, value, orNull)
  return orNull && generic('NullFilter')
}

function objectFilter(field: ResolvedField, filters: Filters, orNull: string): string {
  const inner = embeddedType(field, 'WhereInput')
  for (const name of ['ObjectListFilter', 'FlatListFilter'] as const)
    if (filters.has(name)) return generic(name, inner)
  if (!filters.has('ObjectFilter')) return ''
  const isAmbiguous = OPERATORS.object.some((name) => field.embedded?.fieldsByName.has(name))
  return generic(isAmbiguous ? 'LongObjectFilter' : 'ObjectFilter', inner, orNull)
}
