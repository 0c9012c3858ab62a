import {
  canonicalJson,
  fieldSetOf,
  type FieldSet,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { shapeOf } from '../state/definition.js'
import { conversionOf } from './conversion.js'
import { toTree } from './mapping-tree.js'
import { matchFields } from './match-fields.js'
import { narrowingOf } from './narrowing.js'

/** How the model that a `Query` is for has changed. */
export interface TargetPairs {
  /** The new fields, each with the stored name and form that it had, as if fitted to the old index. */
  readonly fitted: FieldSet
  /** The paths of the fields whose change makes some query compile to something else, or not at all. */
  readonly changed: readonly string[]
  /** Some field holds a smaller range of the same values. */
  readonly narrows: boolean
}

/** Pairs the fields of two definitions of a target, by the clues that move the model's own rows. */
export function pairTargets(before: FieldSet, after: FieldSet, isRoot = true): TargetPairs {
  const { matches, removed } = matchFields(after.fields, before.fields.map(shapeOf), () => false)
  const earlier = (stored: string | undefined) =>
    before.fields.find(({ storedName }) => storedName === stored)
  const changed = removed.flatMap(({ stored }) => earlier(stored)?.path ?? [])
  const fields: ResolvedField[] = []
  let narrows = false
  for (const { field, shape } of matches) {
    const was = earlier(shape?.stored)
    // Whether an object is null depends on all of its fields.
    if (was ? !compilesAlike(was, field) : !isRoot) changed.push(field.path)
    if (!was || !was.embedded !== !field.embedded) continue
    const inner = was.embedded && field.embedded && pairTargets(was.embedded, field.embedded, false)
    changed.push(...(inner?.changed ?? []))
    narrows ||= inner?.narrows ?? narrowsRange(was, field)
    fields.push({ ...storedAs(was, field), ...(inner && { embedded: inner.fitted }) })
  }
  return { fitted: fieldSetOf(after.name, fields), changed, narrows }
}

function storedAs(stored: ResolvedField, own: ResolvedField): ResolvedField {
  const uses = { reads: 'some', writes: 'none', queries: 'none', writeFilters: 'none' } as const
  return {
    ...own,
    storedName: stored.storedName,
    drift: { own, stored, reason: 'changes', ...uses },
  }
}

/** A new default, a new enum value or another name in the schema alone changes no stored query. */
function compilesAlike(was: ResolvedField, now: ResolvedField): boolean {
  const layoutOf = ({ storedPath, type, arity, declared, mapping }: ResolvedField) => {
    const { properties, ...parameters }: JsonObject = mapping
    return canonicalJson([storedPath, type.name, arity, declared.scale, parameters])
  }
  const [earlier = [], later = []] = [was.enum?.values, now.enum?.values]
  const keepsValues = earlier.every(({ name, storedName }) => {
    const same = later.find((value) => value.name === name)
    const heir = later.find((value) => value.storedName === storedName)
    return same ? same === heir : heir && !earlier.some((value) => value.name === heir.name)
  })
  return keepsValues && layoutOf(was) === layoutOf(now)
}

function narrowsRange(was: ResolvedField, now: ResolvedField): boolean {
  const earlier = { shape: shapeOf(was), node: toTree(was.mapping) }
  return !now.enum && !!conversionOf(earlier, now) && narrowingOf(earlier, now) === 'range'
}
