import {
  INDEXING_PARAMETERS,
  isOff,
  mappedScale,
  own,
  parameterDefault,
  parameterNeedsChange,
  UPDATABLE_PARAMETERS,
  type InheritedDefaults,
  type JsonObject,
} from '@es-schema/schema'
import { describeTransition, EVERY_ROW, type DetectedChange } from './detected-change.js'
import { holdsFields, typeOf, type MappingNode } from './mapping-tree.js'

/** One field in three versions. `applied` is what was last pushed to this very index. */
export interface MappingVersions {
  readonly desired: MappingNode
  readonly live: MappingNode
  readonly applied: MappingNode | undefined
}

export interface MappingDiff {
  readonly changes: DetectedChange[]
  readonly warnings: string[]
  /**
   * Someone else created the index, so a parameter that no schema declares may be their choice, and
   * not a default that the server filled in.
   */
  readonly isAdopted: boolean
  /** The desired mapping is only a part of the index's, and what it leaves out stays. */
  readonly isPartial: boolean
}

/**
 * Adds the differences under one node to `diff`, and returns the mapping that the index should get,
 * in place or by a rebuild: the desired one, plus all of the live one that no schema has mentioned.
 */
export function diffMapping(
  path: string,
  versions: MappingVersions,
  inherited: InheritedDefaults,
  diff: MappingDiff,
): MappingNode {
  const { desired, live } = versions
  const isRetyped = typeOf(desired) !== typeOf(live)
  if (isRetyped) {
    const reason = `type ${typeOf(live)} → ${typeOf(desired)}`
    diff.changes.push({ path, operation: 'change', class: 'rebuild', reason })
  }
  const keepsParameters = diff.isPartial && holdsFields(desired) && holdsFields(live)
  const params = isRetyped
    ? { ...(keepsParameters && versions.applied?.params), ...desired.params }
    : diffParameters(path, versions, inherited, diff)
  const inner = { ...inherited, dynamic: live.params.dynamic ?? inherited.dynamic }
  const isClosed = isOff(params, 'enabled') && !isOff(live.params, 'enabled')
  const children = (kind: 'properties' | 'fields', carries: boolean) =>
    carries ? diffChildren(kind, path, versions, inner, diff) : desired[kind]
  return {
    params,
    properties: children('properties', holdsFields(desired) && holdsFields(live) && !isClosed),
    fields: children('fields', !holdsFields(desired) && !holdsFields(live)),
  }
}

function diffChildren(
  kind: 'properties' | 'fields',
  parent: string,
  versions: MappingVersions,
  inherited: InheritedDefaults,
  diff: MappingDiff,
): Map<string, MappingNode> {
  const pathOf = (name: string) => (parent === '' ? name : `${parent}.${name}`)
  const merged = new Map(versions.live[kind])
  for (const [name, desired] of versions.desired[kind]) {
    const [live, applied] = [merged.get(name), versions.applied?.[kind].get(name)]
    if (!live) diff.changes.push(addition(pathOf(name), kind, desired))
    merged.set(
      name,
      live ? diffMapping(pathOf(name), { desired, live, applied }, inherited, diff) : desired,
    )
  }
  // Only removed sub-fields are reported here. A removed property holds data, so `diffRemovedField`
  // reports it, with its risk.
  const isRetyped = typeOf(versions.desired) !== typeOf(versions.live)
  const removes = kind === 'fields' && (isRetyped || !diff.isPartial)
  for (const name of removes ? (versions.applied?.fields.keys() ?? []) : []) {
    if (versions.desired.fields.has(name) || !merged.delete(name)) continue
    if (isRetyped) continue
    const reason = 'sub-field removed'
    diff.changes.push({
      path: pathOf(name),
      operation: 'remove',
      class: 'rebuild',
      reason,
    })
  }
  return merged
}

function addition(path: string, kind: 'properties' | 'fields', node: MappingNode): DetectedChange {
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
  versions: MappingVersions,
  inherited: InheritedDefaults,
  diff: MappingDiff,
): JsonObject {
  const { desired, live } = versions
  // Left behind, a Decimal's scale would misdescribe the values that are converted from it.
  const isDecimal = mappedScale(live.params) !== undefined && isOff(live.params, 'coerce')
  const isWhole = !diff.isPartial || (isDecimal && mappedScale(desired.params) === undefined)
  const keys = Object.keys({ ...(isWhole && live.params), ...desired.params }).filter(
    (key) => key !== 'type',
  )
  const parameters = {
    desired: desired.params,
    live: live.params,
    applied: versions.applied?.params,
  }
  const changed = keys.filter((key) => parameterNeedsChange(key, parameters, inherited))
  const changes = changed.map((key) => parameterChange(path, key, versions))
  diff.changes.push(...changes)
  warnOfLengthLimit(path, versions, changed, diff)

  // What the server filled in for the old parameters may not suit the new ones.
  const isRemade = path !== '' && changes.some((change) => change.class === 'rebuild')
  if (isRemade && (!diff.isAdopted || typeOf(live) === 'dense_vector'))
    return { ...(!isWhole && versions.applied?.params), ...desired.params }
  const params = new Map(Object.entries({ ...desired.params, ...live.params }))
  for (const key of changed) {
    // A mapping update leaves root parameters that it omits as they are, so a removed one must be
    // set to its default explicitly.
    const value =
      own(desired.params, key) ??
      (path === '' ? parameterDefault(key, live.params, inherited) : undefined)
    if (value === undefined) params.delete(key)
    else params.set(key, value)
  }
  return Object.fromEntries(params)
}

function parameterChange(
  path: string,
  key: string,
  { desired, live }: MappingVersions,
): DetectedChange {
  const [desiredValue, liveValue] = [own(desired.params, key), own(live.params, key)]
  // An object cannot be told to inherit `dynamic` again.
  const isUpdatable =
    UPDATABLE_PARAMETERS.has(key) && !(key === 'dynamic' && path && desiredValue === undefined)
  return {
    path: path || `mappings.${key}`,
    operation: 'change',
    class: isUpdatable ? 'in-place' : 'rebuild',
    reason: describeTransition(key, liveValue, desiredValue),
    rewrites: INDEXING_PARAMETERS.has(key) ? [EVERY_ROW] : [],
  }
}

function warnOfLengthLimit(
  path: string,
  { desired, live }: MappingVersions,
  changed: readonly string[],
  diff: MappingDiff,
): void {
  const limit = live.params.ignore_above
  if (diff.isPartial || typeof limit !== 'number' || 'ignore_above' in desired.params) return
  if (changed.includes('ignore_above')) return
  diff.warnings.push(
    `\`${path}\` has ignore_above ${limit} in the index and not in the schema, so exact filters miss longer values. Declare it with @mapping.`,
  )
}
