import { desiredIndexOf, hashOf } from '../../state/definition.js'
import { historyAfter, type History } from '../../state/history.js'
import type { IndexGoal } from '../diff-structure.js'
import type { SchemaDiffInput } from '../diff-index.js'
import type { CompletedModel } from './complete-model.js'

/** The goal of a schema that leaves things out. If it asks for nothing new, the record stays. */
export function partialGoal(
  { model: declared }: SchemaDiffInput,
  record: History,
  { model, asked, union, isCovered }: CompletedModel,
): IndexGoal {
  const history = isCovered
    ? record
    : historyAfter(
        record,
        { definition: union, hash: hashOf(union) },
        desiredIndexOf(declared).hash,
      )
  return { model, definition: asked, history, isPartial: true }
}
