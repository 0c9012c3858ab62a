import { recordOf } from '../state/live-index.js'
import { completeModel } from './connect/complete-model.js'
import { withoutChanges } from './connect/diff-on-connect.js'
import { partialGoal } from './connect/partial-goal.js'
import type { DetectedChange } from './detected-change.js'
import { diffIndex, wholeGoal, type SchemaDiff, type SchemaDiffInput } from './diff-index.js'

export const EXTERNAL_FIX =
  "The model is @@external, so change the schema, or ask the index's owner."

/**
 * Compares an `@@external` model with someone else's index. The result never has a change to make:
 * where a declared field does not fit, it has a mismatch and a warning.
 */
export function diffExternal(input: SchemaDiffInput): SchemaDiff {
  const { model, live } = input
  const record = recordOf(live)
  const whole = wholeGoal(input)
  const reach = { applies: 'partial', mayAdd: () => true } as const
  const goal = record?.definition
    ? partialGoal(input, record, completeModel(model, whole.definition, record.definition, reach))
    : whole
  const diff = diffIndex({ ...input, keepsRemoved: true }, goal)
  // Under a dynamic mapping, a field is missing only until a row brings it.
  const mapsItself = [true, 'true'].includes((live.mappings.dynamic ?? true) as string)
  const mismatches = diff.changes
    .filter(({ path }) => !/^(settings|mappings|analysis|_meta)\.|^_source$/.test(path))
    .filter((change) => (change.operation === 'add' ? !mapsItself : change.class !== 'in-place'))
    .map(asMismatch)
  const warnings = mismatches.map(({ path, reason }) => `\`${path}\`: ${reason}. ${EXTERNAL_FIX}`)
  return { ...withoutChanges(diff), isRollback: false, mismatches, warnings }
}

function asMismatch({ path, operation, reason }: DetectedChange): DetectedChange {
  const problem =
    operation === 'add' ? 'the index does not have it' : `the index differs (${reason})`
  return { path, operation, class: 'impossible', reason: problem, fix: EXTERNAL_FIX }
}
