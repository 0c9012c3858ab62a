import { FIELD_TYPES, type ResolvedField } from '@es-schema/schema'
import { generic, nullIf } from './type-syntax.js'
import { embeddedType, fieldType, valueType } from './value-types.js'

/** The type of a field in the data of an update. A key can only be repeated. */
export function updateType(field: ResolvedField, isKey: boolean): string {
  const { type, embedded } = field
  const value = valueType(field, 'input')
  const orNull = nullIf(field.arity === 'optional')
  if (field.arity === 'list') return generic('ListUpdate', value)
  if (embedded) {
    const isAmbiguous = ['set', 'update'].some((name) => embedded.fieldsByName.has(name))
    const name = isAmbiguous ? 'LongObjectUpdate' : 'ObjectUpdate'
    return generic(name, value, embeddedType(field, 'UpdateInput'), orNull)
  }
  if (type.name === 'Json') return `${value} | undefined`
  const isNumber = type.kind === 'scalar' && FIELD_TYPES[type.name].numeric
  return isNumber && !isKey
    ? generic('NumberUpdate', value, orNull)
    : generic('Update', fieldType(field, 'input'))
}
