import { closestName, type ResolvedField } from '@es-schema/schema'
import { holdsObjects, shapeOf, type FieldShape } from '../state/definition.js'
import { detach, nodeAt, toMapping } from './mapping-tree.js'
import type { FieldMatch } from './match-fields.js'
import type { FieldDiffCollector, FieldResult, ObjectContext } from './object-context.js'
import { droppingRisk } from './risks.js'

/**
 * Handles a field that has left the schema. A connect keeps it, with a warning. `push` drops it
 * from the mapping trees and from the rows.
 */
export function diffRemovedField(
  shape: FieldShape,
  matches: readonly FieldMatch[],
  parent: ObjectContext,
  diff: FieldDiffCollector,
): FieldResult {
  if (shape.origin === 'script' || shape.origin === 'id') return {}
  const path = parent.prefix + shape.stored
  const successor = successorOf(shape, matches)
  const risk = droppingRisk(path, shape.stored, successor)
  if (diff.keepsRemoved && !matches.some(({ field }) => field.storedName === shape.stored)) {
    const node = nodeAt(parent.applied, shape.stored)
    diff.warnings.push(
      `\`${path}\` has left the schema. Its values are kept until \`es-schema push\` drops them. ${successor ? risk.fix : ''}`.trim(),
    )
    // Rows that are written from now on lack it.
    const { default: unused, ...rest } = shape
    return {
      shape: {
        ...rest,
        arity: shape.arity === 'list' ? 'list' : 'optional',
        kept: node ? toMapping(node) : {},
      },
    }
  }
  for (const tree of [parent.live, parent.applied]) detach(tree, shape.stored)
  const change = {
    operation: 'remove',
    class: 'rebuild',
    reason: 'field removed',
    breaking: true,
  } as const
  diff.changes.push({ ...change, path, risks: [risk] })
  return { rule: { path, from: shape.stored, isObject: holdsObjects(shape) } }
}

/**
 * The new field that the removed one was probably renamed to, for the hint about `@renamedFrom`:
 * one of the same type, preferably with a similar name, or else any with a similar name.
 */
function successorOf(shape: FieldShape, matches: readonly FieldMatch[]): ResolvedField | undefined {
  const fresh = matches.filter((match) => !match.shape).map(({ field }) => field)
  const sameType = fresh.filter((field) => shapeOf(field).type === shape.type)
  const candidates = sameType.length > 0 || shape.name.length < 4 ? sameType : fresh
  const likeName = closestName(
    shape.name,
    candidates.map(({ name }) => name),
  )
  return candidates.find(({ name }) => name === likeName) ?? sameType[0]
}
