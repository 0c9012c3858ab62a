import { entriesOf, isOff, type JsonObject } from '@es-schema/schema'
import { holdsFields, nodeAt, toTree, typeOf, type MappingNode } from '../plan/mapping-tree.js'
import type { Definition, FieldShape } from '../state/definition.js'
import type { StoredMoves } from '../state/history.js'

/** What an index holds: its mapping, and the definition that says what the mapping does not. */
export interface HeldIndex {
  readonly mappings: JsonObject
  /** Undefined for an index that es-schema has never synced. */
  readonly definition: Definition | undefined
  /** While rows are being rewritten for `definition`: the one that all rows still have. */
  readonly settled?: Definition | undefined
  /** What has become of the stored paths of the client's definition, where the record says so. */
  readonly moves?: StoredMoves | undefined
}

/** The root of an index, or one of its embedded objects. */
export interface HeldObject {
  /** Undefined where no definition says what its fields are. */
  readonly shapes: readonly FieldShape[] | undefined
  readonly node: MappingNode | undefined
  /** The mappings of runtime fields, which only the root has. */
  readonly runtime: ReadonlyMap<string, JsonObject>
  /** As `HeldIndex.settled`. */
  readonly settled: Pick<HeldObject, 'shapes' | 'node'> | undefined
  /** Its path in the definition's names and in stored names: empty, or ending in a dot. */
  readonly prefix: string
  readonly storedPrefix: string
  readonly nestedPath: string | undefined
  readonly isIndexed: boolean
  /** The mapping's `dynamic`, which an object inherits. */
  readonly dynamic: string
  /** The stored names of the id and routing fields. */
  readonly keys: readonly string[]
  /** The stored name of the id, if that is one field. */
  readonly id?: string | undefined
}

export function heldRoot({ mappings, definition, settled }: HeldIndex): HeldObject {
  const node = toTree(mappings)
  return {
    shapes: definition?.fields,
    node,
    runtime: new Map(entriesOf(mappings.runtime)),
    settled: settled && { shapes: settled.fields, node: toTree(settled.mappings) },
    prefix: '',
    storedPrefix: '',
    nestedPath: undefined,
    isIndexed: true,
    dynamic: dynamicOf(node, 'true'),
    keys: definition ? [...definition.id, definition.routing ?? []].flat() : [],
    id: definition?.id.length === 1 ? definition.id[0] : undefined,
  }
}

/** The object under one field of `parent`. */
export function heldInside(
  parent: HeldObject,
  { name, stored, fields }: Pick<FieldShape, 'name' | 'stored' | 'fields'>,
): HeldObject {
  const node = nodeAt(parent.node, stored)
  const storedPath = parent.storedPrefix + stored
  const { settled } = parent
  return {
    shapes: fields,
    node,
    runtime: new Map(),
    settled: settled && {
      shapes: settled.shapes?.find((shape) => shape.stored === stored)?.fields ?? [],
      node: nodeAt(settled.node, stored),
    },
    prefix: `${parent.prefix}${name}.`,
    storedPrefix: `${storedPath}.`,
    nestedPath: node && typeOf(node) === 'nested' ? storedPath : parent.nestedPath,
    isIndexed: parent.isIndexed && (!node || (holdsFields(node) && !isOff(node.params, 'enabled'))),
    dynamic: dynamicOf(node, parent.dynamic),
    keys: [],
  }
}

function dynamicOf(node: MappingNode | undefined, inherited: string): string {
  const dynamic = node?.params.dynamic
  return typeof dynamic === 'string' || typeof dynamic === 'boolean' ? String(dynamic) : inherited
}
