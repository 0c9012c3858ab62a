import { vectorsNeedingPlugin } from '@es-schema/core'
import {
  isOwnIndex,
  ownIndexName,
  unnumbered,
  type JsonObject,
  type SyncMode,
} from '@es-schema/schema'
import type { SeriesMember } from '../job/sync-job.js'
import { desiredIndexOf, withPipelineSetting, type Definition } from '../state/definition.js'
import { historyAfter, type History } from '../state/history.js'
import { recordOf, type LiveIndex } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import { diffAliasFilters } from './alias-filters.js'
import { undeclaredSettings } from './connect/omissions.js'
import { EVERY_ROW, mergeChanges, type DetectedChange } from './detected-change.js'
import { diffAliases, type AliasDiff } from './diff-aliases.js'
import {
  diffDefaultPipeline,
  inheritedPipeline,
  type PipelineInput,
} from './diff-default-pipeline.js'
import { diffSettings, type SettingsDiff } from './diff-settings.js'
import { diffStructure, type IndexGoal, type StructureDiff } from './diff-structure.js'
import { storageChanges } from './storage-loss.js'
import { diffTemplate, takeoverWarnings, templateOf } from './template.js'

export interface SchemaDiffInput extends PipelineInput {
  readonly name: string
  /** The name that reaches the index now, where `@@renamedFrom` has yet to be applied. */
  readonly formerName?: string | undefined
  /** The server's index template: null if it has none, undefined if it was not read. */
  readonly template?: JsonObject | null | undefined
  /** What the model's `@@template` takes over from other templates. */
  readonly takeover?: string | undefined
  /** For a name from `withIndex`: the history of the model's own index. */
  readonly ownHistory?: History | undefined
  /** Set if the name rolls over, and `live` is one of its indexes. */
  readonly member?: SeriesMember | undefined
  /** The mode of a connecting client. By default `'smooth'`. */
  readonly mode?: SyncMode | undefined
  /** The index is known to have rows, so a required field without a default cannot come back. */
  readonly hasRows?: boolean | undefined
}

/** How an index differs from a model, and all that it should have afterwards. */
export interface SchemaDiff extends StructureDiff {
  readonly input: SchemaDiffInput
  readonly settings: SettingsDiff
  readonly aliases: AliasDiff
  /** The index template that the server should have, if any. */
  readonly template: JsonObject | undefined
  /** What to record once the changes are made in place. */
  readonly record: SyncRecord
  /** The index has a record, of another definition. */
  readonly isOutdated: boolean
  /** The model's definition is one that the index had earlier. */
  readonly isRollback: boolean
  /** The connecting client is an old instance, so the changes only bring its fields back. */
  readonly isOld?: boolean
  /**
   * All that the schema asks for, where that narrows a type and nothing shows that the schema is
   * the newer one. The changes then only add fields.
   */
  readonly heldBack?: SchemaDiff
  /** The rules are those of a repair, which leaves a value alone unless it converts whole. */
  readonly repairs?: boolean
  /** Where an `@@external` model does not fit its index. */
  readonly mismatches?: readonly DetectedChange[]
}

/** The model's whole definition, as `push` applies it. */
export function wholeGoal(input: SchemaDiffInput): IndexGoal {
  const { model, live } = input
  const record = recordOf(live)
  const desired = desiredIndexOf(model)
  // The schema's aliases belong to the model's own index. A name from `withIndex` may reach that
  // same index, so under such a name the aliases stay as they were last applied.
  const declared = isOwnIndex(input) && !live.dataStream ? desired.definition : record?.definition
  const definition = { ...desired.definition, aliases: declared?.aliases ?? [] }
  const history = historyAfter(record, { definition, hash: desired.hash })
  return { model, definition, history, isPartial: false }
}

/** Compares an index with a goal. It reads no rows: `decide` completes the plan with those. */
export function diffIndex(input: SchemaDiffInput, goal: IndexGoal): SchemaDiff {
  const { model, live, prefix, name } = input
  const { definition, history, isPartial } = goal
  const desired = desiredIndexOf(model)
  const record = recordOf(live)
  const applied = record?.definition
  const structure = diffStructure(input, goal, record)
  const aliases = diffAliases(prefix, definition, isPartial ? undefined : applied, live.aliases)
  const served = withPipelineSetting(prefix, definition)
  const appliedSettings = {
    ...inheritedPipeline(input, definition),
    ...(applied && withPipelineSetting(prefix, applied).settings),
  }
  const settings = diffSettings({
    desired: { ...desired, definition: served },
    live: live.settings,
    ...splitSettings(appliedSettings, { ...goal, definition: served }),
    mappings: structure.root.mappings,
  })
  const after = history.definition ?? definition
  const template = templateOf(prefix, {
    ...desired,
    definition: after,
    defaultSettings: undeclaredSettings(desired.defaultSettings, after.settings),
    hash: history.hash ?? desired.hash,
  })
  const filters = diffAliasFilters(live, structure.rules, structure.root.mappings)
  const changes = [
    ...indexRenameChanges(input),
    ...structure.changes,
    ...settings.changes,
    ...firstVectorChanges(live, structure.root.mappings),
    ...diffDefaultPipeline(input, definition, appliedSettings),
    ...storageChanges(live, { mappings: structure.root.mappings, settings: settings.settings }),
    ...aliases.changes,
    ...filters.changes,
    ...(input.template === undefined
      ? []
      : diffTemplate(name, template, input.template, input.takeover)),
    ...(record?.rewriting ? [UNFINISHED_REWRITE] : []),
  ]
  const rebuilds = changes.some((change) => change.class === 'rebuild')
  return {
    ...structure,
    warnings: [
      ...structure.warnings,
      ...takeoverWarnings(template, input.template, input.takeover),
    ],
    input,
    settings,
    aliases: { ...aliases, rewriteFilter: filters.rewrite },
    template,
    changes: mergeChanges([...changes, ...(rebuilds ? settings.droppedBlocks : [])]),
    record: {
      ...history,
      index: live.index,
      origin: record?.index === live.index ? record.origin : 'adopted',
      of: claimsIndex(input, record) ? ownIndexName(model, prefix) : record?.of,
      carriedWrites: record?.carriedWrites,
      rewriting: undefined,
    },
    isOutdated: record !== undefined && record.hash !== history.hash && !live.dataStream,
    isRollback: !!record?.earlier.includes(desired.hash) && !record.peers?.includes(desired.hash),
  }
}

/**
 * Whether the index is to be recorded as one of this model's. Neither a connect nor a sync through
 * some further alias takes it from the model that it is of.
 */
function claimsIndex(
  { live, name, formerName = name, keepsRemoved }: SchemaDiffInput,
  record: SyncRecord | undefined,
): boolean {
  return !(keepsRemoved && record) && [live.index, unnumbered(live.index)].includes(formerName)
}

/** The recorded settings that may be set back, and those that stay since the goal is partial. */
function splitSettings(recorded: Definition['settings'], { definition, isPartial }: IndexGoal) {
  const kept = isPartial ? undeclaredSettings(recorded, definition.settings) : {}
  const applied = Object.entries(recorded).filter(([key]) => !Object.hasOwn(kept, key))
  return { applied: Object.fromEntries(applied), kept }
}

function indexRenameChanges({ formerName }: SchemaDiffInput): DetectedChange[] {
  if (formerName === undefined) return []
  const reason = `renamed from "${formerName}"`
  return [{ path: '_index', operation: 'rename', class: 'rebuild', reason }]
}

function firstVectorChanges({ takesVectors }: LiveIndex, mappings: JsonObject): DetectedChange[] {
  if (takesVectors !== false || vectorsNeedingPlugin(mappings).length === 0) return []
  const reason = 'OpenSearch takes vectors only in an index that was created for them'
  return [{ path: 'settings.knn', operation: 'add', class: 'rebuild', reason }]
}

const UNFINISHED_REWRITE: DetectedChange = {
  path: '_source',
  operation: 'change',
  class: 'in-place',
  reason: 'an earlier sync stopped while it was rewriting the rows',
  rewrites: [EVERY_ROW],
}
