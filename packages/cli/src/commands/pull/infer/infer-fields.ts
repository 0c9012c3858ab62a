import { storedValue, type StoredObject } from '@es-schema/core'
import {
  entriesOf,
  isRecord,
  mappingType,
  type Arity,
  type EnumType,
  type Field,
  type FieldSet,
  type JsonObject,
} from '@es-schema/schema'
import { asWritten, isEchoOf } from './echo.js'
import { inferValue, isDeclaredAs, usersOwn, withDoc, type Finding } from './infer-value.js'
import { holdsFields, withDottedField, without } from './mapping-tree.js'
import { fieldName, firstFree } from './names.js'
import type { Warn } from './pulled-index.js'
import { singleValues } from './try-field.js'
import { widenEnum } from './widen-enum.js'

/** A field whose embedded type has no name yet, unless the earlier schema gave it one. */
export interface FieldNode {
  readonly field: Field
  readonly inner?: readonly FieldNode[]
  /** The earlier schema says this already, and it stays as it is. */
  readonly isKept?: boolean
}

export interface FieldScope {
  /** Such as `Order.customer`, for messages. */
  readonly path: string
  /** The schema's enums by name. One that lacks a stored value is replaced. */
  readonly enums: Map<string, EnumType>
  /** The stored names of the fields that make the id or route. */
  readonly keys: readonly string[]
  readonly warn: Warn
}

/** The fields of a model or an object: those of the earlier schema first, in their order. */
export function inferFields(
  echo: JsonObject,
  objects: readonly StoredObject[],
  earlier: FieldSet | undefined,
  scope: FieldScope,
): FieldNode[] {
  const known = (earlier?.fields ?? []).filter(
    ({ origin }) => origin === 'source' || origin === 'none',
  )
  const mapped = new Map(
    entriesOf(known.map(({ storedName }) => storedName).reduce(withDottedField, echo).properties),
  )
  const infer = (finding: Omit<Finding, 'values'>) =>
    inferField(
      { ...finding, values: objects.map((object) => storedValue(object, finding.storedName)) },
      scope,
    )

  const kept = known.map((field): FieldNode => {
    const { name, storedName, declared } = field
    const mapping = mapped.get(storedName)
    mapped.delete(storedName)
    if (declared.renamedFrom !== undefined) mapped.delete(declared.renamedFrom)
    if (mapping) return infer({ name, storedName, mapping, earlier: field })
    scope.warn(
      `${scope.path}.${name} is kept, though the index has no "${storedName}". "es-schema push" adds it.`,
    )
    return { field: declared, isKept: true }
  })
  if (mapped.delete('__proto__'))
    scope.warn(`${scope.path} leaves out "__proto__", which JavaScript cannot hold as a key.`)
  const names = nameFields([...mapped.keys()], earlier?.fieldsByName.keys() ?? [])
  const added = [...mapped].map(([storedName, mapping]) =>
    infer({ name: names.get(storedName) ?? storedName, storedName, mapping, earlier: undefined }),
  )
  return [...kept, ...added]
}

/** A field whose stored name is a good name already gets that one, whatever else would like it. */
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

function inferField(finding: Finding, scope: FieldScope): FieldNode {
  const { mapping, earlier, values, storedName } = finding
  const isObject = hasOwnType(mapping) && !(earlier && isDeclaredAs(earlier, mapping))
  const objects = singleValues(values)
  if (isObject && objects.every((value) => isRecord(value))) {
    return inferObject(finding, objects, scope)
  }
  const declaredEnum = earlier?.enum && scope.enums.get(earlier.enum.name)
  if (declaredEnum) scope.enums.set(declaredEnum.name, widenEnum(declaredEnum, values, scope.warn))
  const surroundings = { enums: [...scope.enums.values()], isKey: scope.keys.includes(storedName) }
  const field = inferValue(finding, surroundings)
  if (field === earlier?.declared) return { field, isKept: true }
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
  finding: Finding,
  objects: readonly StoredObject[],
  scope: FieldScope,
): FieldNode {
  const { name, storedName, mapping: echo } = finding
  const earlier = finding.earlier?.embedded && finding.earlier
  const arity = arityOf(finding)
  // The client reads a required object that a row lacks as an empty one.
  const read =
    arity === 'required' && finding.values.some((value) => (value ?? null) === null)
      ? [...objects, {}]
      : objects
  const inner = inferFields(echo, read, earlier?.embedded, {
    ...scope,
    path: `${scope.path}.${name}`,
    keys: [],
  })
  const parameters = without(asWritten(echo), 'type', 'properties')
  if (
    earlier?.arity === arity &&
    isEchoOf(without(earlier.mapping, 'properties'), without(echo, 'properties'))
  ) {
    const isKept = inner.every((node) => node.isKept)
    return isKept ? { field: earlier.declared, isKept } : { field: earlier.declared, inner }
  }
  const type = mappingType(echo)
  const mapping = {
    ...(type !== (arity === 'list' ? 'nested' : 'object') && { type }),
    ...parameters,
  }
  const field: Field = {
    name,
    storedName,
    type: { kind: 'embedded', name: earlier?.type.name ?? '' },
    arity,
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
  const own =
    finding.earlier && usersOwn(finding.earlier.declared, field, { enums: [], isKey: false })
  return { field: { ...field, ...own }, inner }
}

function arityOf({ mapping, values, earlier }: Finding): Arity {
  const isMany = values.some((value) => singleValues([value]).length > 1)
  if (earlier?.embedded && !isMany) return earlier.arity
  return mapping.type === 'nested' || values.some(Array.isArray) ? 'list' : 'optional'
}
