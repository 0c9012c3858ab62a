import { closestName, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { holdsObjects, shapeOf, type FieldShape } from '../state/definition.js'
import { detach } from './mapping-tree.js'
import { matchFields, type FieldMatch } from './match-fields.js'
import type { FieldDiffCollector, ObjectContext } from './object-context.js'
import { droppingRisk, renameHint } from './risks.js'
import type { ValueRule } from './value-rule.js'

/**
 * Handles a field that has left the schema. A connect keeps it. `push` drops it
 * from the mapping trees and from the rows.
 */
export function diffRemovedField(
  shape: FieldShape,
  matches: readonly FieldMatch[],
  parent: ObjectContext,
  diff: FieldDiffCollector,
): ValueRule | undefined {
  if (shape.origin === 'script' || shape.origin === 'id') return undefined
  const path = parent.prefix + shape.stored
  if (diff.keepsRemoved && !matches.some(({ field }) => field.storedName === shape.stored))
    return undefined
  const risk = droppingRisk(path, shape.stored, successorOf(shape, matches))
  for (const tree of [parent.live, parent.applied]) detach(tree, shape.stored)
  const change = {
    operation: 'remove',
    class: 'rebuild',
    reason: 'field removed',
  } as const
  diff.changes.push({ ...change, path, risks: [risk] })
  return { path, from: shape.stored, isObject: holdsObjects(shape) }
}

/** For each recorded field that the schema lacks and a new one resembles, how to keep its data. */
export function renameHints(set: FieldSet, shapes: readonly FieldShape[]): string[] {
  const { matches, removed } = matchFields(set.fields, shapes, () => false)
  const hints = removed.flatMap((shape) => {
    const successor = shape.origin === 'source' && successorOf(shape, matches)
    return successor ? renameHint(`\`${shape.name}\``, shape.stored, successor) : []
  })
  const inner = matches.flatMap(({ field, shape }) =>
    field.embedded && shape?.fields ? renameHints(field.embedded, shape.fields) : [],
  )
  return [...hints.slice(0, 1), ...inner]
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
