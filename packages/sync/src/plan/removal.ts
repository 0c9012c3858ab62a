import { closestName, type ResolvedField } from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../state/definition.js'
import type { FieldResult, FieldsDiff, Level } from './level.js'
import { detach, nodeAt, toMapping } from './mapping-tree.js'
import type { FieldMatch } from './match-fields.js'
import { droppingRisk } from './risks.js'

/** A field that has left the schema is kept, or dropped from the level's mappings and from the rows. */
export function removal(
  shape: FieldShape,
  matches: readonly FieldMatch[],
  level: Level,
  diff: FieldsDiff,
): FieldResult {
  if (shape.origin === 'script' || shape.origin === 'id') return {}
  const path = level.prefix + shape.stored
  const successor = successorOf(shape, matches)
  const risk = droppingRisk(path, shape.stored, successor)
  if (diff.keepsRemoved && !matches.some(({ field }) => field.storedName === shape.stored)) {
    const node = nodeAt(level.applied, shape.stored)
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
  for (const tree of [level.live, level.applied]) detach(tree, shape.stored)
  const change = {
    operation: 'remove',
    class: 'rebuild',
    reason: 'field removed',
    breaking: true,
  } as const
  diff.changes.push({ ...change, path, risks: [risk] })
  return { rule: { path, from: shape.stored, isObject: ['object', 'Json'].includes(shape.type) } }
}

/** A new field of the same type, by preference with a like name, or one whose name is nearly the same. */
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
