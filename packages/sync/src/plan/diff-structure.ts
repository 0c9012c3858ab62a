import type { ResolvedModel } from '@es-schema/schema'
import { desiredIndexOf, type FieldShape } from '../state/definition.js'
import type { LiveIndex } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import type { DetectedChange } from './detected-change.js'
import { diffFields } from './diff-fields.js'
import { diffId, diffRouting, type Rerouting } from './diff-id-and-routing.js'
import { diffRoot, type RootDiff } from './diff-root.js'
import { toTree } from './mapping-tree.js'
import { isOpen, type FieldDiffCollector } from './object-context.js'
import type { ValueRule } from './value-rule.js'

export interface StructureInput {
  readonly model: ResolvedModel
  readonly live: LiveIndex
  /** As on connect: a field that has left the schema stays in the index. */
  readonly keepsRemoved: boolean
  readonly now: number
}

export interface StructureDiff {
  readonly changes: readonly DetectedChange[]
  readonly warnings: readonly string[]
  readonly rules: readonly ValueRule[]
  readonly shapes: readonly FieldShape[]
  readonly rerouting: Rerouting | undefined
  readonly root: RootDiff
}

/** Compares the fields, the keys and the mapping. The fields go first, since they settle the names. */
export function diffStructure(
  input: StructureInput,
  record: SyncRecord | undefined,
): StructureDiff {
  const { model, live } = input
  const { definition, defaultMappings } = desiredIndexOf(model)
  const applied = record?.definition
  // A record that was copied from another index says nothing about this one's mapping.
  const isOwnRecord = record?.index === live.index
  const trees = {
    desired: toTree(definition.mappings),
    live: toTree(live.mappings),
    applied: applied && isOwnRecord ? toTree(applied.mappings) : undefined,
  }
  const fields: FieldDiffCollector = {
    ...input,
    isRewriting: record?.rewriting === true,
    changes: [],
    warnings: [],
  }
  const parent = {
    ...trees,
    prefix: '',
    shapes: applied?.fields,
    isOpen: isOpen(trees.live, false),
  }
  const top = diffFields(model, parent, fields)

  const routing = diffRouting(model, applied, top)
  const isRerouted = routing.changes.length > 0
  const isAdopted = !isOwnRecord || record.origin !== 'created'
  const optional = defaultMappings.filter((key) => isAdopted && !(key === '_routing' && isRerouted))
  const root = diffRoot(trees, live.settings, { isAdopted, optional })

  // A data stream that is not strict maps a field when a row brings it, anew after each rollover.
  const mapsItself = live.dataStream !== undefined && live.mappings.dynamic !== 'strict'
  const changes = [...fields.changes, ...root.changes].filter(
    ({ path, operation }) =>
      !(mapsItself && operation === 'add') && !(isRerouted && path === 'mappings._routing'),
  )
  return {
    changes: [...diffId(model, applied, top), ...routing.changes, ...changes],
    warnings: [...fields.warnings, ...root.warnings],
    rules: top.rules,
    shapes: top.shapes,
    rerouting: routing.rerouting,
    root,
  }
}
