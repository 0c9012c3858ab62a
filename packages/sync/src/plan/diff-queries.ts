import { codecOf, readStoredQuery, type Stored } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { heldField } from '../fit/held-field.js'
import { heldRoot } from '../fit/held-object.js'
import type { Definition } from '../state/definition.js'
import type { DetectedChange } from './detected-change.js'
import { attach, detach, toTree, type MappingNode } from './mapping-tree.js'
import type { FieldMatch } from './match-fields.js'
import { pairTargets } from './pair-targets.js'

const MAX_NAMED = 5

/** A `Query` field whose stored queries a rebuild must compile again. */
export interface CarriedQuery {
  /** Its stored name in the old index. */
  readonly from: string
  /** As the new index has it. */
  readonly field: ResolvedField
  /** The same, as it reads the queries of the old index. */
  readonly reader: ResolvedField
}

/**
 * Finds the `Query` fields whose model has changed by more than additions. The mapping below such a
 * field is replaced whole, so it is put into `trees` too, where `diffMapping` then finds no change.
 */
export function diffQueries(
  matches: readonly FieldMatch[],
  before: Definition | undefined,
  after: Definition | undefined,
  trees: readonly (MappingNode | undefined)[],
): { queries: CarriedQuery[]; changes: DetectedChange[] } {
  const queries: CarriedQuery[] = []
  const changes: DetectedChange[] = []
  for (const match of matches.filter(({ field, shape }) => field.target && shape?.target)) {
    const [was, field] = [fieldOf(before, match.from), fieldOf(after, match.field.storedName)]
    if (!was?.target || !field?.target) continue
    const { fitted, changed, narrows } = pairTargets(was.target, field.target)
    if (changed.length === 0) continue

    for (const tree of trees.filter((one) => one !== undefined)) {
      detach(tree, field.storedName)
      attach(tree, field.storedName, toTree(field.mapping))
    }
    queries.push({ from: match.from, field, reader: { ...field, target: fitted } })
    const names = changed.map((path) => `\`${path.slice(path.indexOf('.') + 1)}\``)
    const shown = names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED), '…'] : names
    const isMoved = was.storedName !== field.storedName
    changes.push({
      path: field.storedPath,
      operation: 'change',
      class: 'rebuild',
      reason: `stored queries are carried over${isMoved ? '' : ` to ${field.target.name}'s changes of ${shown.join(', ')}`}`,
      narrows: narrows ? 'range' : undefined,
    })
  }
  return { queries, changes }
}

/** The new value for a stored text. It throws `VALIDATION` for one that the new index cannot hold. */
export function carryQuery({ field, reader }: CarriedQuery, text: string): Stored {
  return codecOf(field).encode(readStoredQuery(reader, text, codecOf), field.path)
}

function fieldOf(definition: Definition | undefined, stored: string): ResolvedField | undefined {
  const shape = definition?.fields.find((one) => one.stored === stored)
  return definition && shape && heldField(shape, heldRoot({ ...definition, definition }))
}
