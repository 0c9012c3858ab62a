import type { JsonObject, ResolvedModel } from '@es-schema/schema'
import { wantedBy, type Definition } from '../state/definition.js'
import { recordOf, type LiveIndex } from '../state/live-index.js'
import { earlierAfter, type SyncRecord } from '../state/sync-record.js'
import { diffAliases, staleFilterWarnings, type AliasDiff } from './diff-aliases.js'
import { diffFields, isOpen, type FieldsDiff } from './diff-fields.js'
import { diffId, diffRouting, type Rerouting } from './diff-keys.js'
import { diffRoot, type RootDiff } from './diff-root.js'
import { diffSettings, type SettingsDiff } from './diff-settings.js'
import { EVERY_ROW, mergeChanges, type DraftChange } from './draft-change.js'
import { toTree } from './mapping-tree.js'
import { diffTemplate, templateOf } from './template.js'
import type { ValueRule } from './value-rule.js'

export interface DraftInput {
  readonly model: ResolvedModel
  readonly prefix: string
  readonly name: string
  readonly live: LiveIndex
  /** The name that reaches the index now, where `@@renamedFrom` has yet to be applied. */
  readonly formerName?: string | undefined
  /** The server's index template; null if it has none, and undefined if nobody has looked. */
  readonly template?: JsonObject | null | undefined
  /** As on connect: a field that has left the schema stays in the index. */
  readonly keepsRemoved: boolean
  readonly now: number
}

/** How an index differs from a model, and all that it should have afterwards. */
export interface Draft {
  readonly input: DraftInput
  readonly changes: readonly DraftChange[]
  readonly warnings: readonly string[]
  readonly rules: readonly ValueRule[]
  readonly rerouting: Rerouting | undefined
  readonly root: RootDiff
  readonly settings: SettingsDiff
  readonly aliases: AliasDiff
  /** What to record once the changes are made in place. */
  readonly record: SyncRecord
  /** The index has a record, of another definition. */
  readonly isOutdated: boolean
  readonly isRollback: boolean
}

/** The first half of the decision, which needs no rows and no connection. */
export function draftChanges(input: DraftInput): Draft {
  const { model, live, prefix } = input
  const wanted = wantedBy(model)
  const record = recordOf(live)
  const applied = record?.definition
  // Another name may reach the model's own index, whose aliases must then stay.
  const definition = isOwnIndex(input)
    ? wanted.definition
    : { ...wanted.definition, aliases: applied?.aliases ?? [] }
  const origin = record?.index === live.index ? record.origin : 'adopted'
  const trees = {
    wanted: toTree(definition.mappings),
    live: toTree(live.mappings),
    // A record that was copied from another index says nothing about this one's mapping.
    applied: applied && record.index === live.index ? toTree(applied.mappings) : undefined,
  }

  const isRewriting = record?.rewriting === true
  const fields: FieldsDiff = { ...input, isRewriting, changes: [], warnings: [] }
  const level = { ...trees, prefix: '', shapes: applied?.fields, isOpen: isOpen(trees.live, false) }
  const top = diffFields(model, level, fields)
  const routing = diffRouting(model, applied, top)
  const isAdopted = origin !== 'created'
  const optional = isAdopted
    ? wanted.defaultMappings.filter((key) => key !== '_routing' || routing.changes.length === 0)
    : []
  const root = diffRoot(trees, live.settings, { isAdopted, optional })
  const settings = diffSettings({
    wanted,
    live: live.settings,
    applied: applied?.settings ?? {},
    mappings: root.mappings,
  })
  const aliases = diffAliases(
    prefix,
    live.dataStream ? { ...definition, aliases: [] } : definition,
    applied,
    live.aliases,
  )
  // A data stream that is not strict maps a field when a row brings it, anew after each rollover.
  const mapsItself = live.dataStream !== undefined && live.mappings.dynamic !== 'strict'
  const counts = ({ operation }: DraftChange) => !(mapsItself && operation === 'add')
  const gone = top.rules.filter(({ from, to }) => from !== to).map(({ from }) => from)

  return {
    input,
    changes: mergeChanges([
      ...renaming(input),
      ...diffId(model, applied, top),
      ...routing.changes,
      ...fields.changes.filter(counts),
      ...root.changes
        .filter(counts)
        .filter(({ path }) => path !== 'mappings._routing' || routing.changes.length === 0),
      ...settings.changes,
      ...aliases.changes,
      ...templateChanges(input),
      ...(isRewriting ? [UNFINISHED_REWRITE] : []),
    ]),
    warnings: [...fields.warnings, ...root.warnings, ...staleFilterWarnings(live.aliases, gone)],
    rules: top.rules,
    rerouting: routing.rerouting,
    root,
    settings,
    aliases,
    record: {
      index: live.index,
      origin,
      hash: wanted.hash,
      definition: { ...definition, fields: top.shapes } satisfies Definition,
      earlier: earlierAfter(record, wanted.hash),
      carriedWrites: record?.carriedWrites,
    },
    isOutdated: record !== undefined && record.hash !== wanted.hash && !live.dataStream,
    isRollback: record?.earlier.includes(wanted.hash) ?? false,
  }
}

/** Aliases and the template belong to the model's own index, not to those of `withIndex`. */
export function isOwnIndex({
  model,
  prefix,
  name,
}: Pick<DraftInput, 'model' | 'prefix' | 'name'>): boolean {
  return name === prefix + model.declared.indexName
}

function templateChanges({ model, prefix, name, template }: DraftInput): DraftChange[] {
  return template === undefined
    ? []
    : diffTemplate(name, templateOf(prefix, wantedBy(model)), template)
}

function renaming({ formerName }: DraftInput): DraftChange[] {
  if (formerName === undefined) return []
  const reason = `renamed from "${formerName}"`
  return [{ path: '_index', operation: 'rename', class: 'rebuild', reason, breaking: true }]
}

const UNFINISHED_REWRITE: DraftChange = {
  path: '_source',
  operation: 'change',
  class: 'in-place',
  reason: 'an earlier sync stopped while it was rewriting the rows',
  rewrites: [EVERY_ROW],
}
