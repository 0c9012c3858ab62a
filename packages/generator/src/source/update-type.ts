import type { ResolvedField } from '@es-schema/schema'
import { generic, nullIf } from './type-syntax.js'
import { embeddedType, fieldType, valueType } from './value-types.js'

/** The type of a field in the data of an update. A key field cannot change, so it has no arithmetic. */
export function updateType(field: ResolvedField, isKey: boolean): string {
  const { traits, embedded } = field
  const value = valueType(field, 'input')
  const orNull = nullIf(field.arity === 'optional')
  if (field.arity === 'list') return generic('ListUpdate', value)
  if (embedded) {
    const isAmbiguous = ['set', 'update'].some((name) => embedded.fieldsByName.has(name))
    const name = isAmbiguous ? 'LongObjectUpdate' : 'ObjectUpdate'
    return generic(name, value, embeddedType(field, 'UpdateInput'), orNull)
  }
  if (field.target?.fieldsByName.has('set')) return `${fieldType(field, 'input')} | undefined`
  if (traits.kind === 'json') return `${value} | undefined`
  return traits.kind === 'number' && !isKey
    ? generic('NumberUpdate', value, orNull)
    : generic('Update', fieldType(field, 'input'))
}
