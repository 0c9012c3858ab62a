import { allFields, fieldSetOf, own } from '@es-schema/schema'
import type { DetectedChange } from '../plan/detected-change.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { nodeAt, toTree } from '../plan/mapping-tree.js'
import { recordOf } from '../state/live-index.js'
import type { SyncRecord } from '../state/sync-record.js'
import { fitFields, keyDrift } from './fit-model.js'
import { heldSet } from './held-field.js'
import { heldRoot } from './held-object.js'
import { misfitsOf, type Misfit } from './misfits.js'

/** So that the record stays small. A client that is further behind goes by `@renamedFrom`. */
const DEFINITIONS_WITH_MOVES = 20

/**
 * Tells of each change whether clients of the index's present definition will get `SCHEMA_DRIFT`
 * from some call after it.
 */
export function breaksOldPrograms(diff: SchemaDiff): (change: DetectedChange) => boolean {
  const old = fitOldPrograms(diff)
  // Nothing says what the programs on someone else's index expect, and none of them follows a change.
  if (!old)
    return (change) => change.class === 'rebuild' && !/^(settings|aliases)\./.test(change.path)

  const tree = toTree(diff.root.mappings)
  const isSubfieldOf = (path: string, field: string) =>
    path.startsWith(`${field}.`) && !nodeAt(tree, path)
  const isAbout = ({ path, operation }: DetectedChange, { storedPaths }: Misfit) =>
    storedPaths.some((one) => path === one || (operation !== 'add' && isSubfieldOf(path, one)))
  const misfits = misfitsOf(old.fields, old.key)
  // A field's words can change though its own mapping does not.
  const hasOtherCause = misfits.some((one) => !diff.changes.some((change) => isAbout(change, one)))
  return (change) =>
    misfits.some((one) => isAbout(change, one)) ||
    (hasOtherCause && (change.path.startsWith('analysis.') || change.reason.includes('copy_to')))
}

/** The record's `moved` once the plan is applied: each earlier definition's, with this change's renames. */
export function movesAfter(diff: SchemaDiff): SyncRecord['moved'] {
  const { moved = {}, earlier } = diff.record
  const fields = allFields(fitOldPrograms(diff)?.fields ?? NO_FIELDS)
  const targets = fields.flatMap(({ target = NO_FIELDS }) => allFields(target))
  const renames = [...fields, ...targets].flatMap(({ drift, storedPath }) =>
    drift?.stored && drift.own.storedPath !== storedPath
      ? [[drift.own.storedPath, storedPath] as const]
      : [],
  )
  const step = Object.fromEntries(renames)
  const entries = earlier.slice(-DEFINITIONS_WITH_MOVES).map((hash) => {
    const before = Object.entries(own(moved, hash) ?? {})
    // A name that has received an earlier move is no longer the field that this definition had there.
    const direct = renames.filter(([from]) => !before.some(([, to]) => to === from))
    const followed = before.map(([from, to]) => [from, own(step, to) ?? to] as const)
    return [hash, Object.fromEntries([...direct, ...followed])] as const
  })
  return Object.fromEntries(entries.filter(([, moves]) => Object.keys(moves).length > 0))
}

const NO_FIELDS = fieldSetOf('', [])

/** Fits the index's present definition to the planned one, as its clients will. */
function fitOldPrograms({ input, record, root, changes }: SchemaDiff) {
  const before = recordOf(input.live)?.definition
  if (!before || changes.length === 0) return undefined
  const definition = { ...before, fields: before.fields.filter(({ kept }) => !kept) }
  const present = heldSet(heldRoot({ mappings: before.mappings, definition }))
  const after = record.definition
  const fields = fitFields(
    present,
    before,
    { mappings: root.mappings, definition: after },
    { age: 'old' },
  )
  return { fields, key: keyDrift(fields, before, after) }
}
