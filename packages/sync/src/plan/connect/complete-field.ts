import {
  entriesOf,
  FIELD_TYPES,
  isExactType,
  isFullTextType,
  isJsonObject,
  mappingFamily,
  mappingType,
  traitsByName,
  type FieldDefault,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { kindOf, shapeOf, type FieldShape } from '../../state/definition.js'
import { isVaguer, leavesOutStorage, type RecordedField } from './recorded-field.js'

/** Parameters that mean the same for any type of single values, and so outlast a change of type. */
const FOR_ANY_TYPE = ['copy_to', 'meta', 'store', 'fields']
/** Those that do so within one family of types, such as the numbers. */
const FOR_ONE_FAMILY = ['index', 'doc_values', 'coerce', 'ignore_malformed', 'null_value']

/**
 * A declared field, completed with the default, the enum values and the sub-fields that the record
 * has and the schema does not mention. Undefined if the field must stay as it is recorded, because
 * the schema leaves out something that decides how its values are stored.
 *
 * Some differences can be meant as a change, or come from a second service that knows no better:
 * another name, a `?`, `Keyword` for an enum. They count as changes unless `isPartial`, which says
 * that the schema leaves out other things too.
 */
export function completeField(
  field: ResolvedField,
  recorded: RecordedField,
  isPartial: boolean,
): ResolvedField | undefined {
  const { shape } = recorded
  if (leavesOutStorage(field, recorded)) return undefined
  const typed = withRecordedType(field, shape)
  const completed = withRecordedValues(typed, shape)
  if (replacesMapping(field, shape)) return isPartial && field.embedded ? undefined : completed
  const isRetyped = mappingType(recorded.mapping) !== mappingType(field.mapping)
  const mapping = isRetyped
    ? withCarriedParameters(field, recorded)
    : withRecordedMeta(field.mapping, recorded)
  if (!isPartial || shape.kept) return { ...completed, mapping }
  const losesParameters =
    isRetyped && Object.keys(recorded.mapping).some((key) => key !== 'fields' && !(key in mapping))
  const losesDefault = shape.default && !shapeOf(completed).default
  if (losesParameters || losesDefault || isVaguer(field, shape)) return undefined
  const arity = field.arity === 'list' || shape.arity === 'list' ? field.arity : shape.arity
  return { ...completed, mapping, arity }
}

/**
 * Whether the recorded parameters came with a type that the field no longer has, though the mapping
 * type is the same: the scale of a Decimal, or `enabled: false` of a Json.
 */
export function replacesMapping(field: ResolvedField, shape: FieldShape): boolean {
  return shape.scale !== field.declared.scale || (kindOf(shape) === 'json' && !!field.embedded)
}

/** `Text` is a `String` without its keyword sub-field, which stays. */
function withRecordedType(field: ResolvedField, shape: FieldShape): ResolvedField {
  if (field.traits.text !== 'fullText' || traitsByName(shape.type)?.text !== 'both') return field
  return { ...field, type: { kind: 'scalar', name: 'String' }, traits: FIELD_TYPES.String.traits }
}

function withRecordedValues(field: ResolvedField, shape: FieldShape): ResolvedField {
  const fallback = shapeOf(field).default ? undefined : defaultFor(field, shape)
  const { renamedFrom = shape.renamedFrom } = field.declared
  const declared = {
    ...field.declared,
    ...(fallback && { default: fallback }),
    ...(renamedFrom !== undefined && { renamedFrom }),
  }
  if (!field.enum) return { ...field, declared }
  const { values } = field.enum
  const others = (shape.values ?? [])
    .map(([name, storedName]) => ({ name, storedName }))
    .filter((one) => !values.some((v) => v.name === one.name || v.storedName === one.storedName))
  return { ...field, declared, enum: { ...field.enum, values: [...values, ...others] } }
}

/** The recorded default, if it is still a value of the field's type. */
function defaultFor(field: ResolvedField, shape: FieldShape): FieldDefault | undefined {
  const { default: fallback, type, arity } = shape
  if (!fallback || (arity === 'list') !== (field.arity === 'list')) return undefined
  if (kindOf(shape) !== field.traits.kind || shape.scale !== field.declared.scale) return undefined
  const was = traitsByName(type)
  const fits =
    was?.jsType === field.traits.jsType && (was.number !== 'floating' || type === field.type.name)
  return fits ? fallback : undefined
}

/** `meta` is sent whole, and a Decimal declares a part of it without being asked. */
function withRecordedMeta(mapping: JsonObject, recorded: RecordedField): JsonObject {
  const [before, now] = [recorded.mapping.meta, mapping.meta]
  return isJsonObject(before) && isJsonObject(now)
    ? { ...mapping, meta: { ...before, ...now } }
    : mapping
}

/** The mapping of a field whose type changes, with those recorded parameters that still apply. */
function withCarriedParameters(
  { mapping }: ResolvedField,
  { shape, mapping: before }: RecordedField,
): JsonObject {
  const [was, now] = [mappingType(before), mappingType(mapping)]
  const family = mappingFamily(now)
  if (family === 'geo' || !(isExactType(now) || isFullTextType(now))) return mapping
  const keys = [...FOR_ANY_TYPE, ...(family && family === mappingFamily(was) ? FOR_ONE_FAMILY : [])]
  const { fields, ...carried } = Object.fromEntries(
    Object.entries(before).filter(([key]) => keys.includes(key)),
  )
  // The keyword sub-field belongs to the type `String`, and goes with it.
  const isBuiltIn = (name: string) =>
    name === 'keyword' && traitsByName(shape.type)?.text === 'both'
  const subfields = [
    ...entriesOf(fields).filter(([name]) => !isBuiltIn(name)),
    ...entriesOf(mapping.fields),
  ]
  return {
    ...carried,
    ...mapping,
    ...(subfields.length > 0 && { fields: Object.fromEntries(subfields) }),
  }
}
