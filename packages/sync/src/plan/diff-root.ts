import { isJsonObject, isOff, own, type JsonObject, type JsonValue } from '@es-schema/schema'
import { canonical } from '../state/definition.js'
import { diffMapping, type MappingDiff } from './diff-mapping.js'
import { EVERY_ROW, type DraftChange } from './draft-change.js'
import { echoes } from './echoes.js'
import { toMapping, type MappingNode } from './mapping-tree.js'
import type { Versions } from './parameters.js'

/** Root parameters that hold named entries, each of which comes and goes by itself. */
const TABLES = { runtime: 'runtime field', _meta: '_meta key' }

export interface RootDiff extends MappingDiff {
  readonly mappings: JsonObject
  /** In place, these must be removed by name. */
  readonly removedRuntimeFields: readonly string[]
}

/** `optional` are root keys that are left as the index has them. */
export function diffRoot(
  versions: Versions,
  settings: JsonObject,
  { isAdopted, optional }: { isAdopted: boolean; optional: readonly string[] },
): RootDiff {
  const diff: MappingDiff = { changes: [], warnings: [], isAdopted }
  const tables = Object.keys(TABLES)
  const plain = {
    wanted: without(versions.wanted, [...tables, ...optional]),
    live: without(versions.live, tables),
    applied: versions.applied && without(versions.applied, [...tables, ...optional]),
  }
  const mappings = toMapping(diffMapping('', plain, { dynamic: true, settings }, diff))
  const runtime = diffTable('runtime', versions, diff.changes)
  const meta = diffTable('_meta', versions, diff.changes)
  if (hasPartialSource(mappings) && !hasPartialSource(versions.live.params))
    diff.changes.push(SOURCE_LOSS)
  return {
    ...diff,
    mappings: { ...mappings, _meta: meta, ...(Object.keys(runtime).length > 0 && { runtime }) },
    removedRuntimeFields: Object.keys(tableOf(versions.live, 'runtime')).filter(
      (name) => !Object.hasOwn(runtime, name),
    ),
  }
}

/** Such an index cannot give its rows back whole. */
export function hasPartialSource({ _source }: JsonObject): boolean {
  if (!isJsonObject(_source)) return false
  const patterns = [_source.includes ?? [], _source.excludes ?? []].flat()
  return isOff(_source, 'enabled') || _source.mode === 'disabled' || patterns.length > 0
}

const SOURCE_LOSS: DraftChange = {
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

function diffTable(
  key: keyof typeof TABLES,
  versions: Versions,
  changes: DraftChange[],
): JsonObject {
  const [wanted, applied] = [tableOf(versions.wanted, key), tableOf(versions.applied, key)]
  const merged = new Map(Object.entries(tableOf(versions.live, key)))
  const note = (name: string, operation: DraftChange['operation'], reason: string) =>
    changes.push({
      path: key === 'runtime' ? name : `_meta.${name}`,
      operation,
      class: 'in-place',
      reason,
    })
  for (const [name, value] of Object.entries(wanted)) {
    if (name === 'es_schema' || isCurrent(value, merged.get(name), own(applied, name))) continue
    if (merged.has(name)) note(name, 'change', `${TABLES[key]} changes`)
    else note(name, 'add', `new ${TABLES[key]}`)
    merged.set(name, value)
  }
  for (const name of Object.keys(applied)) {
    if (name !== 'es_schema' && !Object.hasOwn(wanted, name) && merged.delete(name))
      note(name, 'remove', `${TABLES[key]} removed`)
  }
  return Object.fromEntries(merged)
}

function isCurrent(
  want: JsonValue,
  has: JsonValue | undefined,
  had: JsonValue | undefined,
): boolean {
  if (has === undefined) return false
  if (had === undefined) return echoes(has, want)
  return canonical(had) === canonical(want) && echoes(has, want, true)
}

function tableOf(node: MappingNode | undefined, key: string): JsonObject {
  const table = node?.params[key]
  return isJsonObject(table) ? table : {}
}

function without(node: MappingNode, keys: readonly string[]): MappingNode {
  const params = Object.entries(node.params).filter(([key]) => !keys.includes(key))
  return { ...node, params: Object.fromEntries(params) }
}
