import type { DetectedChange } from '../detected-change.js'
import type { SchemaDiff } from '../diff-index.js'
import { pathsChangingUnit } from '../value-rule.js'

/**
 * For a client that will not convert the index, though it disagrees with it about the scale of a
 * number. It would read and write amounts that are wrong by a power of ten, with no error, so it
 * must not connect. Undefined if there is no such field.
 */
export function refuseOtherUnit(diff: SchemaDiff): SchemaDiff | undefined {
  const changes = [...new Set(pathsChangingUnit(diff.rules))].map((path): DetectedChange => ({
    path,
    operation: 'change',
    class: 'impossible',
    reason: 'the index holds it at another scale, so this client would misread its amounts',
    fix: 'Use the schema that the index has, or convert the index with `es-schema push`.',
    breaking: true,
  }))
  return changes.length > 0 ? { ...diff, changes } : undefined
}
