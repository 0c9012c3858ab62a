import { storedValue } from '@es-schema/core'
import { attributeNeeds } from '@es-schema/parser'
import { allFields, traitsOf, type Field, type FieldSet, type JsonObject } from '@es-schema/schema'
import type { PulledIndex } from '../pulled-index.js'
import type { FieldNode } from './infer-fields.js'
import { mappedPaths, without } from './mapping-tree.js'
import { scalar } from './type-choices.js'

/** A field that another can point to by its stored path. */
interface LinkableField {
  readonly field: Field
  readonly path: string
  readonly inList: boolean
}

/**
 * Infers what depends on other fields of the model: the type of a field alias, `@copyTo` and
 * `@searchOnly`.
 */
export function linkFields(
  nodes: readonly FieldNode[],
  neverStored: readonly string[],
  existing: FieldSet | undefined,
): FieldNode[] {
  const declared = existing ? allFields(existing) : []
  const byStoredPath = new Map<string, LinkableField>([
    ...declared.map(
      ({ storedPath, declared: field, path, nestedPath }): [string, LinkableField] => [
        storedPath,
        { field, path, inList: nestedPath !== undefined },
      ],
    ),
    ...linkableFields(nodes, '', '', false),
  ])
  const known = new Set(declared.map(({ storedPath }) => storedPath))
  const catchAlls = new Set(neverStored.filter((path) => !known.has(path)))

  const link = (some: readonly FieldNode[], prefix: string): FieldNode[] =>
    some.map((node) => {
      const path = prefix + node.field.storedName
      if (node.inner) return { ...node, inner: link(node.inner, `${path}.`) }
      if (node.isKept) return node
      const field = withCopyTo(withAliasedType(node.field, byStoredPath), path, byStoredPath)
      return {
        field:
          catchAlls.has(path) && isPlainStringField(field) ? { ...field, searchOnly: true } : field,
      }
    })
  return link(nodes, '')
}

function linkableFields(
  nodes: readonly FieldNode[],
  stored: string,
  named: string,
  inList: boolean,
): [string, LinkableField][] {
  return nodes.flatMap(({ field, inner = [] }): [string, LinkableField][] => {
    const [storedPath, path] = [stored + field.storedName, named + field.name]
    const below = linkableFields(
      inner,
      `${storedPath}.`,
      `${path}.`,
      inList || field.arity === 'list' || field.mapping?.type === 'nested',
    )
    return [[storedPath, { field, path, inList }], ...below]
  })
}

/** A field alias takes the filters of the field that it points to. */
function withAliasedType(field: Field, byStoredPath: ReadonlyMap<string, LinkableField>): Field {
  const { type, path } = field.mapping ?? {}
  if (type !== 'alias' || typeof path !== 'string') return field
  const mapping = { type, path }
  const target = byStoredPath.get(path)?.field
  if (!target) {
    // The path names no field, so it must name a multi-field such as `title.keyword`.
    const owner = byStoredPath.get(path.replace(/\.[^.]*$/, ''))?.field
    const isText = owner?.subfields?.some(({ name }) => path.endsWith(`.${name}`))
    return owner && isPlainStringField(owner)
      ? { ...field, mapping, type: scalar(isText ? 'Text' : 'Keyword') }
      : field
  }
  const { kind, text } = traitsOf(target.type)
  if (kind === 'vector' || kind === 'object') return field
  const arity = target.arity === 'list' ? 'list' : 'optional'
  return {
    ...field,
    mapping,
    arity,
    type: text === 'both' ? scalar('Text') : target.type,
    ...(target.scale !== undefined && { scale: target.scale }),
  }
}

function withCopyTo(
  field: Field,
  ownPath: string,
  byStoredPath: ReadonlyMap<string, LinkableField>,
): Field {
  const { mapping = {}, ...rest } = field
  const paths = copyTargets(mapping)
  const copyTo = paths.flatMap((path) => {
    const target = byStoredPath.get(path)
    return target && path !== ownPath && !target.inList && isPlainStringField(target.field)
      ? target.path
      : []
  })
  const fits =
    field.scale === undefined && !attributeNeeds('copyTo', field, { inModel: true, isKey: false })
  if (!fits || paths.length === 0 || copyTo.length < paths.length) return field
  const others = without(mapping, 'copy_to')
  return { ...rest, copyTo, ...(Object.keys(others).length > 0 && { mapping: others }) }
}

function isPlainStringField({ type, mapping, runtime }: Field): boolean {
  return traitsOf(type).kind === 'text' && mapping?.type === undefined && runtime === undefined
}

function copyTargets({ copy_to: sources = [] }: JsonObject): string[] {
  return [sources].flat().filter((path) => typeof path === 'string')
}

/**
 * The targets of `copy_to` for which no row stores a value. They become `@searchOnly`, which is
 * safe only if every row was inspected.
 */
export function neverStoredTargets({
  mappings,
  sample: { rows, inspected, total },
}: PulledIndex): string[] {
  if (total === 0 || inspected < total) return []
  const sources = new Set(mappedPaths(mappings).flatMap(([, mapping]) => copyTargets(mapping)))
  return [...sources].filter((path) =>
    rows.every(({ _source = {} }) => storedValue(_source, path) === undefined),
  )
}
