import { isOff, mappingType, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { braced } from './source-file.js'
import { generic, literals, member, nullIf, union } from './type-syntax.js'
import { embeddedType, fieldType } from './value-types.js'

/** Where a set of fields sits below the one whose table is written. */
interface Place {
  readonly path: string
  readonly inList: boolean
  /** An object on the way may be absent. */
  readonly isOptional: boolean
}

/** The table from which the runtime's types derive selections, orders, facets and aggregates. */
export function fieldTable(set: FieldSet): string {
  const lines = linesOf(set, { path: '', inList: false, isOptional: false })
  return braced(`export interface ${set.name}$Fields`, lines)
}

function linesOf(set: FieldSet, place: Place): string[] {
  return set.fields.flatMap((field) => {
    const path = place.path + field.name
    const value = fieldType(field, 'output')
    const line = generic(
      'Field',
      union(value, nullIf(place.isOptional && field.arity === 'required')),
      literals(flagsOf(field, place)),
      field.embedded ? embeddedType(field, '$Fields') : '',
    )
    const subfield = generic('Field', '', literals(['subfield', 'inner']))
    const below = {
      path: `${path}.`,
      inList: place.inList || field.arity === 'list',
      isOptional: place.isOptional || field.arity !== 'required',
    }
    return [
      member(field, line, path),
      ...field.textSubfields.map((name) => member(field, subfield, `${path}.${name}`)),
      ...(field.embedded ? linesOf(field.embedded, below) : []),
    ]
  })
}

function flagsOf(field: ResolvedField, place: Place): string[] {
  const type = mappingType(field.mapping)
  const flags = {
    sort: !place.inList && isOrderable(field),
    agg: field.aggregatable,
    text: field.textPath !== undefined,
    near: field.operators.includes('near'),
    knn: type === 'dense_vector' && !isOff(field.mapping, 'index'),
    complete: field.traits.kind === 'completion',
    inner: place.path !== '',
    nested: field.nestedPath !== undefined,
    extra: field.origin !== 'none' && !field.selectedByDefault,
    virtual: field.origin === 'none',
  }
  return Object.entries(flags).flatMap(([name, holds]) => (holds ? name : []))
}

function isOrderable({ sortable, embedded, arity }: ResolvedField): boolean {
  if (!embedded) return sortable
  const isGeoPoint = (field: ResolvedField) => field.operators.includes('near')
  return (
    arity !== 'list' && embedded.fields.some((field) => isOrderable(field) || isGeoPoint(field))
  )
}
