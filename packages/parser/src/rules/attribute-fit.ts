import {
  FIELD_TYPES,
  isFullTextType,
  isKeywordType,
  mappingType,
  traitsOf,
  type Field,
} from '@es-schema/schema'
import type { ParsedField } from '../build/parsed-schema.js'
import type { FieldAttributeName } from '../vocabulary/attributes.js'

/** Whether a field is in a model or in an embedded type, and whether it is an id or routing field. */
export interface FieldRole {
  readonly inModel: boolean
  readonly isKey: boolean
}

/** Pairs of an attribute and those that make no sense beside it. */
const CONFLICTS: readonly (readonly [FieldAttributeName, readonly FieldAttributeName[]])[] = [
  ['runtime', ['id', 'routing', 'default', 'updatedAt', 'renamedFrom', 'searchOnly', 'copyTo']],
  ['runtime', ['analyzer', 'normalizer', 'subfield', 'boost']],
  ['runtime', ['column', 'from']],
  ['searchOnly', ['id', 'routing', 'default', 'updatedAt', 'column', 'from']],
]

/**
 * What the field would have to be to take this attribute, completing "It needs …". Undefined if it
 * fits.
 */
export function attributeNeeds(name: string, field: Field, role: FieldRole): string | undefined {
  const { type, arity } = field
  const { kind, text, number } = traitsOf(type)
  const mapped = mappedType(field, role)
  const unless = (fits: boolean, requirement: string) => (fits ? undefined : requirement)
  switch (name) {
    case 'id':
    case 'routing':
      return role.inModel ? keyNeeds(field, name === 'routing') : 'a field of a model'
    case 'updatedAt':
      return unless(kind === 'date' && arity !== 'list', 'a single DateTime')
    case 'format':
      return unless(kind === 'date' && mapped.startsWith('date'), 'a DateTime')
    case 'scale':
      return unless(number === 'decimal', 'a Decimal')
    case 'for':
      return unless(kind === 'query', 'a Query')
    case 'default':
    case 'mapping':
      return unless(kind !== 'query', 'another type than Query')
    case 'dims':
      return unless(kind === 'vector', 'a Vector')
    case 'analyzer':
      return unless(
        isFullTextType(mapped) || mapped === 'completion' || mapped === 'token_count',
        'a Text, a Completion, or a String that is not an id or routing field',
      )
    case 'normalizer':
      return unless(text === 'both' || isKeywordType(mapped), 'a String or a Keyword')
    case 'subfield':
      return unless(kind === 'text', 'a String, a Keyword or a Text')
    case 'boost':
      return unless(
        isFullTextType(mapped) || Boolean(field.subfields ?? field.mapping?.fields),
        'a full-text field: a String, a Text, or one with a @subfield',
      )
    case 'copyTo':
      return unless(
        type.kind !== 'embedded' &&
          !['object', 'dense_vector', 'geo_shape', 'alias'].includes(mapped),
        'a field with a plain value',
      )
    case 'searchOnly':
      return unless(type.kind !== 'embedded' && mapped !== 'object', 'a field with a plain value')
    case 'runtime':
      return role.inModel ? runtimeNeeds(field) : 'a field of a model'
    case 'column':
    case 'from':
      if (mapped === 'alias') return 'a field with a value of its own, which an alias lacks'
      return unless(
        name === 'column' || !role.isKey,
        "a field that is not an id or routing field: those come from the model's own table",
      )
    default:
      return undefined
  }
}

/** An attribute that the field has, beside which this one makes no sense. */
export function conflictingAttribute(
  name: string,
  { attributes }: ParsedField,
): string | undefined {
  for (const [one, others] of CONFLICTS) {
    if (attributes.has(one) && others.some((other) => other === name)) return one
  }
  return undefined
}

/** An enum can route or be one part of an id, but has too few values to be the whole id. */
export function keyNeeds({ type, arity }: Field, takesEnum: boolean): string | undefined {
  const isKeyType = traitsOf(type).canBeKey || (takesEnum && type.kind === 'enum')
  if (isKeyType && arity === 'required') return undefined
  return `a required String, Keyword, Int${takesEnum ? ', BigInt or enum' : ' or BigInt'}`
}

/** The `type` of the field's final mapping. */
export function mappedType(field: Field, { isKey }: Pick<FieldRole, 'isKey'>): string {
  const { type, mapping, arity } = field
  if (typeof mapping?.type === 'string') return mapping.type
  if (type.kind === 'embedded') return arity === 'list' ? 'nested' : 'object'
  if (type.kind === 'enum' || (isKey && traitsOf(type).text === 'both')) return 'keyword'
  return mappingType(FIELD_TYPES[type.name].mapping)
}

function runtimeNeeds({ type }: Field): string | undefined {
  if (type.kind === 'enum' || (type.kind === 'scalar' && FIELD_TYPES[type.name].runtimeType)) return
  return 'a String, a Keyword, an Int, a BigInt, a Float, a Boolean, a DateTime, an Ip, a GeoPoint or an enum'
}
