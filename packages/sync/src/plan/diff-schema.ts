import { isOwnIndex, type JsonObject } from '@es-schema/schema'
import { desiredIndexOf } from '../state/definition.js'
import { recordOf } from '../state/live-index.js'
import { earlierHashesAfter, type SyncRecord } from '../state/sync-record.js'
import { EVERY_ROW, mergeChanges, type DetectedChange } from './detected-change.js'
import { diffAliases, staleFilterWarnings, type AliasDiff } from './diff-aliases.js'
import { diffSettings, type SettingsDiff } from './diff-settings.js'
import { diffStructure, type StructureDiff, type StructureInput } from './diff-structure.js'
import { diffTemplate, templateOf } from './template.js'

export interface SchemaDiffInput extends StructureInput {
  readonly prefix: string
  readonly name: string
  /** The name that reaches the index now, where `@@renamedFrom` has yet to be applied. */
  readonly formerName?: string | undefined
  /** The server's index template: null if it has none, undefined if it was not read. */
  readonly template?: JsonObject | null | undefined
}

/** How an index differs from a model, and all that it should have afterwards. */
export interface SchemaDiff extends Omit<StructureDiff, 'shapes'> {
  readonly input: SchemaDiffInput
  readonly settings: SettingsDiff
  readonly aliases: AliasDiff
  /** What to record once the changes are made in place. */
  readonly record: SyncRecord
  /** The index has a record, of another definition. */
  readonly isOutdated: boolean
  /** The model's definition is one that the index had earlier. */
  readonly isRollback: boolean
}

/**
 * Compares a model with an index. It is pure, and reads no rows: `decide` completes the plan with
 * those.
 */
export function diffSchema(input: SchemaDiffInput): SchemaDiff {
  const { model, live, prefix } = input
  const desired = desiredIndexOf(model)
  const record = recordOf(live)
  const applied = record?.definition
  const { shapes, ...structure } = diffStructure(input, record)
  // The schema's aliases belong to the model's own index. A name from `withIndex` may reach that
  // same index, so under such a name the aliases stay as they were last applied.
  const declared = isOwnIndex(input) && !live.dataStream ? desired.definition : applied
  const definition = { ...desired.definition, fields: shapes, aliases: declared?.aliases ?? [] }
  const aliases = diffAliases(prefix, definition, applied, live.aliases)
  const { mappings } = structure.root
  const settings = diffSettings({
    desired,
    live: live.settings,
    applied: applied?.settings ?? {},
    mappings,
  })
  const gone = structure.rules.filter(({ from, to }) => from !== to).map(({ from }) => from)
  return {
    ...structure,
    input,
    settings,
    aliases,
    changes: mergeChanges([
      ...indexRenameChanges(input),
      ...structure.changes,
      ...settings.changes,
      ...aliases.changes,
      ...templateChanges(input),
      ...(record?.rewriting ? [UNFINISHED_REWRITE] : []),
    ]),
    warnings: [...structure.warnings, ...staleFilterWarnings(live.aliases, gone)],
    record: {
      index: live.index,
      origin: record?.index === live.index ? record.origin : 'adopted',
      hash: desired.hash,
      definition,
      earlier: earlierHashesAfter(record, desired.hash),
      carriedWrites: record?.carriedWrites,
    },
    isOutdated: record !== undefined && record.hash !== desired.hash && !live.dataStream,
    isRollback: record?.earlier.includes(desired.hash) ?? false,
  }
}

function templateChanges({ model, prefix, name, template }: SchemaDiffInput): DetectedChange[] {
  return template === undefined
    ? []
    : diffTemplate(name, templateOf(prefix, desiredIndexOf(model)), template)
}

function indexRenameChanges({ formerName }: SchemaDiffInput): DetectedChange[] {
  if (formerName === undefined) return []
  const reason = `renamed from "${formerName}"`
  return [{ path: '_index', operation: 'rename', class: 'rebuild', reason, breaking: true }]
}

const UNFINISHED_REWRITE: DetectedChange = {
  path: '_source',
  operation: 'change',
  class: 'in-place',
  reason: 'an earlier sync stopped while it was rewriting the rows',
  rewrites: [EVERY_ROW],
}
