import type { Change } from '../public-types.js'
import { isNarrowedAlias, recordOf } from '../state/live-index.js'
import { completeModel } from './connect/complete-model.js'
import type { SchemaDiff } from './diff-schema.js'

/** Whether the sync goes through an alias that shows only some of the index's rows. */
export function isNarrowed({ input: { live, name, formerName = name } }: SchemaDiff): boolean {
  return isNarrowedAlias(live, formerName)
}

/**
 * The changes of a sync through such an alias. It may add to the definition, but not write the
 * rows of others, take anything from them, or show their ids.
 */
export function insideFilter(
  changes: readonly Change[],
  writesRows: boolean,
  diff: SchemaDiff,
): Change[] {
  const { live, name, model } = diff.input
  if (model.declared.external) return [...changes]
  const takesAway = changes.some((one) => one.operation === 'remove' || one.class !== 'in-place')
  if (!writesRows && !takesAway && !dropsDeclarations(diff)) return [...changes]
  const obstacle: Change = {
    path: '_index',
    operation: 'change',
    class: 'impossible',
    reason: `"${name}" is an alias with a filter or routing, and this reaches every row of "${live.index}"`,
    fix: 'Push the schema to the whole index, by a name without a filter or routing.',
    breaking: false,
  }
  return [...changes.map(({ sampleIds, ...change }) => change), obstacle]
}

/** Whether a push would take something out of the definition, such as a default or a setting. */
function dropsDeclarations({ input, record, changes }: SchemaDiff): boolean {
  const recorded = recordOf(input.live)?.definition
  if (input.keepsRemoved || changes.length === 0 || !recorded || !record.definition) return false
  const reach = { applies: 'changes', mayAdd: () => true } as const
  return completeModel(input.model, record.definition, recorded, reach).omissions.length > 0
}
