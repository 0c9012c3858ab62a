import { isOwnIndex, type JsonObject } from '@es-schema/schema'
import { wantedBy } from '../state/definition.js'
import { recordOf } from '../state/live-index.js'
import { earlierAfter, type SyncRecord } from '../state/sync-record.js'
import { diffAliases, staleFilterWarnings, type AliasDiff } from './diff-aliases.js'
import { diffSettings, type SettingsDiff } from './diff-settings.js'
import { diffStructure, type StructureDiff, type StructureInput } from './diff-structure.js'
import { EVERY_ROW, mergeChanges, type DraftChange } from './draft-change.js'
import { diffTemplate, templateOf } from './template.js'

export interface DraftInput extends StructureInput {
  readonly prefix: string
  readonly name: string
  /** The name that reaches the index now, where `@@renamedFrom` has yet to be applied. */
  readonly formerName?: string | undefined
  /** The server's index template; null if it has none, and undefined if nobody has looked. */
  readonly template?: JsonObject | null | undefined
}

/** How an index differs from a model, and all that it should have afterwards. */
export interface Draft extends Omit<StructureDiff, 'shapes'> {
  readonly input: DraftInput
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
  const { shapes, ...structure } = diffStructure(input, record)
  // Another name may reach the model's own index, whose aliases must then stay.
  const declared = isOwnIndex(input) && !live.dataStream ? wanted.definition : applied
  const definition = { ...wanted.definition, fields: shapes, aliases: declared?.aliases ?? [] }
  const aliases = diffAliases(prefix, definition, applied, live.aliases)
  const { mappings } = structure.root
  const settings = diffSettings({
    wanted,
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
      ...renaming(input),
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
      hash: wanted.hash,
      definition,
      earlier: earlierAfter(record, wanted.hash),
      carriedWrites: record?.carriedWrites,
    },
    isOutdated: record !== undefined && record.hash !== wanted.hash && !live.dataStream,
    isRollback: record?.earlier.includes(wanted.hash) ?? false,
  }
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
