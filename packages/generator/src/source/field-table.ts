import { isKeyword, isOff, mappingType, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { braced } from './generated-file.js'
import { generic, literals, member, nullIf, union } from './type-syntax.js'
import { embeddedType, fieldType, targetType } from './value-types.js'

/** The embedded objects that lead from the table's model or type to a set of fields. */
interface ParentPath {
  readonly path: string
  readonly inList: boolean
  /** One of those objects may be absent. */
  readonly isOptional: boolean
}

/** The table from which the runtime's types derive selections, orders, facets and aggregates. */
export function fieldTable(set: FieldSet): string {
  const lines = entriesOf(set, { path: '', inList: false, isOptional: false })
  return braced(`export interface ${set.name}$Fields`, lines)
}

function entriesOf(set: FieldSet, parent: ParentPath): string[] {
  return set.fields.flatMap((field) => {
    const path = parent.path + field.name
    const value = fieldType(field, 'output')
    if (field.target)
      return member(field, generic('QueryField', value, targetType(field.target, '$Types')), path)
    const line = generic(
      'Field',
      union(value, nullIf(parent.isOptional && field.arity === 'required')),
      literals(flagsOf(field, parent)),
      field.embedded ? embeddedType(field, '$Fields') : '',
    )
    const subfield = generic('Field', '', literals(['subfield', 'inner']))
    const below = {
      path: `${path}.`,
      inList: parent.inList || field.arity === 'list',
      isOptional: parent.isOptional || field.arity !== 'required',
    }
    return [
      member(field, line, path),
      ...field.textSubfields.map((name) => member(field, subfield, `${path}.${name}`)),
      ...(field.embedded ? entriesOf(field.embedded, below) : []),
    ]
  })
}

function flagsOf(field: ResolvedField, parent: ParentPath): string[] {
  const type = mappingType(field.mapping)
  const flags = {
    sort: !parent.inList && isOrderable(field),
    agg: field.aggregatable,
    text: field.textPath !== undefined,
    keyword: isKeyword(field),
    near: field.operators.includes('near'),
    knn: type === 'dense_vector' && !isOff(field.mapping, 'index'),
    complete: field.traits.kind === 'completion',
    decimal: field.traits.number === 'decimal',
    inner: parent.path !== '',
    nested: field.nestedPath !== undefined,
    extra: field.origin !== 'none' && !field.selectedByDefault,
    virtual: field.origin === 'none',
    noOrder: field.sortable && !field.orderable,
    noGroups: field.aggregatable && !field.groupable,
    noMinMax: field.aggregatable && !field.hasMinMax,
    noMath:
      field.aggregatable && !field.computable && ['number', 'date'].includes(field.traits.kind),
    noIntervals: field.computable && !field.hasIntervals,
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
