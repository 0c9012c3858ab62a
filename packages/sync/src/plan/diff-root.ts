import {
  canonicalJson,
  isJsonObject,
  isOff,
  own,
  satisfiesDeclared,
  type JsonObject,
  type JsonValue,
} from '@es-schema/schema'
import { EVERY_ROW, type DetectedChange } from './detected-change.js'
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
  { isAdopted, optional }: { isAdopted: boolean; optional: readonly string[] },
): RootDiff {
  const diff: MappingDiff = { changes: [], warnings: [], isAdopted }
  const sections = Object.keys(NAMED_SECTIONS)
  const plain = {
    desired: without(versions.desired, [...sections, ...optional]),
    live: without(versions.live, sections),
    applied: versions.applied && without(versions.applied, [...sections, ...optional]),
  }
  const mappings = toMapping(diffMapping('', plain, { dynamic: true, settings }, diff))
  const runtime = diffSection('runtime', versions, diff.changes)
  const meta = diffSection('_meta', versions, diff.changes)
  if (hasPartialSource(mappings) && !hasPartialSource(versions.live.params))
    diff.changes.push(SOURCE_LOSS)
  return {
    ...diff,
    mappings: { ...mappings, _meta: meta, ...(Object.keys(runtime).length > 0 && { runtime }) },
    removedRuntimeFields: Object.keys(sectionOf(versions.live, 'runtime')).filter(
      (name) => !Object.hasOwn(runtime, name),
    ),
  }
}

/** Whether `_source` is disabled or filtered, so that the index cannot return its rows whole. */
export function hasPartialSource({ _source }: JsonObject): boolean {
  if (!isJsonObject(_source)) return false
  const patterns = [_source.includes ?? [], _source.excludes ?? []].flat()
  return isOff(_source, 'enabled') || _source.mode === 'disabled' || patterns.length > 0
}

const SOURCE_LOSS: DetectedChange = {
  path: 'mappings._source',
  operation: 'change',
  class: 'rebuild',
  reason: 'rows are no longer stored whole',
  risks: [
    {
      finding: EVERY_ROW,
      class: 'lossy',
      reason: 'what `_source` leaves out cannot be read back',
      fix: 'Leave `_source` as it is.',
    },
  ],
}

function diffSection(
  key: keyof typeof NAMED_SECTIONS,
  versions: MappingVersions,
  changes: DetectedChange[],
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
  for (const name of Object.keys(applied)) {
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
