import { FIELD_TYPES, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { nullIf, union } from './type-syntax.js'

/**
 * The TypeScript types in `FIELD_TYPES` that generated code names through the runtime. A union has
 * a name so that `[]` can follow it.
 */
const RUNTIME_NAMES = new Map([
  ...['JsonValue', 'JsonInput', 'GeoPoint', 'GeoShape'].map((name) => [name, `$.${name}`] as const),
  ['Date | string', '$.DateInput'],
  ['bigint | number', '$.BigIntInput'],
  ['string | number | bigint', '$.DecimalInput'],
])

/** One of the types generated for an embedded type, as another file names it. */
export function embeddedType({ type }: ResolvedField, suffix = ''): string {
  return `$${type.name}.${type.name}${suffix}`
}

/** One of the types of the model that a `Query` is for. */
export function targetType({ name }: FieldSet, suffix: string): string {
  return `$${name}.${name}${suffix}`
}

/** One value: for a list, one element. */
export function valueType(field: ResolvedField, direction: 'input' | 'output'): string {
  const { type } = field
  if (field.target) return targetType(field.target, 'WhereInput')
  if (type.kind === 'enum') return `enums$.${type.name}`
  if (type.kind === 'embedded')
    return embeddedType(field, direction === 'input' ? 'CreateInput' : '')
  const name = FIELD_TYPES[type.name][direction]
  return RUNTIME_NAMES.get(name) ?? name
}

/** The whole content of a field. */
export function fieldType(field: ResolvedField, direction: 'input' | 'output'): string {
  const value = valueType(field, direction)
  if (field.arity !== 'list') return union(value, nullIf(field.arity === 'optional'))
  const item = value.includes(' ') ? `(${value})` : value
  return direction === 'input' ? `readonly ${item}[]` : `${item}[]`
}
