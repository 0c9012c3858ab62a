import {
  canonicalJson,
  isJsonObject,
  own,
  satisfiesDeclared,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { type DetectedChange } from './detected-change.js'
import { diffMapping, type MappingDiff, type MappingVersions } from './diff-mapping.js'
import { toMapping, type MappingNode } from './mapping-tree.js'

/** Root parameters that hold named entries, each of which comes and goes by itself. */
const NAMED_SECTIONS = { runtime: 'runtime field', _meta: '_meta key' }

export interface RootDiff extends MappingDiff {
  readonly mappings: JsonObject
  /**
   * An update in place must set these to null, since omitting a runtime field does not remove it.
   */
  readonly removedRuntimeFields: readonly string[]
}

/**
 * Compares a whole mapping, from its root. `optional` lists root keys that are left as the index
 * has them.
 */
export function diffRoot(
  versions: MappingVersions,
  settings: JsonObject,
  {
    optional,
    ...options
  }: Pick<MappingDiff, 'isAdopted' | 'isPartial'> & { optional: readonly string[] },
): RootDiff {
  const diff: MappingDiff = { changes: [], warnings: [], ...options }
  const sections = Object.keys(NAMED_SECTIONS)
  const plain = {
    desired: without(versions.desired, [...sections, ...optional]),
    live: without(versions.live, sections),
    applied: versions.applied && without(versions.applied, [...sections, ...optional]),
  }
  const mappings = toMapping(diffMapping('', plain, { dynamic: true, settings }, diff))
  const runtime = diffSection('runtime', versions, diff)
  const meta = diffSection('_meta', versions, diff)
  return {
    ...diff,
    mappings: { ...mappings, _meta: meta, ...(Object.keys(runtime).length > 0 && { runtime }) },
    removedRuntimeFields: Object.keys(sectionOf(versions.live, 'runtime')).filter(
      (name) => !Object.hasOwn(runtime, name),
    ),
  }
}

function diffSection(
  key: keyof typeof NAMED_SECTIONS,
  versions: MappingVersions,
  { changes, isPartial }: MappingDiff,
): JsonObject {
  const [desired, applied] = [sectionOf(versions.desired, key), sectionOf(versions.applied, key)]
  const merged = new Map(Object.entries(sectionOf(versions.live, key)))
  const addChange = (name: string, operation: DetectedChange['operation'], reason: string) =>
    changes.push({
      path: key === 'runtime' ? name : `_meta.${name}`,
      operation,
      class: 'in-place',
      reason,
    })
  for (const [name, value] of Object.entries(desired)) {
    if (name === 'es_schema' || isCurrent(value, merged.get(name), own(applied, name))) continue
    if (merged.has(name)) addChange(name, 'change', `${NAMED_SECTIONS[key]} changes`)
    else addChange(name, 'add', `new ${NAMED_SECTIONS[key]}`)
    merged.set(name, value)
  }
  for (const name of isPartial ? [] : Object.keys(applied)) {
    if (name !== 'es_schema' && !Object.hasOwn(desired, name) && merged.delete(name))
      addChange(name, 'remove', `${NAMED_SECTIONS[key]} removed`)
  }
  return Object.fromEntries(merged)
}

function isCurrent(
  desiredValue: JsonValue,
  liveValue: JsonValue | undefined,
  appliedValue: JsonValue | undefined,
): boolean {
  if (liveValue === undefined) return false
  if (appliedValue === undefined) return satisfiesDeclared(liveValue, desiredValue)
  return (
    canonicalJson(appliedValue) === canonicalJson(desiredValue) &&
    satisfiesDeclared(liveValue, desiredValue, { mayOmit: true })
  )
}

function sectionOf(node: MappingNode | undefined, key: string): JsonObject {
  const section = node?.params[key]
  return isJsonObject(section) ? section : {}
}

function without(node: MappingNode, keys: readonly string[]): MappingNode {
  const params = Object.entries(node.params).filter(([key]) => !keys.includes(key))
  return { ...node, params: Object.fromEntries(params) }
}
