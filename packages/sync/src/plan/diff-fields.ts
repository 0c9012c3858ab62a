import { isOff, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { holdsObjects, kindOf, type FieldShape } from '../state/definition.js'
import { diffField } from './diff-field.js'
import { diffRemovedField } from './diff-removed-field.js'
import { assumedShape, unknownShape, type EarlierField } from './earlier-field.js'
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
import { isOpen, type FieldDiffCollector, type ObjectContext } from './object-context.js'
import { nestDottedRule, type ValueRule } from './value-rule.js'

export interface ObjectDiff {
  readonly rules: ValueRule[]
  readonly matches: readonly FieldMatch[]
}

/**
 * Adds the changes of one object's fields to `diff`. It also edits the object's live and applied
 * mapping trees, moving renamed fields and removing dropped ones, so that `diffMapping` can then
 * compare them with the desired mapping name by name.
 */
export function diffFields(
  set: FieldSet,
  parent: ObjectContext,
  diff: FieldDiffCollector,
): ObjectDiff {
  const { live, applied, shapes } = parent
  const { matches, removed } = matchFields(set.fields, shapes ?? [], (name) => !!nodeAt(live, name))
  for (const { stored, kept } of shapes ?? [])
    if (kept && applied) attach(applied, stored, toTree(kept))
  const gone = removed.map((shape) => diffRemovedField(shape, matches, parent, diff))
  const moved = matches.filter(({ field, from }) => from !== field.storedName)
  for (const tree of [live, applied]) if (tree) move(tree, moved)

  const present = matches.map((match) => diffMatch(match, parent, diff))
  const rules = [...gone, ...present].flatMap((rule) => rule ?? [])
  return {
    rules: live && keepsDots(live) ? rules : rules.map(nestDottedRule),
    matches,
  }
}

function diffMatch(
  match: FieldMatch,
  parent: ObjectContext,
  diff: FieldDiffCollector,
): ValueRule | undefined {
  const { field, from } = match
  if (field.origin !== 'source') return undefined
  const { before, isNew } = earlierFieldOf(match, parent, diff)
  const isId = diff.model.idFields.includes(field)
  const isWholeId = isId && diff.model.idFields.length === 1
  const { changes, rule } = diffField({
    field,
    from,
    before,
    isNew,
    isId,
    isFed: diff.model.declared.source !== undefined,
    isWholeId,
    now: diff.now,
  })
  diff.changes.push(...changes)

  // An optional object that is new has no stored values, so its inner fields need no changes of
  // their own.
  const isReached = before !== undefined || field.arity === 'required'
  const inner =
    field.embedded && isReached
      ? diffFields(field.embedded, embeddedContext(field, before, isNew, parent), diff)
      : undefined
  if (Object.keys(rule).length === 0 && !inner?.rules.length) return undefined
  return {
    path: field.storedPath,
    from,
    to: field.storedName,
    isObject: before && holdsObjects(before.shape),
    split: splitOf(before?.shape, field),
    ...(inner && { fields: inner.rules, isRequired: field.arity === 'required' }),
    ...rule,
  }
}

/**
 * What the rows hold for a field now. The last applied definition says so if it has the field. An
 * index without a definition is assumed to hold what the schema says, where its mapping agrees.
 * Otherwise the field is new, though rows may have values for it that were never declared.
 */
function earlierFieldOf(
  { field, from, shape }: FieldMatch,
  parent: ObjectContext,
  diff: FieldDiffCollector,
): { before: EarlierField | undefined; isNew: boolean } {
  const node = nodeAt(parent.live, field.storedName)
  if (shape?.origin === 'source') return { before: { shape, node }, isNew: false }
  const isUnmappable =
    parent.live && (!holdsFields(parent.live) || isOff(parent.live.params, 'enabled'))
  if (!parent.shapes && !diff.isRewriting && (node || isUnmappable))
    return { before: { shape: assumedShape(field, node), node }, isNew: false }
  if (!node && !parent.isOpen) return { before: undefined, isNew: true }
  const before = { shape: unknownShape(field, node), node }
  return { before, isNew: from === field.storedName }
}

function embeddedContext(
  field: ResolvedField,
  before: EarlierField | undefined,
  isNew: boolean,
  parent: ObjectContext,
): ObjectContext {
  const wasObject = before?.shape.type === 'object'
  return {
    prefix: `${field.storedPath}.`,
    shapes: wasObject && !isNew ? before.shape.fields : [],
    live: before?.node,
    applied: nodeAt(parent.applied, field.storedName),
    isOpen: before !== undefined && (!wasObject || isOpen(before.node, parent.isOpen)),
  }
}

export function splitOf(
  before: FieldShape | undefined,
  { traits }: ResolvedField,
): ValueRule['split'] {
  if (traits.kind === 'vector') return 'never'
  if (traits.kind === 'json' && before?.arity === 'list') return 'once'
  if (traits.kind === 'json') return 'never'
  return traits.kind === 'geoPoint' || kindOf(before) === 'geoPoint' ? 'points' : undefined
}

/**
 * Renames fields in a mapping tree. All are detached before any is attached, since two may trade
 * names.
 */
function move(tree: MappingNode, moved: readonly FieldMatch[]): void {
  const nodes = moved.map(({ from }) => detach(tree, from))
  moved.forEach(({ field }, position) => {
    const node = nodes[position]
    detach(tree, field.storedName)
    if (node) attach(tree, field.storedName, node)
  })
}
