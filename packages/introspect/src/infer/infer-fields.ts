import { storedValue, type StoredObject } from '@es-schema/core'
import {
  entriesOf,
  isRecord,
  isSameMapping,
  mappingType,
  withoutServerAdditions,
  type Arity,
  type EnumType,
  type Field,
  type FieldSet,
  type JsonObject,
} from '@es-schema/schema'
import type { Warn } from '../pulled-index.js'
import {
  inferValue,
  isDeclaredAs,
  schemaOnlyAttributes,
  withDoc,
  type ObservedField,
} from './infer-value.js'
import { holdsFields, withDottedField, without } from './mapping-tree.js'
import { fieldName, firstFree } from './names.js'
import { singleValues } from './try-field.js'
import { widenEnum } from './widen-enum.js'

/**
 * An inferred field. That of an object has its own fields in `inner`, and its type has no name yet
 * unless the existing schema gave it one.
 */
export interface FieldNode {
  readonly field: Field
  readonly inner?: readonly FieldNode[]
  /** The field is declared correctly in the existing schema, and stays as it is. */
  readonly isKept?: boolean
}

export interface InferFieldsContext {
  /** Such as `Order.customer`, for messages. */
  readonly path: string
  /**
   * The schema's enums by name. Inference replaces an entry when rows hold a value that the enum
   * lacks.
   */
  readonly enums: Map<string, EnumType>
  /** The stored names of the id fields and the routing field. */
  readonly keys: readonly string[]
  readonly warn: Warn
}

/** The fields of a model or an object: those of the existing schema first, in their order. */
export function inferFields(
  liveMapping: JsonObject,
  objects: readonly StoredObject[],
  existing: FieldSet | undefined,
  context: InferFieldsContext,
): FieldNode[] {
  const known = (existing?.fields ?? []).filter(
    ({ origin }) => origin === 'source' || origin === 'none',
  )
  const mapped = new Map(
    entriesOf(
      known.map(({ storedName }) => storedName).reduce(withDottedField, liveMapping).properties,
    ),
  )
  const infer = (observed: Omit<ObservedField, 'values'>) =>
    inferField(
      { ...observed, values: objects.map((object) => storedValue(object, observed.storedName)) },
      context,
    )

  const kept = known.map((field): FieldNode => {
    const { name, storedName, declared } = field
    const mapping = mapped.get(storedName)
    mapped.delete(storedName)
    if (declared.renamedFrom !== undefined) mapped.delete(declared.renamedFrom)
    if (mapping && field.target) return { field: declared, isKept: true }
    if (mapping) return infer({ name, storedName, mapping, existing: field })
    context.warn(
      `${context.path}.${name} is kept, though the index has no "${storedName}". "es-schema push" adds it.`,
    )
    return { field: declared, isKept: true }
  })
  if (mapped.delete('__proto__'))
    context.warn(`${context.path} leaves out "__proto__", which JavaScript cannot hold as a key.`)
  const names = nameFields([...mapped.keys()], existing?.fieldsByName.keys() ?? [])
  const added = [...mapped].map(([storedName, mapping]) =>
    infer({ name: names.get(storedName) ?? storedName, storedName, mapping, existing: undefined }),
  )
  return [...kept, ...added]
}

/**
 * Gives each stored name a unique field name. Names that need no `@map` choose first, so
 * `createdAt` is never taken by `created_at`.
 */
export function nameFields(
  storedNames: readonly string[],
  taken: Iterable<string>,
): Map<string, string> {
  const used = new Set(taken)
  const needsMap = (name: string) => Number(fieldName(name) !== name)
  const names = new Map<string, string>()
  for (const storedName of storedNames.toSorted((a, b) => needsMap(a) - needsMap(b))) {
    const name = firstFree([fieldName(storedName)], (candidate) => !used.has(candidate))
    used.add(name)
    names.set(storedName, name)
  }
  return names
}

function inferField(observed: ObservedField, context: InferFieldsContext): FieldNode {
  const { mapping, existing, values, storedName } = observed
  const isObject = hasOwnType(mapping) && !(existing && isDeclaredAs(existing, mapping))
  const objects = singleValues(values)
  if (isObject && objects.every((value) => isRecord(value))) {
    return inferObject(observed, objects, context)
  }
  const declaredEnum = existing?.enum && context.enums.get(existing.enum.name)
  if (declaredEnum)
    context.enums.set(declaredEnum.name, widenEnum(declaredEnum, values, context.warn))
  const fieldContext = {
    enums: [...context.enums.values()],
    isKey: context.keys.includes(storedName),
  }
  const field = inferValue(observed, fieldContext)
  if (field === existing?.declared) return { field, isKept: true }
  return { field: isObject ? withDoc(field, 'Some rows hold a value that is no object.') : field }
}

/** Under `subobjects: false` an object can have both `a` and `a.b`, which a `type` cannot. */
function hasOwnType(mapping: JsonObject): boolean {
  const names = entriesOf(mapping.properties).map(([name]) => name)
  const dotted = names.filter((name) => name.includes('.'))
  return (
    holdsFields(mapping) &&
    !dotted.some((name) => names.some((other) => name.startsWith(`${other}.`)))
  )
}

function inferObject(
  observed: ObservedField,
  objects: readonly StoredObject[],
  context: InferFieldsContext,
): FieldNode {
  const { name, storedName, mapping: liveMapping } = observed
  const existing = observed.existing?.embedded && observed.existing
  const arity = arityOf(observed)
  // The client reads a required object that a row lacks as an empty one.
  const read =
    arity === 'required' && observed.values.some((value) => (value ?? null) === null)
      ? [...objects, {}]
      : objects
  const inner = inferFields(liveMapping, read, existing?.embedded, {
    ...context,
    path: `${context.path}.${name}`,
    keys: [],
  })
  const parameters = without(withoutServerAdditions(liveMapping), 'type', 'properties')
  if (
    existing?.arity === arity &&
    isSameMapping(without(existing.mapping, 'properties'), without(liveMapping, 'properties'))
  ) {
    const isKept = inner.every((node) => node.isKept)
    return isKept ? { field: existing.declared, isKept } : { field: existing.declared, inner }
  }
  const type = mappingType(liveMapping)
  const mapping = {
    ...(type !== (arity === 'list' ? 'nested' : 'object') && { type }),
    ...parameters,
  }
  const field: Field = {
    name,
    storedName,
    type: { kind: 'embedded', name: existing?.type.name ?? '' },
    arity,
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
  const own =
    observed.existing &&
    schemaOnlyAttributes(observed.existing.declared, field, { enums: [], isKey: false })
  return { field: { ...field, ...own }, inner }
}

function arityOf({ mapping, values, existing }: ObservedField): Arity {
  const isMany = values.some((value) => singleValues([value]).length > 1)
  if (existing?.embedded && !isMany) return existing.arity
  return mapping.type === 'nested' || values.some(Array.isArray) ? 'list' : 'optional'
}
