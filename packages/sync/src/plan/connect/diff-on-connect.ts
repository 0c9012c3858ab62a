import {
  allFields,
  isOwnIndex,
  needsValue,
  own,
  type ResolvedField,
  type ResolvedModel,
} from '@es-schema/schema'
import { fitIndex } from '../../fit/fit-index.js'
import { fitModel } from '../../fit/fit-model.js'
import {
  declarationsNotIn,
  declarationsOf,
  INDEX,
  RENAMED_FROM,
  type Declaration,
} from '../../state/declarations.js'
import { desiredIndexOf, type Definition, type FieldShape } from '../../state/definition.js'
import { ageOf } from '../../state/history.js'
import { recordOf } from '../../state/live-index.js'
import type { DetectedChange } from '../detected-change.js'
import { diffIndex, wholeGoal, type SchemaDiff, type SchemaDiffInput } from '../diff-index.js'
import type { Reach } from './complete-fields.js'
import { completeModel } from './complete-model.js'
import { narrowingWarning, oldInstanceWarning, omissionWarning } from './connect-warnings.js'
import { partialGoal } from './partial-goal.js'

/**
 * What a connect may do to an index, which others may be using with other schemas:
 *
 * - It never takes away what the schema leaves out.
 * - An old instance only gets its fields back.
 * - A schema that is not known to be the newer one does not narrow a type. On the model's own index
 *   it is most likely the next deploy's, so there it does if the client could not work otherwise.
 */
export function diffOnConnect(input: SchemaDiffInput): SchemaDiff {
  const { model, live, ownHistory, mode } = input
  const record = recordOf(live)
  const { hash } = desiredIndexOf(model)
  // In development, the schema at hand is the one that counts.
  const age = mode === 'recreate' ? 'newer' : ageOf(hash, record, ownHistory)
  const whole = wholeGoal(input)
  const recorded = record?.definition
  if (!recorded) {
    const diff = diffIndex(input, whole)
    const goesBack =
      age === 'older' &&
      diff.changes.some(
        (change) => change.class !== 'in-place' || change.path === 'settings.default_pipeline',
      )
    return goesBack
      ? { ...withoutChanges(diff), isOld: true, warnings: [oldInstanceWarning()] }
      : diff
  }

  if (record.hash === hash && !recorded.fields.some(hasKeptField) && !isRenamedBack(input))
    return diffIndex(input, whole)

  const superseded = [...(record.superseded ?? []), ...(ownHistory?.superseded ?? [])]
  const complete = (applies: Reach['applies'], mayAdd: Reach['mayAdd'] = () => true) =>
    completeModel(model, whole.definition, recorded, { applies, mayAdd })
  const isPartial = complete('changes').omissions.length > 0
  const completed = complete(isPartial ? 'partial' : 'changes')
  const diff = diffIndex(input, isPartial ? partialGoal(input, record, completed) : whole)
  const additions = () => {
    const added = complete('additions', (field) => mayComeBack(field, input, recorded, superseded))
    const only = diffIndex({ ...input, template: undefined }, partialGoal(input, record, added))
    return added.isCovered || record.rewriting ? withoutChanges(only) : only
  }

  const mayTurnBack = isPartial || diff.changes.some((change) => change.class === 'rebuild')
  const isOld =
    (age === 'older' && !(record.peers?.includes(hash) && completed.isCovered)) ||
    (age === 'unknown' && mayTurnBack && turnsBack(completed.union, recorded, superseded))
  if (isOld || (mode !== 'recreate' && isRenamedBack(input))) {
    const only = mode === 'verify' || isRenamedBack(input) ? withoutChanges(diff) : additions()
    const after = only.changes.length > 0 ? only.record.definition : recorded
    const held = {
      mappings: only.changes.length > 0 ? only.root.mappings : live.mappings,
      definition: after,
    }
    const fitted = fitModel(
      model,
      { ...held, moves: own(record.moved ?? {}, hash) },
      { age: 'old' },
    )
    return { ...only, isOld: true, warnings: [oldInstanceWarning(whole.definition, after, fitted)] }
  }
  const narrowed = diff.changes.filter((change) => change.narrows && change.class === 'rebuild')
  const mayBeOld = age === 'unknown' && mode !== 'verify' && narrowed.length > 0
  if (mayBeOld && (!isOwnIndex(input) || canQueryAll(fitIndex(model, live))))
    return {
      ...additions(),
      heldBack: { ...diff, changes: diff.changes.map(leftToPush) },
      warnings: [narrowingWarning(narrowed)],
    }
  if (!isPartial) return diff
  return { ...diff, warnings: [omissionWarning(model, recorded, completed), ...diff.warnings] }
}

function canQueryAll(fitted: ResolvedModel): boolean {
  return allFields(fitted).every(
    ({ drift }) => !drift || drift.stored === drift.own || drift.queries === 'all',
  )
}

/** A client can work on an index of a wider range, but not on one that has another kind of value. */
function leftToPush(change: DetectedChange): DetectedChange {
  if (change.narrows !== 'kind' || change.class !== 'rebuild') return change
  const fix =
    'An old instance would ask for the same, so a narrower type is left to `es-schema push`.'
  return { ...change, class: 'impossible', fix }
}

export function withoutChanges(diff: SchemaDiff): SchemaDiff {
  return { ...diff, changes: [], isOutdated: false }
}

/** With such a field, the first release recorded more than the definition that has the hash. */
function hasKeptField({ kept, fields = [] }: FieldShape): boolean {
  return kept !== undefined || fields.some(hasKeptField)
}

/** Whether a later schema has moved the index to another name with `@@renamedFrom`. */
function isRenamedBack({ formerName, prefix, model }: SchemaDiffInput): boolean {
  return formerName !== undefined && formerName !== prefix + (model.declared.renamedFrom ?? '')
}

/** Whether the schema asks for something that the index has had, and was changed from. */
function turnsBack(
  union: Definition,
  recorded: Definition,
  superseded: readonly Declaration[],
): boolean {
  const present = declarationsOf(recorded)
  const subjects = new Set([INDEX, ...present.map(([subject]) => subject)])
  const changed = declarationsNotIn(declarationsOf(union), present).filter(
    ([subject, key]) => subjects.has(subject) && key !== RENAMED_FROM,
  )
  return declarationsNotIn(changed, superseded).length < changed.length
}

/** A field comes back unless its values live on under another name, or rows would lack it. */
function mayComeBack(
  field: ResolvedField,
  { hasRows }: SchemaDiffInput,
  recorded: Definition,
  superseded: readonly Declaration[],
): boolean {
  const wasRenamed = [...declarationsOf(recorded), ...superseded].some(
    ([, key, value]) => key === RENAMED_FROM && value === field.storedName,
  )
  return !wasRenamed && !(hasRows && needsValue(field))
}
