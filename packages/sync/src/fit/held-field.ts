import {
  embeddedCapabilities,
  ENUM_TYPE,
  FIELD_TYPES,
  fieldSetOf,
  isScalarName,
  NO_CAPABILITIES,
  traitsOf,
  UNSTORED_ID_CAPABILITIES,
  valueCapabilities,
  type Capabilities,
  type Field,
  type FieldSet,
  type FieldType,
  type JsonObject,
  type ResolvedField,
  type UndeclaredField,
  type ValueOrigin,
} from '@es-schema/schema'
import { holdsFields, nodeAt, toMapping, type MappingNode } from '../plan/mapping-tree.js'
import type { FieldShape } from '../state/definition.js'
import { heldInside, type HeldObject } from './held-object.js'

/** The fields of a recorded definition, as a client of that definition has them. */
export function heldSet(object: HeldObject): FieldSet {
  const fields = (object.shapes ?? []).map((shape) => heldField(shape, object))
  return fieldSetOf('object', fields)
}

/** One field of a recorded definition, with the mapping that the index has for it. */
export function heldField(shape: FieldShape, parent: HeldObject): ResolvedField {
  const type = typeOfShape(shape)
  const declared: Field = {
    name: shape.name,
    storedName: shape.stored,
    type: type ?? { kind: 'scalar', name: 'Json' },
    arity: shape.arity,
    ...(type && shape.default && { default: shape.default }),
    ...(shape.scale !== undefined && { scale: shape.scale }),
    ...(shape.renamedFrom !== undefined && { renamedFrom: shape.renamedFrom }),
  }
  const values = shape.values?.map(([name, storedName]) => ({ name, storedName }))
  return {
    ...placeField(declared, shape.origin, parent),
    ...(values && { enum: { name: 'enum', values } }),
    ...(shape.type === 'object' && { embedded: heldSet(heldInside(parent, shape)) }),
    ...(shape.target !== undefined && {
      target: { ...heldSet(heldInside(parent, shape)), name: shape.target },
    }),
  }
}

/** A client's field where no definition has it: its own type, over the index's mapping. */
export function assumedField(
  field: ResolvedField,
  from: string,
  parent: HeldObject,
): ResolvedField {
  const declared = { ...field.declared, storedName: from }
  const isKey = field.exact?.path === field.storedPath && field.traits.text === 'both'
  return {
    ...placeField(declared, field.origin, { ...parent, keys: isKey ? [from] : [] }),
    ...(field.enum && { enum: field.enum }),
    ...(field.embedded && { embedded: field.embedded }),
    ...(field.target && { target: field.target }),
  }
}

/** The fields of an object that hold values, less those under the stored names `declared`. */
export function undeclaredFields(
  object: HeldObject,
  declared: readonly string[],
): UndeclaredField[] {
  const shapes = object.shapes ?? []
  const recorded = shapes
    .filter(({ stored, origin }) => origin === 'source' && !declared.includes(stored))
    .map((shape) => ({ ...heldField(shape, object), isInUse: shape.kept === undefined }))
  const known = [...declared, ...shapes.map(({ stored }) => stored)]
  const mapped = mappedNames(object.node, '', known).map((name) => {
    const shape = { name, stored: name, type: 'Json', arity: 'optional', origin: 'source' } as const
    return { ...heldField(shape, object), isInUse: false }
  })
  return [...recorded, ...mapped]
}

/** A stored name with dots is an object in the mapping, whose other fields need not be known. */
function mappedNames(node: MappingNode | undefined, prefix: string, known: string[]): string[] {
  return [...(node?.properties ?? [])].flatMap(([key, child]) => {
    const name = prefix + key
    if (known.includes(name) || child.params.type === 'alias') return []
    const isPartlyKnown = holdsFields(child) && known.some((one) => one.startsWith(`${name}.`))
    return isPartlyKnown ? mappedNames(child, `${name}.`, known) : name
  })
}

/** Undefined for a type that only a later release knows. Its values are then treated as any JSON. */
function typeOfShape({ type }: FieldShape): FieldType | undefined {
  if (type === 'enum') return { kind: 'enum', name: 'enum' }
  if (type === 'object') return { kind: 'embedded', name: 'object' }
  return isScalarName(type) ? { kind: 'scalar', name: type } : undefined
}

function placeField(declared: Field, origin: ValueOrigin, parent: HeldObject): ResolvedField {
  const { name, storedName, type, arity } = declared
  const traits = traitsOf(type)
  const mapping = mappingOf(declared, origin, parent)
  const writable = origin === 'source' || origin === 'id'
  return {
    ...{ declared, name, storedName, type, traits, arity, mapping, origin, writable },
    path: parent.prefix + name,
    storedPath: parent.storedPrefix + storedName,
    ...(parent.nestedPath !== undefined && { nestedPath: parent.nestedPath }),
    selectedByDefault: writable && traits.kind !== 'vector',
    ...(origin === 'id' ? UNSTORED_ID_CAPABILITIES : capabilitiesOf(declared, mapping, parent)),
  }
}

/** Until a rewrite has ended, only what the earlier mapping indexed is there for every row. */
function mappingOf(
  { storedName, type }: Field,
  origin: ValueOrigin,
  parent: HeldObject,
): JsonObject {
  if (origin === 'script') return parent.runtime.get(storedName) ?? {}
  const settled = type.kind === 'embedded' ? undefined : nodeAt(parent.settled?.node, storedName)
  const node = settled ?? nodeAt(parent.node, storedName)
  return node ? toMapping(node) : {}
}

function capabilitiesOf(declared: Field, mapping: JsonObject, parent: HeldObject): Capabilities {
  const { type, storedName } = declared
  if (!parent.isIndexed) return NO_CAPABILITIES
  if (type.kind === 'embedded') return embeddedCapabilities(declared, mapping)
  return valueCapabilities(declared, type.kind === 'enum' ? ENUM_TYPE : FIELD_TYPES[type.name], {
    path: parent.storedPrefix + storedName,
    mapping,
    isKey: parent.keys.includes(storedName),
  })
}
