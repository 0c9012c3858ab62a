import { isOff, own, type JsonObject } from '@es-schema/schema'
import { EVERY_ROW, transition, type DraftChange } from './draft-change.js'
import { holdsFields, typeOf, type MappingNode } from './mapping-tree.js'
import {
  defaultOf,
  differs,
  INDEXING_PARAMETERS,
  UPDATABLE_PARAMETERS,
  type Inherited,
  type Versions,
} from './parameters.js'

const NUMBER = /^(byte|short|integer|.*long|.*float|double)$/

export interface MappingDiff {
  readonly changes: DraftChange[]
  readonly warnings: string[]
  /** Parameters that nobody declared may be someone's choice, and not the server's filling. */
  readonly isAdopted: boolean
}

/**
 * Adds the differences under one node to `diff`, and gives the mapping to have: the wanted one,
 * with all of the live one that no schema has mentioned. It serves in place and for a rebuild.
 */
export function diffMapping(
  path: string,
  versions: Versions,
  inherited: Inherited,
  diff: MappingDiff,
): MappingNode {
  const { wanted, live } = versions
  const isRetyped = typeOf(wanted) !== typeOf(live)
  if (isRetyped) {
    const reason = `type ${typeOf(live)} → ${typeOf(wanted)}`
    // Queries are built for a type, and only those on numbers carry over.
    const breaking = ![live, wanted].every((node) => NUMBER.test(typeOf(node)))
    diff.changes.push({ path, operation: 'change', class: 'rebuild', reason, breaking })
  }
  const params = isRetyped ? wanted.params : diffParameters(path, versions, inherited, diff)
  const inner = { ...inherited, dynamic: live.params.dynamic ?? inherited.dynamic }
  const isClosed = isOff(params, 'enabled') && !isOff(live.params, 'enabled')
  const children = (kind: 'properties' | 'fields', carries: boolean) =>
    carries ? diffChildren(kind, path, versions, inner, diff) : wanted[kind]
  return {
    params,
    properties: children('properties', holdsFields(wanted) && holdsFields(live) && !isClosed),
    fields: children('fields', !holdsFields(wanted) && !holdsFields(live)),
  }
}

function diffChildren(
  kind: 'properties' | 'fields',
  parent: string,
  versions: Versions,
  inherited: Inherited,
  diff: MappingDiff,
): Map<string, MappingNode> {
  const pathOf = (name: string) => (parent === '' ? name : `${parent}.${name}`)
  const merged = new Map(versions.live[kind])
  for (const [name, wanted] of versions.wanted[kind]) {
    const [live, applied] = [merged.get(name), versions.applied?.[kind].get(name)]
    if (!live) diff.changes.push(addition(pathOf(name), kind, wanted))
    merged.set(
      name,
      live ? diffMapping(pathOf(name), { wanted, live, applied }, inherited, diff) : wanted,
    )
  }
  // A removed property holds data, so it is the business of its field's own change.
  for (const name of kind === 'fields' ? (versions.applied?.fields.keys() ?? []) : []) {
    if (versions.wanted.fields.has(name) || !merged.delete(name)) continue
    if (typeOf(versions.wanted) !== typeOf(versions.live)) continue
    const reason = 'sub-field removed'
    diff.changes.push({
      path: pathOf(name),
      operation: 'remove',
      class: 'rebuild',
      reason,
      breaking: true,
    })
  }
  return merged
}

function addition(path: string, kind: 'properties' | 'fields', node: MappingNode): DraftChange {
  const isDerived = kind === 'fields' || node.params.script !== undefined
  return {
    path,
    operation: 'add',
    class: 'in-place',
    reason: `new ${kind === 'fields' ? 'sub-field' : 'field'} (${typeOf(node)})`,
    rewrites: isDerived ? [EVERY_ROW] : [],
  }
}

function diffParameters(
  path: string,
  versions: Versions,
  inherited: Inherited,
  diff: MappingDiff,
): JsonObject {
  const { wanted, live } = versions
  const keys = Object.keys({ ...live.params, ...wanted.params }).filter((key) => key !== 'type')
  const changed = keys.filter((key) => differs(key, versions, inherited))
  const changes = changed.map((key) => parameterChange(path, key, versions))
  diff.changes.push(...changes)
  warnOfLengthLimit(path, versions, changed, diff)

  // What the server filled in for the old parameters may not suit the new ones.
  const isRemade = path !== '' && changes.some((change) => change.class === 'rebuild')
  if (isRemade && (!diff.isAdopted || typeOf(live) === 'dense_vector')) return wanted.params
  const params = new Map(Object.entries({ ...wanted.params, ...live.params }))
  for (const key of changed) {
    // The root keeps a parameter that is not sent again, so it is set back by name.
    const value =
      own(wanted.params, key) ?? (path === '' ? defaultOf(key, live, inherited) : undefined)
    if (value === undefined) params.delete(key)
    else params.set(key, value)
  }
  return Object.fromEntries(params)
}

function parameterChange(path: string, key: string, { wanted, live }: Versions): DraftChange {
  const [want, has] = [own(wanted.params, key), own(live.params, key)]
  // An object cannot be told to inherit `dynamic` again.
  const isUpdatable =
    UPDATABLE_PARAMETERS.has(key) && !(key === 'dynamic' && path && want === undefined)
  return {
    path: path || `mappings.${key}`,
    operation: 'change',
    class: isUpdatable ? 'in-place' : 'rebuild',
    reason: transition(key, has, want),
    rewrites: INDEXING_PARAMETERS.has(key) ? [EVERY_ROW] : [],
    breaking: key === 'format' || key === 'dims',
  }
}

function warnOfLengthLimit(
  path: string,
  { wanted, live }: Versions,
  changed: readonly string[],
  diff: MappingDiff,
): void {
  const limit = live.params.ignore_above
  if (typeof limit !== 'number' || 'ignore_above' in wanted.params) return
  if (changed.includes('ignore_above')) return
  diff.warnings.push(
    `\`${path}\` has ignore_above ${limit} in the index and not in the schema, so exact filters miss longer values. Declare it with @mapping.`,
  )
}
