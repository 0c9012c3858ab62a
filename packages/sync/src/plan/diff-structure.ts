import type { ResolvedModel } from '@es-schema/schema'
import { desiredIndexOf, type Definition } from '../state/definition.js'
import type { History } from '../state/history.js'
import type { LiveIndex } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import type { DetectedChange } from './detected-change.js'
import { diffFields } from './diff-fields.js'
import { diffId, diffRouting, type Rerouting } from './diff-id-and-routing.js'
import { diffQueries, type CarriedQuery } from './diff-queries.js'
import { diffRoot, type RootDiff } from './diff-root.js'
import { toTree } from './mapping-tree.js'
import { isOpen, type FieldDiffCollector } from './object-context.js'
import type { ValueRule } from './value-rule.js'

export interface StructureInput {
  readonly model: ResolvedModel
  readonly live: LiveIndex
  /** As on connect: what the schema leaves out stays in the index. */
  readonly keepsRemoved: boolean
  readonly now: number
}

/** What an index is compared with, and what it records afterwards. */
export interface IndexGoal {
  /** The fields to compare. It has no id or routing field where those stay as recorded. */
  readonly model: ResolvedModel
  readonly definition: Definition
  readonly history: History
  /** The definition is only a part of the index's, and what it leaves out stays. */
  readonly isPartial: boolean
}

export interface StructureDiff {
  readonly changes: readonly DetectedChange[]
  readonly warnings: readonly string[]
  readonly rules: readonly ValueRule[]
  readonly rerouting: Rerouting | undefined
  readonly queries: readonly CarriedQuery[]
  readonly root: RootDiff
}

/** Compares the fields, the keys and the mapping. The fields go first, since they settle the names. */
export function diffStructure(
  input: StructureInput,
  { model, definition, history, isPartial }: IndexGoal,
  record: SyncRecord | undefined,
): StructureDiff {
  const { live } = input
  const { defaultMappings } = desiredIndexOf(input.model)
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
    model,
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

  const carried = diffQueries(top.matches, applied, history.definition, [trees.live, trees.applied])
  const routing = diffRouting(model, isPartial && !model.routingField ? undefined : applied, top)
  const isRerouted = routing.changes.length > 0
  const isAdopted = !isOwnRecord || record.origin !== 'created'
  const optional = defaultMappings.filter((key) => isAdopted && !(key === '_routing' && isRerouted))
  const root = diffRoot(trees, live.settings, { isAdopted, isPartial, optional })

  // A data stream that is not strict maps a field when a row brings it, anew after each rollover.
  const mapsItself = live.dataStream !== undefined && live.mappings.dynamic !== 'strict'
  const changes = [...fields.changes, ...carried.changes, ...root.changes].filter(
    ({ path, operation }) =>
      !(mapsItself && operation === 'add') && !(isRerouted && path === 'mappings._routing'),
  )
  return {
    changes: [
      ...diffId(model, model.idFields.length > 0 ? applied : undefined, top),
      ...routing.changes,
      ...changes,
    ],
    warnings: [...fields.warnings, ...root.warnings],
    rules: top.rules,
    rerouting: routing.rerouting,
    queries: carried.queries,
    root,
  }
}
