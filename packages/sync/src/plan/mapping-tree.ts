import { entriesOf, isObjectMapping, mappingType, type JsonObject } from '@es-schema/schema'

/**
 * A mapping as a tree. A dotted name such as `a.b` becomes `b` inside an object `a`, as on the
 * server.
 */
export interface MappingNode {
  /** All but `properties` and `fields`. */
  readonly params: JsonObject
  readonly properties: Map<string, MappingNode>
  readonly fields: Map<string, MappingNode>
}

export function toTree(mapping: JsonObject, keepDots = false): MappingNode {
  const { properties, fields, ...params } = mapping
  const node = emptyNode(params)
  const literal = keepDots || keepsDots(node)
  for (const [name, child] of entriesOf(properties)) {
    if (literal) node.properties.set(name, toTree(child, true))
    else attach(node, name, toTree(child))
  }
  for (const [name, child] of entriesOf(fields)) node.fields.set(name, toTree(child))
  return node
}

export function toMapping({ params, properties, fields }: MappingNode): JsonObject {
  const mappings = (nodes: Map<string, MappingNode>) =>
    Object.fromEntries([...nodes].map(([name, node]) => [name, toMapping(node)]))
  return {
    ...params,
    ...(properties.size > 0 && { properties: mappings(properties) }),
    ...(fields.size > 0 && { fields: mappings(fields) }),
  }
}

export function typeOf(node: MappingNode): string {
  return mappingType(node.params)
}

export function holdsFields(node: MappingNode): boolean {
  return isObjectMapping(node.params)
}

/** With `subobjects` off, a dot is a letter like any other. */
export function keepsDots({ params }: MappingNode): boolean {
  return params.subobjects === false || params.subobjects === 'false'
}

export function nodeAt(parent: MappingNode | undefined, name: string): MappingNode | undefined {
  const direct = parent?.properties.get(name)
  const dot = name.indexOf('.')
  if (direct || dot < 1) return direct
  return nodeAt(parent?.properties.get(name.slice(0, dot)), name.slice(dot + 1))
}

export function detach(parent: MappingNode | undefined, name: string): MappingNode | undefined {
  const direct = parent?.properties.get(name)
  const dot = name.indexOf('.')
  parent?.properties.delete(name)
  if (direct || dot < 1) return direct
  const object = parent?.properties.get(name.slice(0, dot))
  const node = detach(object, name.slice(dot + 1))
  // The object was there only as a part of the name.
  if (node && object?.properties.size === 0) parent?.properties.delete(name.slice(0, dot))
  return node
}

/** Objects that are spelled twice, as `a` and in `a.b`, become one. */
export function attach(parent: MappingNode, name: string, node: MappingNode): void {
  const dot = keepsDots(parent) ? -1 : name.indexOf('.')
  const head = dot < 1 ? name : name.slice(0, dot)
  const present = parent.properties.get(head)
  if (dot < 1) {
    for (const [key, child] of present?.properties ?? [])
      if (!node.properties.has(key)) node.properties.set(key, child)
    parent.properties.set(name, node)
  } else {
    const object = present ?? emptyNode({ type: 'object' })
    parent.properties.set(head, object)
    attach(object, name.slice(dot + 1), node)
  }
}

/** Every field with its path, each object before its own fields. Sub-fields are left out. */
export function descendants(node: MappingNode, prefix = ''): [string, MappingNode][] {
  return [...node.properties].flatMap(([name, child]): [string, MappingNode][] => [
    [prefix + name, child],
    ...descendants(child, `${prefix}${name}.`),
  ])
}

function emptyNode(params: JsonObject): MappingNode {
  return { params, properties: new Map(), fields: new Map() }
}
