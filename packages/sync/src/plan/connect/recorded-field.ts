import {
  canonicalJson,
  FIELD_TYPES,
  mappingType,
  own,
  snakeCase,
  traitsByName,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../../state/definition.js'

/** A field as the index's record has it. */
export interface RecordedField {
  readonly shape: FieldShape
  readonly mapping: JsonObject
}

/** Whether the schema lacks an attribute that says where or how values are stored, such as `@map`. */
export function leavesOutStorage(field: ResolvedField, { shape, mapping }: RecordedField): boolean {
  const { declared } = field
  if (field.storedName !== shape.stored) {
    const hasNoMap = [field.name, snakeCase(field.name)].includes(field.storedName)
    const isRenamedBack = shape.renamedFrom === field.storedName
    return declared.renamedFrom !== shape.stored && (hasNoMap || isRenamedBack)
  }
  if (field.origin === 'source' && shape.origin !== 'source') return true
  const lacksValueMap = field.enum?.values.some(
    ({ name, storedName }) =>
      name === storedName &&
      shape.values?.some((pair) => pair.includes(name) && pair[0] !== pair[1]),
  )
  if (lacksValueMap) return true
  const { type } = shapeOf(field)
  const isSameType = type === shape.type && field.origin === shape.origin
  if (!isSameType || field.origin === 'id') return false
  if (field.embedded && (field.arity === 'list') !== (shape.arity === 'list')) return false
  // A key is a `keyword` without being told so, and a field that becomes one has changed.
  const implied = type === 'enum' || type === 'object' ? field.mapping : FIELD_TYPES[type].mapping
  if (mappingType(implied) !== mappingType(field.mapping)) return false
  const explicit = { ...(declared.format !== undefined && { format: true }), ...declared.mapping }
  return ['type', 'format', 'enabled'].some(
    (key) =>
      !(key in explicit) &&
      canonicalJson(own(mapping, key)) !== canonicalJson(own(field.mapping, key)),
  )
}

/** Whether the field says less about its values than the record does, or calls them otherwise. */
export function isVaguer(
  { traits, origin, enum: declared }: ResolvedField,
  shape: FieldShape,
): boolean {
  const renamesValue = declared?.values.some(({ name, storedName }) =>
    shape.values?.some(
      ([other, stored]) =>
        stored === storedName &&
        other !== name &&
        !declared.values.some((one) => one.name === other),
    ),
  )
  const was = traitsByName(shape.type)
  return (
    origin !== shape.origin ||
    renamesValue === true ||
    (was?.kind === 'enum' && traits.kind === 'text') ||
    (was?.text === 'both' && traits.text === 'exact') ||
    (was?.kind !== 'json' && traits.kind === 'json')
  )
}
