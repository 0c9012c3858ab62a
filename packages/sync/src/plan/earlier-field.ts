import {
  isFullTextType,
  isKeywordType,
  mappedScale,
  mappingType,
  type ResolvedField,
  type ScalarName,
} from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../state/definition.js'
import { holdsFields, typeOf, type MappingNode } from './mapping-tree.js'

/** What a field's stored values are before a change. */
export interface EarlierField {
  readonly shape: FieldShape
  /** Undefined where values are stored without being mapped. */
  readonly node: MappingNode | undefined
}

const TYPES: [ScalarName, string][] = [
  ['Int', 'byte short integer'],
  ['BigInt', 'long unsigned_long'],
  ['Float', 'half_float float double scaled_float'],
  ['DateTime', 'date date_nanos'],
  ['Boolean', 'boolean'],
  ['Bytes', 'binary'],
  ['Ip', 'ip'],
  ['GeoPoint', 'geo_point'],
  ['GeoShape', 'geo_shape'],
  ['Vector', 'dense_vector'],
]

/**
 * The shape of a field in an index without a definition of ours: what the schema says, unless the
 * mapping disagrees.
 */
export function assumedShape(field: ResolvedField, node: MappingNode | undefined): FieldShape {
  const { fields, values, scale, ...shape } = shapeOf(field)
  const liveScale = node && mappedScale(node.params)
  const lacksKeyword =
    node && field.exact?.path !== field.storedPath && field.exact && node.fields.size === 0
  const isAsDeclared =
    !node ||
    (typeOf(node) === mappingType(field.mapping) &&
      liveScale === mappedScale(field.mapping) &&
      !lacksKeyword)
  if (isAsDeclared)
    return { ...shape, ...(values && { values }), ...(scale !== undefined && { scale }) }
  if (liveScale !== undefined) return { ...shape, type: 'Decimal', scale: liveScale }
  return { ...shape, type: field.embedded && holdsFields(node) ? 'object' : typeOfMapping(node) }
}

/** For values that were stored before the schema had the field, of which nothing is known. */
export function unknownShape(field: ResolvedField, node: MappingNode | undefined): FieldShape {
  const assumed = node && assumedShape(field, node)
  const type = assumed?.type === 'enum' ? 'Keyword' : (assumed?.type ?? 'Json')
  const arity = field.arity === 'list' ? 'list' : 'optional'
  return {
    name: field.name,
    stored: field.storedName,
    type,
    arity,
    origin: field.origin,
    ...(assumed?.scale !== undefined && { scale: assumed.scale }),
  }
}

function typeOfMapping(node: MappingNode): ScalarName {
  const type = typeOf(node)
  if (isFullTextType(type)) return 'Text'
  if (isKeywordType(type)) return 'Keyword'
  return TYPES.find(([, types]) => types.split(' ').includes(type))?.[0] ?? 'Json'
}
