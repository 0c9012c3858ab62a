import { isOff, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { shapeOf, type FieldShape } from '../state/definition.js'
import { diffField } from './diff-field.js'
import { believedShape, unknownShape, type EarlierField } from './earlier-field.js'
import { isOpen, type FieldResult, type FieldsDiff, type Level } from './level.js'
import {
  attach,
  detach,
  holdsFields,
  keepsDots,
  nodeAt,
  toTree,
  type MappingNode,
} from './mapping-tree.js'
import { matchFields, type FieldMatch } from './match-fields.js'
import { removal } from './removal.js'
import { nestDottedRule, type ValueRule } from './value-rule.js'

export interface LevelDiff {
  readonly rules: ValueRule[]
  /** The shapes to record, with those of removed fields that are kept. */
  readonly shapes: FieldShape[]
  readonly matches: readonly FieldMatch[]
}

/**
 * Adds the changes of one object's fields to `diff`. It also moves renamed fields in the level's
 * mappings and takes dropped ones out, so that those can then be compared name by name.
 */
export function diffFields(set: FieldSet, level: Level, diff: FieldsDiff): LevelDiff {
  const { live, applied, shapes } = level
  const { matches, removed } = matchFields(set.fields, shapes ?? [], (name) => !!nodeAt(live, name))
  for (const { stored, kept } of shapes ?? [])
    if (kept && applied) attach(applied, stored, toTree(kept))
  const gone = removed.map((shape) => removal(shape, matches, level, diff))
  const moved = matches.filter(({ field, from }) => from !== field.storedName)
  for (const tree of [live, applied]) if (tree) move(tree, moved)

  const present = matches.map((match) => diffMatch(match, level, diff))
  const rules = [...gone, ...present].flatMap(({ rule }) => rule ?? [])
  return {
    rules: live && keepsDots(live) ? rules : rules.map(nestDottedRule),
    shapes: [...present, ...gone].flatMap(({ shape }) => shape ?? []),
    matches,
  }
}

function diffMatch(match: FieldMatch, level: Level, diff: FieldsDiff): FieldResult {
  const { field, from } = match
  if (field.origin !== 'source') return { shape: shapeOf(field) }
  const { before, isNew } = earlierOf(match, level, diff)
  const isId = diff.model.idFields.includes(field)
  const isWholeId = isId && diff.model.idFields.length === 1
  const { changes, rule } = diffField({
    field,
    from,
    before,
    isNew,
    isId,
    isWholeId,
    now: diff.now,
  })
  diff.changes.push(...changes)

  // The fields of a new object that no row has are not worth a line each.
  const isReached = before !== undefined || field.arity === 'required'
  const inner =
    field.embedded && isReached
      ? diffFields(field.embedded, innerLevel(field, before, isNew, level), diff)
      : undefined
  const shape = { ...shapeOf(field), ...(inner && { fields: inner.shapes }) }
  if (Object.keys(rule).length === 0 && !inner?.rules.length) return { shape }
  return {
    shape,
    rule: {
      path: field.storedPath,
      from,
      to: field.storedName,
      isObject: before && ['object', 'Json'].includes(before.shape.type),
      split: splitOf(before?.shape, field),
      ...(inner && { fields: inner.rules, isRequired: field.arity === 'required' }),
      ...rule,
    },
  }
}

function earlierOf(
  { field, from, shape }: FieldMatch,
  level: Level,
  diff: FieldsDiff,
): { before: EarlierField | undefined; isNew: boolean } {
  const node = nodeAt(level.live, field.storedName)
  if (shape?.origin === 'source') return { before: { shape, node }, isNew: false }
  const isUnmappable =
    level.live && (!holdsFields(level.live) || isOff(level.live.params, 'enabled'))
  if (!level.shapes && !diff.isRewriting && (node || isUnmappable))
    return { before: { shape: believedShape(field, node), node }, isNew: false }
  if (!node && !level.isOpen) return { before: undefined, isNew: true }
  const before = { shape: unknownShape(field, node), node }
  return { before, isNew: from === field.storedName }
}

function innerLevel(
  field: ResolvedField,
  before: EarlierField | undefined,
  isNew: boolean,
  level: Level,
): Level {
  const wasObject = before?.shape.type === 'object'
  return {
    prefix: `${field.storedPath}.`,
    shapes: wasObject && !isNew ? before.shape.fields : [],
    live: before?.node,
    applied: nodeAt(level.applied, field.storedName),
    isOpen: before !== undefined && (!wasObject || isOpen(before.node, level.isOpen)),
  }
}

function splitOf(before: FieldShape | undefined, { type }: ResolvedField): ValueRule['split'] {
  if (type.name === 'Vector') return 'never'
  if (type.name === 'Json' && before?.arity === 'list') return 'once'
  if (type.name === 'Json') return 'never'
  return type.name === 'GeoPoint' || before?.type === 'GeoPoint' ? 'points' : undefined
}

/** All are taken out before any is put back, since two fields may trade names. */
function move(tree: MappingNode, moved: readonly FieldMatch[]): void {
  const nodes = moved.map(({ from }) => detach(tree, from))
  moved.forEach(({ field }, position) => {
    const node = nodes[position]
    detach(tree, field.storedName)
    if (node) attach(tree, field.storedName, node)
  })
}
