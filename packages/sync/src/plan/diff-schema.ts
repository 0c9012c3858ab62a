import { diffOnConnect } from './connect/diff-on-connect.js'
import { diffExternal } from './diff-external.js'
import { diffIndex, wholeGoal, type SchemaDiff, type SchemaDiffInput } from './diff-index.js'

export type { SchemaDiff, SchemaDiffInput } from './diff-index.js'

/**
 * Compares a model with an index. It is pure, and reads no rows: `decide` completes the plan with
 * those.
 */
export function diffSchema(input: SchemaDiffInput): SchemaDiff {
  if (input.model.declared.external) return diffExternal(input)
  return input.keepsRemoved ? diffOnConnect(input) : diffIndex(input, wholeGoal(input))
}
