import {
  canonicalJson,
  fieldSetOf,
  mappingType,
  type FieldSet,
  type JsonObject,
  type ResolvedField,
} from '@es-schema/schema'
import { fieldMappings } from '../../state/declarations.js'
import { shapeOf, type FieldShape } from '../../state/definition.js'
import { matchFields } from '../match-fields.js'
import { completeField, replacesMapping } from './complete-field.js'
import { withFieldMappings } from './merge-mappings.js'
import type { RecordedField } from './recorded-field.js'

/** How much of a schema a connect applies. */
export interface Reach {
  /**
   * `changes`: all that it declares. `partial`: the same, but it is known to leave things out.
   * `additions`: only the fields that the index lacks.
   */
  readonly applies: 'changes' | 'partial' | 'additions'
  /** Whether a field that the index lacks may be added. */
  readonly mayAdd: (field: ResolvedField) => boolean
}

export interface CompletedFields extends FieldSet {
  /** The object's mapping as the schema declares it, less the fields that stay as recorded. */
  readonly mapping: JsonObject
  /** The recorded mapping, less the fields that move to another stored name. */
  readonly remaining: JsonObject
  /** All fields that the object has afterwards, declared or not. */
  readonly shapes: readonly FieldShape[]
  /** What the record says about declared fields and the schema does not, other than mappings. */
  readonly omissions: readonly string[]
  /** The stored paths of declared fields that stay as recorded. */
  readonly held: readonly string[]
}

interface Outcome {
  readonly field?: ResolvedField | undefined
  readonly inner?: CompletedFields | undefined
}

/**
 * Completes the fields of one object from the record. A field that must stay as it is recorded is
 * left out of the result, as if the schema did not have it.
 */
export function completeFields(
  set: FieldSet,
  declared: JsonObject,
  recorded: { readonly shapes: readonly FieldShape[]; readonly mapping: JsonObject },
  reach: Reach,
): CompletedFields {
  const mappings = fieldMappings(recorded.mapping)
  const { matches } = matchFields(set.fields, recorded.shapes, () => false)
  const shapes = new Map(recorded.shapes.map((shape) => [shape.stored, shape]))
  const asked = new Map<string, JsonObject | undefined>()
  const remaining = new Map<string, JsonObject | undefined>()
  const fields: ResolvedField[] = []
  const omissions: string[] = []
  const held: string[] = []
  const results: [FieldShape | undefined, FieldShape][] = []
  const mayAdd = (field: ResolvedField) =>
    reach.mayAdd(field) && (reach.applies === 'changes' || !shapes.has(field.storedName))
  for (const { field: original, shape } of matches) {
    const { field, inner } = shape
      ? complete(original, { shape, mapping: mappings.get(shape.stored) ?? {} }, reach)
      : { field: mayAdd(original) ? original : undefined, inner: undefined }
    if (field?.mapping !== original.mapping) asked.set(original.storedName, field?.mapping)
    if (shape && !field)
      held.push(original.storedPath.slice(0, -original.storedName.length) + shape.stored)
    if (!field) continue
    fields.push(field)
    const name = shape && keepsName(field, shape, set, reach) ? shape.name : field.name
    results.push([shape, { ...shapeOf(field), name, ...(inner && { fields: inner.shapes }) }])
    if (!shape) continue
    omissions.push(...valueOmissions(original, field, shape), ...(inner?.omissions ?? []))
    held.push(...(inner?.held ?? []))
    const isReplaced = shape.stored !== field.storedName || replacesMapping(field, shape)
    if (isReplaced) remaining.set(shape.stored, undefined)
    else if (inner) remaining.set(shape.stored, inner.remaining)
  }
  // All that move are taken out before any is put in, since two fields may trade names.
  for (const [was, now] of results) if (was && was.stored !== now.stored) shapes.delete(was.stored)
  for (const [, now] of results) shapes.set(now.stored, now)
  return {
    ...fieldSetOf(set.name, fields),
    mapping: withFieldMappings(declared, asked),
    remaining: withFieldMappings(recorded.mapping, remaining),
    shapes: [...shapes.values()],
    omissions,
    held,
  }
}

function complete(declared: ResolvedField, recorded: RecordedField, reach: Reach): Outcome {
  const { shape, mapping } = recorded
  const field =
    reach.applies === 'additions'
      ? asContainer(declared, recorded)
      : completeField(declared, recorded, reach.applies === 'partial')
  const set = field?.embedded ?? field?.target
  if (!field || !set || !hasSameInside(field, shape)) return { field }
  const inner = completeFields(set, field.mapping, { shapes: shape.fields ?? [], mapping }, reach)
  const inside = field.target ? { target: inner } : { embedded: inner }
  return { field: { ...field, ...inside, mapping: inner.mapping }, inner }
}

/** Whether the field was and stays an embedded object, or a `Query`. */
function hasSameInside({ embedded, target }: ResolvedField, shape: FieldShape): boolean {
  return shape.fields !== undefined && !!(shape.target === undefined ? embedded : target)
}

/** An embedded object that says nothing of itself, so that only new fields inside it count. */
function asContainer(
  field: ResolvedField,
  { shape, mapping }: RecordedField,
): ResolvedField | undefined {
  const { properties } = field.mapping
  if (!hasSameInside(field, shape) || shape.stored !== field.storedName) return undefined
  if (properties === undefined || mapping.properties === undefined) return undefined
  const declared = {
    ...field.declared,
    ...(shape.renamedFrom && { renamedFrom: shape.renamedFrom }),
  }
  return {
    ...field,
    declared,
    arity: shape.arity,
    mapping: { type: mappingType(mapping), properties },
  }
}

/** A second service may call a field what it likes, but two fields cannot have one name. */
function keepsName(field: ResolvedField, shape: FieldShape, set: FieldSet, reach: Reach): boolean {
  const isTaken = shape.name !== field.name && set.fieldsByName.has(shape.name)
  return reach.applies !== 'changes' && shape.stored === field.storedName && !isTaken
}

function valueOmissions(
  original: ResolvedField,
  field: ResolvedField,
  shape: FieldShape,
): string[] {
  const [declared, completed] = [shapeOf(original), shapeOf(field)]
  const lacksMap = original.name === shape.stored && shape.name !== shape.stored
  const carries =
    !field.embedded &&
    !field.target &&
    canonicalJson(field.mapping) !== canonicalJson(original.mapping)
  const values = (completed.values ?? []).slice(declared.values?.length)
  return [
    ...(lacksMap ? ['the @map'] : []),
    ...(completed.default && !declared.default ? ['the default'] : []),
    ...(carries ? ['a mapping parameter'] : []),
    ...values.map(([name]) => `the value ${name}`),
  ].map((what) => `${what} of \`${original.path}\``)
}
