import { storedValue } from '@es-schema/core'
import { attributeNeeds } from '@es-schema/parser'
import { allFields, type Field, type FieldSet, type JsonObject } from '@es-schema/schema'
import type { FieldNode } from './infer-fields.js'
import { mappedPaths, without } from './mapping-tree.js'
import type { PulledIndex } from './pulled-index.js'
import { scalar } from './type-choices.js'

/** A field that another can point to by its stored path. */
interface Placed {
  readonly field: Field
  readonly path: string
  readonly inList: boolean
}

/** Settles what needs all fields of a model: field aliases, `@copyTo` and `@searchOnly`. */
export function linkFields(
  nodes: readonly FieldNode[],
  neverStored: readonly string[],
  earlier: FieldSet | undefined,
): FieldNode[] {
  const declared = earlier ? allFields(earlier) : []
  const placed = new Map<string, Placed>([
    ...declared.map(({ storedPath, declared: field, path, nestedPath }): [string, Placed] => [
      storedPath,
      { field, path, inList: nestedPath !== undefined },
    ]),
    ...place(nodes, '', '', false),
  ])
  const known = new Set(declared.map(({ storedPath }) => storedPath))
  const catchAlls = new Set(neverStored.filter((path) => !known.has(path)))

  const link = (some: readonly FieldNode[], prefix: string): FieldNode[] =>
    some.map((node) => {
      const path = prefix + node.field.storedName
      if (node.inner) return { ...node, inner: link(node.inner, `${path}.`) }
      if (node.isKept) return node
      const field = withCopyTo(asItsTarget(node.field, placed), path, placed)
      return {
        field: catchAlls.has(path) && takesText(field) ? { ...field, searchOnly: true } : field,
      }
    })
  return link(nodes, '')
}

function place(
  nodes: readonly FieldNode[],
  stored: string,
  named: string,
  inList: boolean,
): [string, Placed][] {
  return nodes.flatMap(({ field, inner = [] }): [string, Placed][] => {
    const [storedPath, path] = [stored + field.storedName, named + field.name]
    const below = place(
      inner,
      `${storedPath}.`,
      `${path}.`,
      inList || field.arity === 'list' || field.mapping?.type === 'nested',
    )
    return [[storedPath, { field, path, inList }], ...below]
  })
}

/** A field alias takes the filters of the field that it points to. */
function asItsTarget(field: Field, placed: ReadonlyMap<string, Placed>): Field {
  const { type, path } = field.mapping ?? {}
  if (type !== 'alias' || typeof path !== 'string') return field
  const mapping = { type, path }
  const target = placed.get(path)?.field
  if (!target) {
    // What is left to point to is a sub-field.
    const owner = placed.get(path.replace(/\.[^.]*$/, ''))?.field
    const isText = owner?.subfields?.some(({ name }) => path.endsWith(`.${name}`))
    return owner && takesText(owner)
      ? { ...field, mapping, type: scalar(isText ? 'Text' : 'Keyword') }
      : field
  }
  if (target.type.name === 'Vector' || target.type.kind === 'embedded') return field
  const arity = target.arity === 'list' ? 'list' : 'optional'
  return {
    ...field,
    mapping,
    arity,
    type: target.type.name === 'String' ? scalar('Text') : target.type,
  }
}

function withCopyTo(field: Field, ownPath: string, placed: ReadonlyMap<string, Placed>): Field {
  const { mapping = {}, ...rest } = field
  const paths = copyTargets(mapping)
  const copyTo = paths.flatMap((path) => {
    const target = placed.get(path)
    return target && path !== ownPath && !target.inList && takesText(target.field)
      ? target.path
      : []
  })
  const fits = !attributeNeeds('copyTo', field, { inModel: true, isKey: false })
  if (!fits || paths.length === 0 || copyTo.length < paths.length) return field
  const others = without(mapping, 'copy_to')
  return { ...rest, copyTo, ...(Object.keys(others).length > 0 && { mapping: others }) }
}

function takesText({ type, mapping, runtime }: Field): boolean {
  return (
    /^(String|Keyword|Text)$/.test(type.name) &&
    mapping?.type === undefined &&
    runtime === undefined
  )
}

function copyTargets({ copy_to: targets = [] }: JsonObject): string[] {
  return [targets].flat().filter((path) => typeof path === 'string')
}

/** Only rows can show that a field gets nothing but copies. */
export function neverStoredTargets({
  mappings,
  evidence: { rows, inspected, total },
}: PulledIndex): string[] {
  if (total === 0 || inspected < total) return []
  const targets = new Set(mappedPaths(mappings).flatMap(([, mapping]) => copyTargets(mapping)))
  return [...targets].filter((path) =>
    rows.every(({ _source = {} }) => storedValue(_source, path) === undefined),
  )
}
